package org.drplanner.workbook.write;

import java.util.ArrayList;
import java.util.List;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.SheetSetup;
import org.jspecify.annotations.Nullable;

/**
 * The layout of every sheet but the summary: a title, the finding in a sentence, any notices, a
 * table under a frozen header with its charts, and notes on how to read it.
 */
final class TableSheet {
  /** Charts go beside a long table and below a short one, so that they are seen at once. */
  enum ChartPlace {
    LEFT,
    RIGHT,
    BELOW
  }

  private static final double CHART_WIDTH = 72;
  private static final double GUTTER = 2.5;
  private static final double NARROWEST = 100;
  private static final double WIDEST_TEXT = 170;
  private static final double GAP = 8;
  private static final Look LEAD = Look.PLAIN.size(12).left().wrapped();
  private static final Look NOTE = Look.NOTE.left().top();

  private final String title;
  private final Table<?> table;
  private final List<Entry> preface = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private List<Chart> charts = List.of();
  private ChartPlace chartPlace = ChartPlace.BELOW;
  private @Nullable Table<?> sideTable;

  TableSheet(String title, String lead, Table<?> table) {
    this.title = title;
    this.table = table;
    preface.add(Entry.of(lead, LEAD));
  }

  TableSheet notice(Tone tone, String text) {
    preface.add(tone.band(text));
    return this;
  }

  TableSheet cautionIf(boolean applies, String text) {
    return applies ? notice(Tone.CAUTION, text) : this;
  }

  TableSheet note(String text) {
    return noteIf(true, text);
  }

  TableSheet noteIf(boolean applies, String text) {
    if (applies) {
      notes.add(text);
    }
    return this;
  }

  TableSheet charts(ChartPlace place, List<Chart> drawn) {
    chartPlace = place;
    charts = drawn;
    return this;
  }

  /** A second table to the right, under the same frozen row and above the charts there. */
  TableSheet beside(Table<?> second) {
    sideTable = second.isEmpty() ? null : second;
    return this;
  }

  void write(Page page) {
    if (hasCharts(ChartPlace.LEFT)) {
      page.addColumn(CHART_WIDTH);
      page.addColumn(GUTTER);
    }
    int tableStart = table.addColumnsTo(page);
    int tableEnd = page.columns() - 1;
    int sideStart = tableEnd + 2;
    if (sideTable != null || hasCharts(ChartPlace.RIGHT)) {
      page.addColumn(GUTTER);
      if (sideTable != null) {
        sideTable.addColumnsTo(page);
      }
      widen(page, sideStart, charts.isEmpty() ? 0 : CHART_WIDTH);
    } else {
      widen(page, 0, NARROWEST);
      tableEnd = page.columns() - 1;
    }
    int lastColumn = page.columns() - 1;

    int headerRow = writePreface(page);
    int row = headerRow;
    if (!table.isEmpty()) {
      row = table.write(page, headerRow, tableStart);
      page.freezeHeader(headerRow);
    }
    int sideRow = sideTable == null ? headerRow : sideTable.write(page, headerRow, sideStart);
    row = writeNotes(page, row, tableStart, tableEnd);
    switch (chartPlace) {
      case LEFT -> drawCharts(page, headerRow + 1, 0, 0);
      case RIGHT -> drawCharts(page, sideRow + 1, sideStart, lastColumn);
      case BELOW -> drawCharts(page, row + 1, 0, lastTextColumn(page, 0, lastColumn));
    }
    SheetSetup.printOnePageWide(page.sheet(), page.width(0, lastColumn) > NARROWEST + GUTTER * 8);
  }

  private boolean hasCharts(ChartPlace place) {
    return chartPlace == place && !charts.isEmpty();
  }

  private int writePreface(Page page) {
    page.title(title);
    int row = 1;
    for (Entry line : preface) {
      page.span(row++, 0, lastTextColumn(page, 0, page.columns() - 1), line);
    }
    page.growRow(row, GAP);
    return row + 1;
  }

  private int writeNotes(Page page, int firstRow, int firstColumn, int lastColumn) {
    int row = firstRow;
    if (!table.isEmpty()) {
      page.growRow(row++, GAP);
      for (String note : notes) {
        int end = lastTextColumn(page, firstColumn, lastColumn);
        page.span(row++, firstColumn, end, Entry.of(note, NOTE));
      }
    }
    return row;
  }

  private void drawCharts(Page page, int firstRow, int firstColumn, int lastColumn) {
    int row = firstRow;
    for (Chart chart : charts) {
      row = page.addChart(chart, row, firstColumn, lastColumn);
    }
  }

  private static void widen(Page page, int firstColumn, double width) {
    double lacking = width - page.width(firstColumn, page.columns() - 1);
    if (lacking > GUTTER) {
      page.addColumn(lacking);
    }
  }

  // A sentence that ran the whole width of a wide sheet would leave the screen.
  private static int lastTextColumn(Page page, int firstColumn, int lastColumn) {
    int column = firstColumn;
    while (column < lastColumn && page.width(firstColumn, column + 1) <= WIDEST_TEXT) {
      column++;
    }
    return column;
  }
}
