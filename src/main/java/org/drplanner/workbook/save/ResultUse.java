package org.drplanner.workbook.save;

import static java.util.Objects.requireNonNull;

import java.util.stream.Stream;
import org.apache.poi.ss.util.CellAddress;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.jspecify.annotations.Nullable;

/**
 * A place in the user's workbook that reads a result sheet.
 *
 * @param target the one cell that it reads; null for a range
 * @param sheet of the formula; null for a name or a chart
 */
public record ResultUse(
    String result, @Nullable String target, @Nullable String sheet, @Nullable String cell) {

  /** Whether its cell held a figure, and would now hold another kind of figure, or none. */
  boolean hasMoved(Grid before, Grid after) {
    String was = meaning(before);
    return !was.isEmpty() && !was.equals(meaning(after));
  }

  /** The name of a figure's row, and the nearest text above it. Empty if the cell has no figure. */
  private String meaning(Grid grid) {
    CellAddress at = new CellAddress(requireNonNull(target));
    Cell figure = grid.cell(at.getRow(), at.getColumn());
    if (figure == null || !figure.isNumber()) {
      return "";
    }
    Cell first = grid.row(at.getRow()).get(0);
    return (first.isText() ? first.text() : "")
        + "\t"
        + grid.filledRows().headSet(at.getRow(), false).descendingSet().stream()
            .flatMap(row -> Stream.ofNullable(grid.cell(row, at.getColumn())))
            .filter(Cell::isText)
            .map(Cell::text)
            .findFirst()
            .orElse("");
  }
}
