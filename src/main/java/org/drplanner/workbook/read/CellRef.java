package org.drplanner.workbook.read;

import org.apache.poi.ss.util.CellReference;
import org.drplanner.workbook.cells.Cell;

/**
 * One cell of the planner's workbook.
 *
 * @param sheet the name on the sheet's tab, as the planner spelt it
 * @param cell such as B7
 */
public record CellRef(String sheet, String cell) {

  /** Rows and columns count from 0. */
  public static CellRef of(String sheet, int row, int column) {
    return new CellRef(sheet, address(row, column));
  }

  /** Where a cell is. */
  public static CellRef of(Cell cell) {
    return of(cell.grid().name(), cell.row(), cell.column());
  }

  private static String address(int row, int column) {
    return CellReference.convertNumToColString(column) + (row + 1);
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
