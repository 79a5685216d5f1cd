package org.drplanner.workbook.cells;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cell that holds something, on its sheet. Rows and columns count from 0.
 *
 * @param number for a logical value, 1 or 0
 * @param text empty for a plain number; otherwise the text, TRUE or FALSE, the date as yyyy-mm-dd,
 *     the error's code, or the formula that has no value
 */
public record Cell(
    Grid grid,
    int row,
    int column,
    Kind kind,
    double number,
    String text,
    Origin origin,
    Style style) {

  /** What the value is. */
  public enum Kind {
    NUMBER,
    TEXT,
    LOGICAL,
    ERROR,
    /** A formula with no saved value, which could not be computed either. */
    UNCOMPUTED
  }

  /** Where the value comes from. */
  public enum Origin {
    TYPED,
    FORMULA,
    /** A formula that sums, counts or averages a range, as a total does. */
    AGGREGATE
  }

  public boolean isText() {
    return kind == Kind.TEXT;
  }

  /** Whether it is a number that Excel shows as a date or a time. */
  public boolean isDate() {
    return kind == Kind.NUMBER && style.date();
  }

  /** Whether it is a number other than a date or a time. */
  public boolean isNumber() {
    return kind == Kind.NUMBER && !style.date();
  }

  /** The gravest reason, if any, to think that the planner sees something else in it. */
  public @Nullable Doubt doubt() {
    return grid.doubt(this);
  }

  /** The cells and ranges of its sheet that its formula refers to. The file must still be open. */
  public List<Area> references() {
    return grid.references(this);
  }

  /** The same cell with another text, such as a header joined with the one above it. */
  public Cell withText(String other) {
    return new Cell(grid, row, column, Kind.TEXT, 0, other, origin, style);
  }

  /** Whether it is shown in hours and minutes, and not as a date or a time of day. */
  public boolean isLengthOfTime() {
    return isDate() && FormatCode.of(style.format()).showsLengthOfTime(number);
  }
}
