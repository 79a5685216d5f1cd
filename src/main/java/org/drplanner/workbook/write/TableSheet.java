package org.drplanner.workbook.write;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Page;

/**
 * The layout of a result sheet: a title, the finding in a sentence, and then notices, tables,
 * charts and notes, one under another. Nothing is wider than a small screen, or than one printed
 * page.
 */
final class TableSheet implements ResultSheet.Content {
  /** In column widths: what a screen 1,366 pixels wide shows. */
  static final double SCREEN = 160;

  /** In points: what a page on its side holds at that width, whether A4 or Letter. */
  private static final double LANDSCAPE_HEIGHT = 560;

  private static final double PORTRAIT_WIDTH = 116;
  private static final double PORTRAIT_HEIGHT = 770;
  private static final int PAPER_PAGES = 2;

  private final String title;
  private final boolean paper;
  private final SharedColumns columns;
  private final List<Entry> preface = new ArrayList<>();
  private final List<String> headings = new ArrayList<>();
  private final List<Consumer<Flow>> body = new ArrayList<>();
  private int tables;
  private int lastHeader;

  TableSheet(String title, String lead) {
    this(title, lead, false);
  }

  private TableSheet(String title, String lead, boolean paper) {
    this.title = title;
    this.paper = paper;
    columns = new SharedColumns(width());
    preface.add(Entry.of(lead, Flow.LEAD));
  }

  /** One that prints upright, on two pages at most. */
  static TableSheet paper(String title, String lead) {
    return new TableSheet(title, lead, true);
  }

  /** A band under the finding, whenever it is added. */
  TableSheet notice(Tone tone, String text) {
    preface.add(tone.band(text));
    return this;
  }

  TableSheet cautionIf(boolean applies, String text) {
    return applies ? notice(Tone.CAUTION, text) : this;
  }

  TableSheet cautions(List<String> texts) {
    texts.forEach(text -> notice(Tone.CAUTION, text));
    return this;
  }

  /** Begins a part. The sentence under its heading may be empty. */
  TableSheet heading(String heading, String lead) {
    if (tables > 0) {
      headings.add(heading);
    }
    body.add(
        flow -> {
          flow.heading(heading);
          if (!lead.isEmpty()) {
            flow.line(Entry.of(lead, Look.PLAIN.left().wrapped()));
            flow.keepWithNext();
          }
        });
    return this;
  }

  /** A table under a heading, or neither if the table is empty. */
  TableSheet part(String heading, String lead, Table<?> table) {
    return table.isEmpty() ? this : heading(heading, lead).table(table);
  }

  /** One that is too wide is continued under itself. An empty one is left out. */
  TableSheet table(Table<?> table) {
    if (table.isEmpty()) {
      return this;
    }
    for (List<TableColumn> part : table.parts(width())) {
      List<Double> edges = columns.place(part);
      tables++;
      body.add(
          flow -> {
            flow.gap();
            lastHeader = flow.next();
            table.write(flow, part, columns.columnsAt(edges));
            flow.keepTogether(lastHeader, paper ? PORTRAIT_HEIGHT / 3 : LANDSCAPE_HEIGHT * 2 / 3);
          });
    }
    return cautions(table.omissions());
  }

  TableSheet chart(Chart chart) {
    body.add(flow -> flow.chart(chart));
    return this;
  }

  void band(String text) {
    body.add(flow -> flow.line(Tone.NEUTRAL.band(text)));
  }

  TableSheet note(String text) {
    return noteIf(true, text);
  }

  TableSheet noteIf(boolean applies, String text) {
    if (applies) {
      body.add(
          flow -> {
            flow.keepWithNext();
            flow.line(Entry.of(text, Flow.NOTE));
          });
    }
    return this;
  }

  @Override
  public void write(Page page) {
    columns.addTo(page);
    Flow flow = new Flow(page, title);
    preface.forEach(flow::line);
    if (!paper && !headings.isEmpty()) {
      flow.line(Entry.of("Further down: " + String.join("  ·  ", headings), Look.NOTE.left()));
    }
    body.forEach(block -> block.accept(flow));

    List<Integer> breaks = flow.breaks(paper ? PORTRAIT_HEIGHT : LANDSCAPE_HEIGHT);
    // A sheet that is shrunk to so many pages ignores its breaks.
    boolean shrunk = paper && breaks.size() >= PAPER_PAGES;
    page.print(!paper, 1, shrunk ? PAPER_PAGES : 0);
    if (tables == 1 && breaks.size() > 1) {
      page.freezeHeader(lastHeader);
    } else if (!shrunk) {
      breaks.forEach(row -> page.sheet().setRowBreak(row - 1));
    }
  }

  private double width() {
    return paper ? PORTRAIT_WIDTH : SCREEN;
  }
}
