package org.drplanner.workbook.cells;

/** A rectangle of cells, its last row and column included. */
public record Area(int firstRow, int firstColumn, int lastRow, int lastColumn) {
  static final int MOST_ROWS = 1_048_576;
  static final int MOST_COLUMNS = 16_384;

  /** From A1:C4, or from a single address. */
  public static Area parse(String reference) {
    String first = reference.substring(0, (reference + ':').indexOf(':'));
    String last = reference.substring(reference.indexOf(':') + 1);
    return new Area(row(first), column(first), row(last), column(last));
  }

  /** The column of an address such as B7. */
  static int column(String address) {
    int column = 0;
    for (int i = 0; i < address.length() && column <= MOST_COLUMNS; i++) {
      char c = address.charAt(i);
      if (c >= 'A') {
        column = column * 26 + Character.toUpperCase(c) - 'A' + 1;
      }
    }
    return within(column - 1, MOST_COLUMNS);
  }

  /** The row of an address such as B7. */
  static int row(String address) {
    int start = address.length();
    while (start > 0 && Character.isDigit(address.charAt(start - 1))) {
      start--;
    }
    return within(Integer.parseInt(address, start, address.length(), 10) - 1, MOST_ROWS);
  }

  static int within(int index, int count) {
    if (index < 0 || index >= count) {
      throw new IllegalArgumentException("A cell lies outside its sheet");
    }
    return index;
  }

  public boolean hasRow(int row) {
    return firstRow <= row && row <= lastRow;
  }

  public boolean hasColumn(int column) {
    return firstColumn <= column && column <= lastColumn;
  }
}
