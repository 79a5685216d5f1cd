package org.drplanner.workbook.read.value;

import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.CellRef;
import org.jspecify.annotations.Nullable;

/** A filled cell, with the sheet that it is on. */
public record SheetCell(Grid grid, Cell cell) {
  public static @Nullable SheetCell of(Grid grid, @Nullable Cell cell) {
    return cell == null ? null : new SheetCell(grid, cell);
  }

  public CellRef place() {
    return CellRef.of(grid.name(), cell.row(), cell.column());
  }
}
