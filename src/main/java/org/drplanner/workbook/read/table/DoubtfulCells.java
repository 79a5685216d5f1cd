package org.drplanner.workbook.read.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Doubt;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.CellRef;

/** Warns, once for each kind and sheet, of the cells whose value may not be the one meant. */
public final class DoubtfulCells {
  private static final int MOST_NAMED = 8;
  private static final Map<Doubt, String> WARNINGS =
      Map.of(
          Doubt.STRUCK_OUT,
          "What is struck out is read like anything else (%s). To leave it out, delete it.",
          Doubt.OUT_OF_DATE,
          "The values saved with these formulas are used, but may be out of date (%s). Open the"
              + " workbook in Excel, press F9 and save it.",
          Doubt.UNDER_A_CHECK_BOX,
          "A check box that is linked to no cell is not read, but the cell under it is (%s). Link"
              + " the box to that cell under Format Control, or delete it.");

  private static final String CORRECTED =
      "The values saved with these formulas look out of date, so others are used, worked out here (%s). To plan with"
          + " Excel's own, open the workbook, press F9 and save it.";

  private final Grid grid;

  private final Map<String, List<CellRef>> firstFound = new LinkedHashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();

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
    // Even a cell that is not read may have been, had its header or its blank been Excel's.
    grid.corrected().forEach(at -> doubtful.note(CORRECTED, at.getRow(), at.getColumn()));
    doubtful.firstFound.forEach((warning, cells) -> doubtful.warn(warning, cells, diagnostics));
  }

  private void note(Cell cell) {
    Doubt doubt = cell.doubt();
    String warning = doubt == null ? null : WARNINGS.get(doubt);
    if (warning != null) {
      note(warning, cell.row(), cell.column());
    }
  }

  private void note(String warning, int row, int column) {
    if (counts.merge(warning, 1, Integer::sum) <= MOST_NAMED) {
      firstFound
          .computeIfAbsent(warning, any -> new ArrayList<>())
          .add(CellRef.of(grid.name(), row, column));
    }
  }

  private void warn(String warning, List<CellRef> cells, Diagnostics diagnostics) {
    int more = counts.getOrDefault(warning, 0) - cells.size();
    String places =
        cells.stream()
            .map(CellRef::cell)
            .collect(Collectors.joining(", ", "", more > 0 ? " and " + more + " more" : ""));
    diagnostics.warn(cells.get(0), warning, places);
  }
}
