package org.drplanner.solver.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Minimise {@code offset + step × objective·x} over {@code 0 ≤ x ≤ upper}, subject to the rows. The
 * first columns are the free subplans, and the next count what the step costs buy. The last, the
 * only ones that need not be whole, are each at most a share that the subplans save.
 *
 * @param subplans the subplan behind each of the first columns
 * @param keys for each whole column, like a row's key
 * @param rules the rows that come from the selection's rules
 * @param purchases the rows that tie what is bought to the subplans
 * @param shares the function that limits each of the last columns
 */
@SuppressWarnings("ArrayRecordComponent")
public record IntegerProgram(
    Fixings fixings,
    int[] subplans,
    long[] upper,
    long[] keys,
    Row objective,
    long step,
    long offset,
    List<Row> rules,
    List<Row> purchases,
    List<SavedShare> shares) {

  public int columnCount() {
    return upper.length;
  }

  public int subplanCount() {
    return subplans.length;
  }

  /** How many columns take whole numbers, which is also the first share's column. */
  public int wholeCount() {
    return upper.length - shares.size();
  }

  /** The column of a subplan, or a negative number if it is fixed. */
  public int columnOf(int subplan) {
    return Arrays.binarySearch(subplans, subplan);
  }

  public SavedShare share(int column) {
    return shares.get(column - wholeCount());
  }

  /** Whether all the row's columns take whole numbers, so that it may be rounded. */
  public boolean isWhole(Row row) {
    return row.isWithin(wholeCount());
  }

  public List<Row> rows() {
    List<Row> rows = new ArrayList<>(rules);
    rows.addAll(purchases);
    return rows;
  }

  /** For a row that rounds a use up to whole units, its last column, which counts them; else -1. */
  public int poolColumn(Row row) {
    int last = row.size() - 1;
    return last >= 0
            && row.columns()[last] >= subplans.length
            && isWhole(row)
            && row.weights()[last] < -1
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
