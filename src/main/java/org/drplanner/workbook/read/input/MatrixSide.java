package org.drplanner.workbook.read.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.table.Annotations;
import org.drplanner.workbook.read.table.Totals;
import org.drplanner.workbook.read.table.Usage;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.Words;
import org.drplanner.workbook.schema.Axis;
import org.jspecify.annotations.Nullable;

/** The rows of a matrix as they lie on the sheet, or its columns: their labels and their cells. */
public final class MatrixSide {
  private final Grid grid;
  private final Axis axis;
  private final boolean isRows;
  private final MatrixLayout layout;
  private final WordScales.@Nullable Scale scale;
  private final NavigableMap<Integer, Cell> labels = new TreeMap<>();
  private final Map<Integer, Boolean> totalWords = new HashMap<>();
  private final Map<String, Cell> labelsByKey = new HashMap<>();

  MatrixSide(
      Grid grid, Axis axis, boolean isRows, MatrixLayout layout, WordScales.@Nullable Scale scale) {
    this.scale = scale;
    this.grid = grid;
    this.axis = axis;
    this.isRows = isRows;
    this.layout = layout;
    if (isRows) {
      grid.filledRows()
          .tailSet(layout.headerRow(), false)
          .forEach(row -> add(row, grid.cell(row, layout.nameColumn())));
    } else {
      layout.headers().stream()
          .filter(cell -> cell.column() != layout.nameColumn())
          .forEach(cell -> add(cell.column(), cell));
    }
  }

  private void add(int position, @Nullable Cell label) {
    if (label != null && !Words.isNoName(label)) {
      labels.put(position, label);
    }
  }

  /** Whether leaving the cell out could change an answer. */
  public boolean isData(Cell cell) {
    return Annotations.isData(cell) || (scale != null && scale.numberFor(cell) != null);
  }

  /** The label of this name, which a unit may follow. */
  @Nullable Cell labelled(String name) {
    if (labelsByKey.isEmpty()) {
      labels().forEach(label -> labelsByKey.putIfAbsent(Names.key(label), label));
      labels()
          .forEach(label -> labelsByKey.putIfAbsent(Names.key(Heading.of(label).stem()), label));
    }
    return labelsByKey.get(Names.key(name));
  }

  public Axis axis() {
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
    return word()
        + " "
        + (isRows ? String.valueOf(position + 1) : CellReference.convertNumToColString(position));
  }

  public Collection<Cell> labels() {
    return labels.values();
  }

  /** The row or column of this side that a cell is in. */
  int position(Cell cell) {
    return isRows ? cell.row() : cell.column();
  }

  /** The filled cells of a row or column, under the labels of the other side. */
  public List<Cell> cells(int position, MatrixSide other) {
    List<Cell> cells = new ArrayList<>();
    for (int crossing : other.labels.keySet()) {
      Cell cell = at(position, crossing);
      if (cell != null && other.isInBody(crossing)) {
        cells.add(cell);
      }
    }
    return cells;
  }

  /** What it makes of a name. */
  public Usage usage(String name, MatrixSide other) {
    Cell label = labelled(name);
    if (label == null) {
      return Usage.NOWHERE;
    }
    int position = position(label);
    if (!hasFigures(position, other)) {
      return Usage.ONLY_NAMED;
    } else if (sumsByFormulas(position, other)) {
      return Usage.SUMMED_BY_FORMULAS;
    }
    return equalsSums(position, other) ? Usage.EQUAL_TO_SUMS : Usage.AS_AN_ITEM;
  }

  boolean hasFigures(int position, MatrixSide other) {
    return figures(position, other).findAny().isPresent();
  }

  private Stream<Cell> figures(int position, MatrixSide other) {
    Stream<Cell> cells =
        isRows
            ? grid.row(position).stream()
                .filter(
                    cell ->
                        other.labels.containsKey(cell.column()) && other.isInBody(cell.column()))
            : other.labels.keySet().stream().map(row -> grid.cell(row, position));
    return cells.filter(cell -> cell != null && isData(cell));
  }

  /** Whether a row or column has figures, and is the sum of the others all along its length. */
  boolean holdsSums(int position, MatrixSide other) {
    return sumsByFormulas(position, other) || equalsSums(position, other);
  }

  /**
   * Whether formulas make it so. Where it meets a total of the other side, they may run either way.
   */
  boolean sumsByFormulas(int position, MatrixSide other) {
    return (isRows && grid.isInTotalsRow(position, layout.nameColumn()))
        || (figures(position, other)
                .allMatch(cell -> Totals.sumsUp(cell, isRows) || Totals.sumsUp(cell, !isRows))
            && figures(position, other).anyMatch(cell -> Totals.sumsUp(cell, isRows)));
  }

  /** Whether its figures are so, however they came there. */
  boolean equalsSums(int position, MatrixSide other) {
    return hasFigures(position, other)
        && other.labels.keySet().stream()
            .filter(crossing -> other.isInBody(crossing) && !other.isTotalWord(crossing))
            .allMatch(crossing -> isSum(position, crossing))
        && figures(position, other)
            .noneMatch(cell -> Words.isMark(cell) || !Annotations.isData(cell));
  }

  /** How many of its rows or columns have figures, up to so many. */
  long countFilled(MatrixSide other, int most) {
    return labels.keySet().stream()
        .filter(position -> hasFigures(position, other))
        .limit(most)
        .count();
  }

  private boolean isSum(int position, int crossing) {
    double sum = 0;
    double sinceLastTotal = 0;
    for (int line : labels.keySet()) {
      if (line != position && isTotalWord(line)) {
        sinceLastTotal = line < position ? 0 : sinceLastTotal;
      } else if (line != position && isInBody(line)) {
        double amount = amount(line, crossing);
        sum += amount;
        sinceLastTotal += line < position ? amount : 0;
      }
    }
    double total = amount(position, crossing);
    return Totals.agree(total, sum) || (total != 0 && Totals.agree(total, sinceLastTotal));
  }

  private double amount(int position, int crossing) {
    Cell cell = at(position, crossing);
    return cell == null ? 0 : Annotations.amount(cell);
  }

  /** False for the columns before the names, which hold such things as row numbers. */
  boolean isInBody(int position) {
    return isRows || position > layout.nameColumn();
  }

  private boolean isTotalWord(int position) {
    Cell label = labels.get(position);
    return label != null
        && totalWords.computeIfAbsent(position, any -> Totals.isTotalWord(Names.of(label)));
  }

  private @Nullable Cell at(int position, int crossing) {
    return isRows ? grid.cell(position, crossing) : grid.cell(crossing, position);
  }
}
