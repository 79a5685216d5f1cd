package org.drplanner.workbook.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Cell.Origin;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.schema.Axis;
import org.jspecify.annotations.Nullable;

/** The rows of a matrix as they lie on the sheet, or its columns: their labels and their cells. */
final class MatrixSide {
  private final Grid grid;
  private final Axis axis;
  private final boolean isRows;
  private final MatrixLayout layout;
  private final NavigableMap<Integer, Cell> labels = new TreeMap<>();
  private final Map<Integer, Boolean> totalWords = new HashMap<>();
  private final Map<String, Cell> labelsByKey = new HashMap<>();

  MatrixSide(Grid grid, Axis axis, boolean isRows, MatrixLayout layout) {
    this.grid = grid;
    this.axis = axis;
    this.isRows = isRows;
    this.layout = layout;
    if (isRows) {
      grid.filledRows()
          .tailSet(layout.headerRow(), false)
          .forEach(row -> add(row, grid.cell(row, layout.nameColumn())));
    } else {
      grid.row(layout.headerRow()).stream()
          .filter(cell -> cell.column() != layout.nameColumn())
          .forEach(cell -> add(cell.column(), cell));
    }
  }

  private void add(int position, @Nullable Cell label) {
    if (label != null && !Words.isNoName(label)) {
      labels.put(position, label);
    }
  }

  Axis axis() {
    return axis;
  }

  boolean isRows() {
    return isRows;
  }

  /** "row" or "column". */
  String word() {
    return isRows ? "row" : "column";
  }

  /** As in "row 4" or "column C". */
  String describe(int position) {
    return word() + " " + (isRows ? String.valueOf(position + 1) : CellRef.columnLetters(position));
  }

  Collection<Cell> labels() {
    return labels.values();
  }

  /** The row or column of this side that a cell is in. */
  int position(Cell cell) {
    return isRows ? cell.row() : cell.column();
  }

  /** The filled cells of a row or column, under the labels of the other side. */
  List<Cell> cells(int position, MatrixSide other) {
    List<Cell> cells = new ArrayList<>();
    for (int crossing : other.labels.keySet()) {
      Cell cell = at(position, crossing);
      if (cell != null && (other.isRows || crossing > layout.nameColumn())) {
        cells.add(cell);
      }
    }
    return cells;
  }

  /** Whether a row or column of this name holds figures of its own, and not sums. */
  boolean uses(String name, MatrixSide other) {
    if (labelsByKey.isEmpty()) {
      labels().forEach(label -> labelsByKey.putIfAbsent(Names.key(label), label));
    }
    Cell label = labelsByKey.get(Names.key(name));
    return label != null
        && cells(position(label), other).stream().anyMatch(Asides::isData)
        && !holdsSums(position(label), other);
  }

  /** Whether a row or column has figures, and each of them sums the others beside it. */
  boolean holdsSums(int position, MatrixSide other) {
    List<Cell> figures =
        cells(position, other).stream()
            .filter(cell -> Asides.isData(cell) && !other.isTotalWord(other.position(cell)))
            .toList();
    return !figures.isEmpty() && figures.stream().allMatch(cell -> isSum(cell, other));
  }

  private boolean isSum(Cell total, MatrixSide other) {
    if (total.origin() == Origin.AGGREGATE) {
      return true;
    }
    if (total.isText() && NumberText.parse(total.text()).isEmpty()) {
      return false;
    }
    int position = position(total);
    double sum = 0;
    double sinceLastTotal = 0;
    for (int line : labels.keySet()) {
      Cell cell = at(line, other.position(total));
      boolean counted = line != position && (isRows || line > layout.nameColumn());
      if (counted && isTotalWord(line)) {
        sinceLastTotal = line < position ? 0 : sinceLastTotal;
      } else if (counted && cell != null) {
        sum += Asides.amount(cell);
        sinceLastTotal += line < position ? Asides.amount(cell) : 0;
      }
    }
    double amount = Asides.amount(total);
    return Asides.agree(amount, sum) || Asides.agree(amount, sinceLastTotal);
  }

  private boolean isTotalWord(int position) {
    Cell label = labels.get(position);
    return label != null
        && totalWords.computeIfAbsent(position, any -> Asides.isTotalWord(Names.of(label)));
  }

  private @Nullable Cell at(int position, int crossing) {
    return isRows ? grid.cell(position, crossing) : grid.cell(crossing, position);
  }
}
