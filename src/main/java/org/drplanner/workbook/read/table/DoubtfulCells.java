package org.drplanner.workbook.read.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Doubt;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.value.Diagnostics;

/** Warns, once for each kind and sheet, of the cells whose value may not be the one meant. */
public final class DoubtfulCells {
  private static final int MOST_NAMED = 8;
  private static final Map<Doubt, String> WARNINGS =
      Map.of(
          Doubt.STRUCK_OUT,
          "What is struck out is read like anything else (%s). To leave it out, delete it.",
          Doubt.OUT_OF_DATE,
          "The file marks its formulas' saved values as out of date. Some cannot be worked out"
              + " here, so the saved values are used (%s). Open the workbook in Excel, press F9"
              + " and save it.",
          Doubt.SHOWS_AN_OLD_VALUE,
          "The workbook is set to calculate manually, and shows values that are out of date (%s)."
              + " The plan uses what their formulas give now. Press F9 to see that.",
          Doubt.UNDER_A_CHECK_BOX,
          "A check box that is linked to no cell is not read, but the cell under it is (%s). Link"
              + " the box to that cell under Format Control, or delete it.");

  private final Grid grid;
  private final Map<Doubt, List<Cell>> firstFound = new EnumMap<>(Doubt.class);
  private final Map<Doubt, Integer> counts = new EnumMap<>(Doubt.class);

  private DoubtfulCells(Grid grid) {
    this.grid = grid;
  }

  /** Takes the cells that name the rows and the columns that were read. */
  public static void check(
      Grid grid, List<Cell> rows, List<Cell> columns, Diagnostics diagnostics) {
    DoubtfulCells doubtful = new DoubtfulCells(grid);
    BitSet read = new BitSet();
    for (Cell header : columns) {
      read.set(header.column());
      doubtful.note(header);
    }
    // A row that is struck out has a warning of its own.
    for (Cell name : rows.stream().filter(cell -> !cell.style().struckOut()).toList()) {
      for (Cell cell : grid.row(name.row())) {
        if (read.get(cell.column()) || cell.column() == name.column()) {
          doubtful.note(cell);
        }
      }
    }
    doubtful.firstFound.forEach((doubt, cells) -> doubtful.warn(doubt, cells, diagnostics));
  }

  private void note(Cell cell) {
    Doubt doubt = grid.doubt(cell);
    if (doubt != null
        && WARNINGS.containsKey(doubt)
        && counts.merge(doubt, 1, Integer::sum) <= MOST_NAMED) {
      firstFound.computeIfAbsent(doubt, any -> new ArrayList<>()).add(cell);
    }
  }

  private void warn(Doubt doubt, List<Cell> cells, Diagnostics diagnostics) {
    int more = counts.getOrDefault(doubt, 0) - cells.size();
    String places =
        cells.stream()
            .map(cell -> CellRef.of(grid.name(), cell.row(), cell.column()).cell())
            .collect(Collectors.joining(", ", "", more > 0 ? " and " + more + " more" : ""));
    diagnostics.warn(grid, cells.get(0), Objects.requireNonNull(WARNINGS.get(doubt)), places);
  }
}
