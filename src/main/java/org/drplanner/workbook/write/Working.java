package org.drplanner.workbook.write;

import java.util.List;
import org.apache.poi.ss.util.CellReference;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Page;
import org.drplanner.workbook.style.Palette;

/**
 * The rows in which Result What if works out its figures. Each formula is saved with its value for
 * the recommended plan, so that the sheet reads right before anything computes it.
 */
// Some templates hold ranges and are no constants, which a checked format would need.
@SuppressWarnings("AnnotateFormatMethod")
final class Working {
  /**
   * Stands for the year of a subplan that is not taken. Spreadsheets rank text above any number.
   */
  static final String NEVER = "never";

  private static final Look LABEL = Entry.TEXT.size(10);
  private static final Look FORMULA =
      Entry.NUMBER.size(10).shrunk().format("[>=100]#,##0.00;General");
  private static final Look COPY = FORMULA.ink(Palette.BLUE);

  /** A cell, which prints as its address. */
  record Cell(int row, int column, double value) {
    @Override
    public String toString() {
      return new CellReference(row, column).formatAsString();
    }

    /** The range from here to that cell. */
    String to(Cell last) {
      return this + ":" + last;
    }
  }

  private final Page page;
  private final double columnWidth;
  private int row;
  private boolean total;

  Working(Page page, int firstRow, double columnWidth) {
    this.page = page;
    this.columnWidth = columnWidth;
    row = firstRow - 1;
  }

  /** Begins a table, and returns the row of its headers. */
  int table(String heading, String explanation, List<String> headers) {
    while (page.columns() < headers.size()) {
      page.addColumn(columnWidth);
    }
    page.growRow(++row, 2 * Page.LINE);
    page.put(row, 0, Entry.of(heading, Look.HEADING.left().bottom()));
    page.span(++row, 0, WhatIfSheet.LAST_COLUMN, Entry.of(explanation, Flow.NOTE));
    row++;
    for (int column = 0; column < headers.size(); column++) {
      Look look = column == 0 ? TableColumn.HEADER : TableColumn.NUMBER_HEADER;
      page.put(row, column, Entry.of(headers.get(column), look));
    }
    return row;
  }

  /** Begins the next row, and returns its label. A total is in bold. */
  Cell line(String label, boolean isTotal) {
    total = isTotal;
    page.put(++row, 0, Entry.of(label, styled(LABEL)));
    return new Cell(row, 0, 0);
  }

  /** A copy of one of the problem's figures. */
  Cell figure(int column, Number figure) {
    double value = figure.doubleValue();
    Look look =
        styled(Math.abs(value) < 1 && Math.abs(value) >= 0.001 ? COPY.format("0.0000") : COPY);
    return put(column, value, Entry.of(value, look));
  }

  /** An infinite value is {@link #NEVER}. */
  Cell formula(int column, double value, String template, Object... cells) {
    Look look = styled(FORMULA);
    Entry saved = Double.isInfinite(value) ? Entry.of(NEVER, look) : Entry.of(value, look);
    return put(column, value, saved.computedBy(template.formatted(cells)));
  }

  /** Shows a cell again, in an earlier row that is a total. */
  void repeat(int totalRow, int column, Cell cell) {
    Look look = FORMULA.bold().fill(Palette.PALE_GREY);
    page.set(totalRow, column, Entry.of(cell.value(), look).computedBy(cell.toString()));
  }

  /** It must never give empty text, which some programs save as no cell at all. */
  Cell text(int column, String saved, String template, Object... cells) {
    Look look = Look.PLAIN.size(10).left().indented(1);
    return put(column, 0, Entry.formula(template.formatted(cells), saved, look));
  }

  /** The sum of some cells that lie one under another, as a formula. */
  static String sum(List<Cell> cells) {
    return cells.isEmpty() ? "0" : "SUM(" + cells.get(0).to(cells.get(cells.size() - 1)) + ")";
  }

  static double sumOfValues(List<Cell> cells) {
    return cells.stream().mapToDouble(Cell::value).sum();
  }

  private Cell put(int column, double value, Entry entry) {
    page.set(row, column, entry);
    return new Cell(row, column, value);
  }

  private Look styled(Look look) {
    return total ? look.bold().fill(Palette.PALE_GREY) : look;
  }
}
