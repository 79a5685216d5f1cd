package org.drplanner.workbook.read;

import java.util.List;

/**
 * Where a list or a matrix lies on its sheet. Rows and columns are the sheet's own, counted from 0,
 * whichever way a matrix is turned.
 *
 * @param sheet the name on the tab, as the planner spelt it
 * @param headerRow for a matrix with no names yet, the row of its corner cell
 * @param transposed whether a matrix is on its side, with the schema's columns as its rows
 * @param rows the names down the name column, without totals and footnotes
 * @param columns the names or headers along the header row, without the corner and totals
 * @param totalRows the rows of totals
 * @param totalColumns the columns of totals
 * @param lastUsedRow the sheet's last row that has a value, footnotes included
 * @param lastUsedColumn the sheet's last column that has a value, notes included
 */
public record TablePlace(
    String sheet,
    int headerRow,
    int nameColumn,
    boolean transposed,
    List<Label> rows,
    List<Label> columns,
    List<Integer> totalRows,
    List<Integer> totalColumns,
    int lastUsedRow,
    int lastUsedColumn) {
  public TablePlace {
    rows = List.copyOf(rows);
    columns = List.copyOf(columns);
    totalRows = List.copyOf(totalRows);
    totalColumns = List.copyOf(totalColumns);
  }

  /**
   * The name of a row or a column.
   *
   * @param name in a matrix, as its list spells it; as typed if it is on no list
   * @param position the row or column that it names
   * @param listed false for a name in a matrix that is on no list, and for a column of the
   *     planner's own on a list
   */
  public record Label(String name, int position, boolean listed) {}
}
