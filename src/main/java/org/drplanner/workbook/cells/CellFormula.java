package org.drplanner.workbook.cells;

import java.util.Objects;
import java.util.regex.Pattern;
import org.drplanner.workbook.cells.Cell.Origin;

/** The formula of one cell, and how far that cell's value is to be trusted. */
final class CellFormula {
  private static final Pattern AGGREGATE =
      Pattern.compile(
          "(?:SUM|AVERAGE|COUNT|SUBTOTAL|AGGREGATE|NPV|MAX)(?:A|PRODUCT|IFS?)?\\([^!]*[:\\[]",
          Pattern.CASE_INSENSITIVE);

  /** From {@code SETTLED} on, each gives more cause for a warning than the one before. */
  enum State {
    /** The value is most likely right, but is to be computed where that can be done. */
    UNCHECKED,
    /** There is no value, or the file says that it is to be computed again. */
    OUT_OF_DATE,
    SETTLED,
    /** The saved value is used, though it may be out of date; or it rests on such a value. */
    DOUBTED,
    /** A computed value is used, and not the saved one; or it rests on such a value. */
    CORRECTED
  }

  final Grid grid;
  final int row;
  final int column;
  final String text;
  final boolean array;
  final Origin origin;

  /** The formula whose text this one shares, with its references shifted; or else itself. */
  final CellFormula written;

  /** Whether it fills several cells. */
  boolean spills;

  State state = State.SETTLED;

  CellFormula(Grid grid, int row, int column, String text, boolean array) {
    this.grid = grid;
    this.row = row;
    this.column = column;
    this.text = text;
    this.array = array;
    boolean aggregate = text.indexOf('(') > 0 && AGGREGATE.matcher(text).find();
    origin = aggregate ? Origin.AGGREGATE : Origin.FORMULA;
    written = this;
  }

  private CellFormula(CellFormula written, int row, int column) {
    this.written = written;
    this.row = row;
    this.column = column;
    grid = written.grid;
    text = written.text;
    array = written.array;
    origin = written.origin;
    spills = written.spills;
    state = written.state;
  }

  CellFormula copiedTo(int otherRow, int otherColumn) {
    return new CellFormula(this, otherRow, otherColumn);
  }

  Cell cell() {
    return Objects.requireNonNull(grid.cell(row, column));
  }

  boolean isOpen() {
    return state == State.UNCHECKED || state == State.OUT_OF_DATE;
  }

  void markOutOfDate() {
    state = State.OUT_OF_DATE;
  }
}
