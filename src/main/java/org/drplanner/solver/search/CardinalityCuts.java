package org.drplanner.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.drplanner.solver.program.IntegerProgram;
import org.drplanner.solver.program.Row;

/**
 * No more subplans fit a limit than the lightest ones that do. Where value follows cost closely,
 * this closes nearly the whole gap (Martello and Toth, 1997).
 */
final class CardinalityCuts implements Separator {
  private final List<Row> candidates = new ArrayList<>();

  CardinalityCuts(IntegerProgram program) {
    for (Row row : program.rules()) {
      if (!row.isPacking()) {
        addCandidate(row, program.subplanCount());
      }
    }
  }

  private void addCandidate(Row row, int subplanCount) {
    Row.Builder cut = new Row.Builder();
    long[] weights = new long[row.size()];
    int count = 0;
    for (int k = 0; k < row.size(); k++) {
      if (row.weights()[k] < 0) {
        return;
      }
      if (row.columns()[k] < subplanCount) {
        cut.add(row.columns()[k], 1);
        weights[count++] = row.weights()[k];
      }
    }
    Arrays.sort(weights, 0, count);
    int fitting = 0;
    for (long left = row.limit(); fitting < count && weights[fitting] <= left; fitting++) {
      left -= weights[fitting];
    }
    candidates.add(cut.atMost(fitting));
  }

  @Override
  public void separate(double[] point, List<Row> cuts) {
    for (Row candidate : candidates) {
      double sum = 0;
      for (int column : candidate.columns()) {
        sum += point[column];
      }
      if (sum > candidate.limit() + LEAST_VIOLATION) {
        cuts.add(candidate);
      }
    }
  }
}
