package org.drplanner.workbook.write;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Page;

/** Fills a page from the top, and breaks its print where that parts nothing from its heading. */
final class Flow {
  static final Look LEAD = Look.PLAIN.size(12).left().wrapped();
  static final Look NOTE = Look.NOTE.left().top();

  private static final double GAP = 8;

  /** Excel allows little over a thousand breaks, and nobody prints so many pages. */
  private static final int MOST_BREAKS = 100;

  private final Page page;
  private final int lastColumn;
  private final BitSet keptWithNext = new BitSet();
  private int next = 1;

  /** Takes a page that has its columns. */
  Flow(Page page, String title) {
    this.page = page;
    lastColumn = page.columns() - 1;
    page.title(title);
  }

  Page page() {
    return page;
  }

  /** The first row that is still empty. */
  int next() {
    return next;
  }

  /** Each entry begins in the column at its edge, and ends before the next. */
  void row(List<Integer> edges, List<Entry> entries) {
    for (int c = 0; c < entries.size(); c++) {
      page.span(next, edges.get(c), edges.get(c + 1) - 1, entries.get(c));
    }
    next++;
  }

  void line(Entry entry) {
    page.span(next++, 0, lastColumn, entry);
  }

  void heading(String text) {
    page.growRow(next, Page.LINE + 1.5 * GAP);
    line(Entry.of(text, Look.HEADING.left().bottom()));
    keepWithNext();
  }

  void gap() {
    keptWithNext.set(next, keptWithNext.get(next - 1));
    page.growRow(next++, GAP);
  }

  void chart(Chart chart) {
    page.growRow(next, Chart.HEIGHT);
    ChartDrawing.place(chart, page, next++, lastColumn);
  }

  void keepWithNext() {
    keptWithNext.set(next - 1);
  }

  /** Keeps the rows from this one on together, unless they are taller than so many points. */
  void keepTogether(int firstRow, double most) {
    if (page.height(firstRow, next - 1) <= most) {
      keptWithNext.set(firstRow, next - 1);
    }
  }

  /** The rows that begin a new page, if each page has room for so many points. */
  List<Integer> breaks(double pageHeight) {
    List<Integer> breaks = new ArrayList<>();
    double used = 0;
    for (int first = 0; first < next && breaks.size() < MOST_BREAKS; ) {
      int end = keptWithNext.nextClearBit(first) + 1;
      double height = page.height(first, Math.min(end, next) - 1);
      if (used > 0 && used + height > pageHeight) {
        breaks.add(first);
        used = 0;
      }
      used += height;
      first = end;
    }
    return breaks;
  }
}
