package org.drplanner.workbook.read.input;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.drplanner.model.SparseRow;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.TablePlace;
import org.drplanner.workbook.read.table.SheetTable;
import org.drplanner.workbook.read.table.StatedUnit;
import org.jspecify.annotations.Nullable;

/**
 * A matrix that has been read.
 *
 * @param cells one row for each owner: the item of the schema's rows or, in matrix E, the subplan
 * @param faulty the owners that have a cell which was reported
 * @param filled the owners that have any cell filled in, if only with a 0
 * @param units what is stated for the figure in a row and a column of the sheet
 * @param conversions the units that figures were converted from
 */
public record MatrixValues(
    SheetTable table,
    List<SparseRow> cells,
    MatrixSide owners,
    MatrixSide others,
    BitSet faulty,
    BitSet filled,
    BiFunction<Integer, Integer, List<StatedUnit>> units,
    Set<String> conversions,
    TablePlace place) {

  public Grid grid() {
    return table.grid();
  }

  public boolean isEmpty() {
    return faulty.isEmpty() && cells.stream().allMatch(row -> row.size() == 0);
  }

  /** The cell where an owner meets an item of the other side, if it is filled. */
  public @Nullable Cell cell(int owner, int other) {
    int[] at = position(owner, other);
    return grid().cell(at[0], at[1]);
  }

  /** The units that are stated for that cell, filled or not. */
  public List<StatedUnit> unitsFor(int owner, int other) {
    int[] at = position(owner, other);
    return units.apply(at[0], at[1]);
  }

  /** Its row and its column, either of which is -1 if the matrix leaves that item out. */
  private int[] position(int owner, int other) {
    int one = owners.position(owner);
    int two = others.position(other);
    return owners.areRows() ? new int[] {one, two} : new int[] {two, one};
  }

  /** Whether an owner has no cell, and no error explains why. */
  public boolean hasNothingFor(int owner) {
    return cells.get(owner).size() == 0 && !faulty.get(owner) && !owners.isMisspelt(owner);
  }
}
