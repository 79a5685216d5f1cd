package org.drplanner.workbook.read;

/**
 * One cell of the planner's workbook.
 *
 * @param sheet the name on the sheet's tab, as the planner spelt it
 * @param cell such as B7
 */
public record CellRef(String sheet, String cell) {
  private static final int LETTERS = 26;

  /** Rows and columns count from 0. */
  public static CellRef of(String sheet, int row, int column) {
    return new CellRef(sheet, address(row, column));
  }

  static String address(int row, int column) {
    return columnLetters(column) + (row + 1);
  }

  static String columnLetters(int column) {
    String last = String.valueOf((char) ('A' + column % LETTERS));
    return column < LETTERS ? last : columnLetters(column / LETTERS - 1) + last;
  }

  static String quoted(String sheet) {
    return "'" + sheet.replace("'", "''") + "'";
  }

  /** As a formula or a link spells it: 'D Subplan-Effect'!A4. */
  @Override
  public String toString() {
    return quoted(sheet) + "!" + cell;
  }
}
