package org.drplanner.workbook.read.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellReference;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Doubt;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.table.Diagnostics.Places;
import org.drplanner.workbook.read.text.Names;

/**
 * Warns, once for each kind and sheet, of what is read although the planner may see something else.
 */
public final class Visibility {
  /** A million struck-out cells need not all be kept for one warning. */
  private static final int MOST_KEPT = 1_000;

  private static final String READ_ANYWAY =
      " are read like any other (%s). To leave one out, delete it.";
  private static final Map<Doubt, String> WARNINGS =
      Map.of(
          Doubt.STRUCK_OUT,
              "What is struck out is read like anything else (%s). To leave it out, delete it.",
          Doubt.OUT_OF_DATE,
              "The values saved with these formulas are used, but may be out of date (%s). Open the workbook in Excel, press F9 and save it.",
          Doubt.UNDER_A_CHECK_BOX,
              "A check box that is linked to no cell is not read, but the cell under it is (%s). Link the box to that cell under Format Control, or delete it.");
  private static final String CORRECTED =
      "The values saved with these formulas look out of date, so others are used, worked out here (%s). To plan with Excel's own, open the workbook, press F9 and save it.";

  private Visibility() {}

  /** Takes the cells that name the rows and the columns that were read. */
  public static void check(
      Grid grid, List<Cell> rows, List<Cell> columns, Diagnostics diagnostics) {
    if (!grid.isVisible() && !rows.isEmpty()) {
      diagnostics.warn(
          grid.name(), "This sheet is hidden, but it is read. To leave it out, rename it.");
    }
    Function<Cell, String> row = cell -> String.valueOf(cell.row() + 1);
    warn(
        rows.stream().filter(cell -> grid.isRowHidden(cell.row())).toList(),
        row,
        "Rows that are hidden or filtered out" + READ_ANYWAY,
        diagnostics);
    warn(
        rows.stream().filter(cell -> cell.style().struckOut()).toList(),
        row,
        "Rows that are struck out" + READ_ANYWAY,
        diagnostics);
    warn(
        columns.stream().filter(cell -> grid.isColumnHidden(cell.column())).toList(),
        cell -> CellReference.convertNumToColString(cell.column()),
        "Columns that are hidden" + READ_ANYWAY,
        diagnostics);
    checkCells(rows, columns, diagnostics);
    // Even a cell that is not read may have been, had its header or its blank been Excel's.
    List<CellAddress> corrected = grid.corrected();
    if (!corrected.isEmpty()) {
      Places places =
          new Places(
              Names.some(corrected.stream().map(CellAddress::formatAsString).toList()),
              corrected.stream()
                  .map(at -> grid.cell(at.getRow(), at.getColumn()))
                  .filter(Objects::nonNull)
                  .toList());
      diagnostics.warn(
          new CellRef(grid.name(), corrected.get(0).formatAsString()), CORRECTED, places);
    }
  }

  /** Looks only at the cells where those rows and columns meet, and at their names. */
  public static void checkCells(List<Cell> rows, List<Cell> columns, Diagnostics diagnostics) {
    Map<String, List<Cell>> found = new LinkedHashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    Consumer<Cell> note =
        cell -> {
          Doubt doubt = cell.doubt();
          String warning = doubt == null ? null : WARNINGS.get(doubt);
          if (warning != null && counts.merge(warning, 1, Integer::sum) <= MOST_KEPT) {
            found.computeIfAbsent(warning, any -> new ArrayList<>()).add(cell);
          }
        };
    BitSet read = new BitSet();
    columns.forEach(note.andThen(header -> read.set(header.column())));
    // A row that is struck out has a warning of its own.
    for (Cell name : rows.stream().filter(cell -> !cell.style().struckOut()).toList()) {
      for (Cell cell : name.grid().row(name.row())) {
        if (read.get(cell.column()) || cell.column() == name.column()) {
          note.accept(cell);
        }
      }
    }
    found.forEach(
        (warning, cells) ->
            diagnostics.warn(
                cells.get(0),
                warning,
                new Places(
                    Names.some(
                        cells.stream().map(cell -> CellRef.of(cell).cell()).toList(),
                        counts.getOrDefault(warning, 0)),
                    cells)));
  }

  private static void warn(
      List<Cell> cells, Function<Cell, String> place, String format, Diagnostics diagnostics) {
    if (!cells.isEmpty()) {
      diagnostics.warn(
          cells.get(0), format, new Places(Names.some(cells.stream().map(place).toList()), cells));
    }
  }
}
