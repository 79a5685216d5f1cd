package org.drplanner.workbook.read;

import java.util.List;
import java.util.function.Function;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;

/** Warns of what is read although the planner may think it gone. */
final class Visibility {
  private static final int MOST_NAMED = 8;

  private Visibility() {}

  /** Takes the cells that name the rows and the columns that were read. */
  static void check(Grid grid, List<Cell> rows, List<Cell> columns, Diagnostics diagnostics) {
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
        cell -> CellRef.columnLetters(cell.column()),
        diagnostics);
    warn(
        grid,
        rows.stream().filter(cell -> cell.style().struckOut()).toList(),
        "Rows that are struck out",
        cell -> String.valueOf(cell.row() + 1),
        diagnostics);
  }

  private static void warn(
      Grid grid,
      List<Cell> cells,
      String what,
      Function<Cell, String> place,
      Diagnostics diagnostics) {
    if (!cells.isEmpty()) {
      diagnostics.warn(
          grid,
          cells.get(0),
          "%s are read like any other (%s). To leave one out, delete it.",
          what,
          some(cells.stream().map(place).toList()));
    }
  }

  /** The first few, and a count of the rest. */
  static String some(List<String> items) {
    int rest = items.size() - MOST_NAMED;
    return rest <= 0
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, MOST_NAMED)) + " and " + rest + " more";
  }
}
