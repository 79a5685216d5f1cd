package org.drplanner.solver.program;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Minimise {@code offset + step × objective·x} over whole numbers {@code 0 ≤ x ≤ upper}, subject to
 * the rows. The first columns are the free subplans; the others count what the charges buy.
 *
 * @param subplans the subplan behind each of the first columns
 * @param rules the rows that come from the selection's rules
 * @param purchases the rows that tie the other columns to the subplans
 */
@SuppressWarnings("ArrayRecordComponent")
public record IntegerProgram(
    Fixings fixings,
    int[] subplans,
    long[] upper,
    Row objective,
    long step,
    long offset,
    List<Row> rules,
    List<Row> purchases) {

  public int columnCount() {
    return upper.length;
  }

  public int subplanCount() {
    return subplans.length;
  }

  public List<Row> rows() {
    List<Row> rows = new ArrayList<>(rules);
    rows.addAll(purchases);
    return rows;
  }

  /** For a row that rounds a use up to whole units, its last column, which counts them; else -1. */
  public int poolColumn(Row row) {
    int last = row.size() - 1;
    return last >= 0 && row.columns()[last] >= subplans.length && row.weights()[last] < -1
        ? row.columns()[last]
        : -1;
  }

  /** The largest {@code objective·x} that keeps the selection's objective within this limit. */
  public long toOwnScale(long limit) {
    return Math.floorDiv(limit - offset, step);
  }

  /** The selection's objective for this {@code objective·x}. */
  public long toSelectionScale(long sum) {
    return offset + step * sum;
  }

  /** The whole plan in which these columns are chosen. */
  public boolean[] plan(IntPredicate chosenColumn) {
    boolean[] plan = fixings.chosen();
    for (int column = 0; column < subplans.length; column++) {
      plan[subplans[column]] = chosenColumn.test(column);
    }
    return plan;
  }
}
