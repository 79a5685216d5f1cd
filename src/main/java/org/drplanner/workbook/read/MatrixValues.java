package org.drplanner.workbook.read;

import java.util.BitSet;
import java.util.List;
import org.drplanner.model.SparseRow;
import org.drplanner.workbook.cells.Grid;

/**
 * A matrix that has been read.
 *
 * @param cells one row for each owner: the item of the schema's rows or, in matrix E, the subplan
 * @param faulty the owners that have a cell which was reported
 * @param filled the owners that have any cell filled in, if only with a 0
 */
record MatrixValues(
    Grid grid,
    List<SparseRow> cells,
    MatrixLines owners,
    BitSet faulty,
    BitSet filled,
    TablePlace place) {

  boolean isEmpty() {
    return faulty.isEmpty() && cells.stream().allMatch(row -> row.size() == 0);
  }

  /** Whether an owner has no cell, and no error explains why. */
  boolean hasNothingFor(int owner) {
    return cells.get(owner).size() == 0 && !faulty.get(owner) && !owners.isMisspelt(owner);
  }
}
