package org.drplanner.workbook.read.table;

import java.util.List;
import java.util.function.Function;
import org.apache.poi.ss.util.CellReference;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.text.Names;

/** Warns of what is read although the planner may think it gone. */
public final class Visibility {

  private Visibility() {}

  /** Takes the cells that name the rows and the columns that were read. */
  public static void check(
      Grid grid, List<Cell> rows, List<Cell> columns, Diagnostics diagnostics) {
    if (!grid.isVisible() && !rows.isEmpty()) {
      diagnostics.warn(
          grid.name(), "This sheet is hidden, but it is read. To leave it out, rename it.");
    }
    warn(
        grid,
        rows.stream().filter(cell -> grid.isRowHidden(cell.row())).toList(),
        "Rows that are hidden or filtered out",
        cell -> String.valueOf(cell.row() + 1),
        diagnostics);
    warn(
        grid,
        columns.stream().filter(cell -> grid.isColumnHidden(cell.column())).toList(),
        "Columns that are hidden",
        cell -> CellReference.convertNumToColString(cell.column()),
        diagnostics);
    warn(
        grid,
        rows.stream().filter(cell -> cell.style().struckOut()).toList(),
        "Rows that are struck out",
        cell -> String.valueOf(cell.row() + 1),
        diagnostics);
    DoubtfulCells.check(grid, rows, columns, diagnostics);
  }

  private static void warn(
      Grid grid,
      List<Cell> cells,
      String what,
      Function<Cell, String> place,
      Diagnostics diagnostics) {
    if (!cells.isEmpty()) {
      diagnostics.warn(
          cells.get(0),
          "%s are read like any other (%s). To leave one out, delete it.",
          what,
          Names.some(cells.stream().map(place).toList()));
    }
  }
}
