package org.drplanner.workbook.write;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.scratch.ScratchSheet;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.TextSize;

/**
 * A sheet being filled. Its columns come first, and each row then grows to fit what it is given.
 */
final class Page {
  /** The height of a row with one line of text, in points. */
  static final double LINE = 20;

  private static final double TITLE_HEIGHT = 34;

  private final ScratchSheet sheet;
  private final List<Double> widths = new ArrayList<>();
  private final List<Placed> charts = new ArrayList<>();

  private record Placed(Chart chart, CellRangeAddress cells) {}

  Page(ScratchSheet sheet) {
    this.sheet = sheet;
  }

  int columns() {
    return widths.size();
  }

  int rows() {
    return sheet.rows();
  }

  double heightAbove(int row) {
    return IntStream.range(0, row).mapToDouble(sheet::height).sum();
  }

  int addColumn(double width) {
    return addColumn(width, false);
  }

  private int addColumn(double width, boolean hidden) {
    sheet.addColumn(width, hidden);
    widths.add(width);
    return widths.size() - 1;
  }

  double width(int firstColumn, int lastColumn) {
    double width = 0;
    for (int column = firstColumn; column <= lastColumn; column++) {
      width += widths.get(column);
    }
    return width;
  }

  /** The title has the first row to itself, where a failed run can mark the sheet out of date. */
  void title(String text) {
    put(0, 0, Entry.of(text, Look.TITLE));
    growRow(0, TITLE_HEIGHT);
  }

  void put(int row, int column, Entry entry) {
    span(row, column, column, entry);
  }

  /** Puts the entry across these columns, merged. */
  void span(int row, int firstColumn, int lastColumn, Entry entry) {
    write(row, firstColumn, entry);
    if (lastColumn > firstColumn) {
      for (int column = firstColumn + 1; column <= lastColumn; column++) {
        write(row, column, Entry.of("", entry.look()));
      }
      sheet.merge(row, firstColumn, lastColumn);
    }
    if (entry.link() != null) {
      sheet.link(row, firstColumn, entry.link());
    }
    growRow(row, TextSize.height(entry.text(), entry.look(), width(firstColumn, lastColumn)));
  }

  /** Makes the row at least this high. */
  void growRow(int row, double points) {
    sheet.setHeight(row, Math.max(sheet.height(row), points));
  }

  /** Lays a chart over rows that are already filled or will stay empty; returns the row below. */
  int addChart(Chart chart, int firstRow, int firstColumn, int lastColumn) {
    int row = firstRow;
    for (double height = 0; height < chart.height(); row++) {
      growRow(row, sheet.height(row) == 0 ? LINE : 0);
      height += sheet.height(row);
    }
    charts.add(new Placed(chart, new CellRangeAddress(firstRow, row - 1, firstColumn, lastColumn)));
    return row;
  }

  /** Keeps everything down to this row in view, and repeats the row on each printed page. */
  void freezeHeader(int row) {
    sheet.freezeHeader(row);
  }

  /** Adds a hidden column of figures for a chart to read, and returns where they are. */
  String addChartData(String header, List<Entry> entries) {
    int column = addColumn(LINE, true);
    write(1, column, Entry.of(header, Look.PLAIN));
    for (int i = 0; i < entries.size(); i++) {
      write(2 + i, column, entries.get(i));
    }
    String letters = "$" + CellReference.convertNumToColString(column);
    return new CellRef(sheet.name(), letters + "$3:" + letters + "$" + (2 + entries.size()))
        .toString();
  }

  ScratchSheet sheet() {
    return sheet;
  }

  void finish() {
    if (!charts.isEmpty()) {
      Drawing drawing = new Drawing(this);
      charts.forEach(placed -> drawing.add(placed.chart(), placed.cells()));
      drawing.finish();
    }
  }

  private void write(int row, int column, Entry entry) {
    if (entry.number() == null) {
      sheet.addText(row, column, entry.text(), entry.look());
    } else {
      sheet.addNumber(row, column, entry.number(), entry.look());
    }
  }
}
