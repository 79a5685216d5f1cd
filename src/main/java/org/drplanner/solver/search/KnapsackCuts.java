package org.drplanner.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.drplanner.solver.program.IntegerProgram;
import org.drplanner.solver.program.Row;
import org.jspecify.annotations.Nullable;

/**
 * Cuts on a limit such as the budget, which matter where value follows cost closely. One says that
 * no more subplans fit than the lightest ones that do (Martello and Toth, 1997). The others round
 * the row in units of one of its weights.
 */
final class KnapsackCuts implements Separator {
  private static final int UNITS_TRIED = 6;
  private static final int LONGEST_ROUNDED = 150;
  private static final double LEAST_DEPTH = 0.02;

  private final int subplanCount;
  private final List<Row> rows = new ArrayList<>();

  KnapsackCuts(IntegerProgram program) {
    subplanCount = program.subplanCount();
    for (Row row : program.rules()) {
      if (row.size() > 2 && heaviest(row) > 1 && program.isWhole(row)) {
        rows.add(row);
      }
    }
  }

  @Override
  public void separate(double[] point, List<Cut> cuts) {
    for (Row row : rows) {
      // A row with room for its heaviest column seldom gives a cut.
      if (row.excess(point) <= (double) -heaviest(row)) {
        continue;
      }
      Row count = countLimit(row);
      if (count != null && count.excess(point) > LEAST_VIOLATION) {
        cuts.add(new Cut(count, Cut.Recipe.NONE));
      } else if (row.size() <= LONGEST_ROUNDED) {
        addDeepestRounding(row, point, cuts);
      }
    }
  }

  private static long heaviest(Row row) {
    long heaviest = 0;
    for (long weight : row.weights()) {
      heaviest = Math.max(heaviest, Math.abs(weight));
    }
    return heaviest;
  }

  private @Nullable Row countLimit(Row row) {
    Row.Builder cut = new Row.Builder();
    long[] weights = new long[row.size()];
    int count = 0;
    for (int k = 0; k < row.size(); k++) {
      if (row.weights()[k] < 0) {
        return null;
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
    return cut.atMost(fitting);
  }

  private void addDeepestRounding(Row row, double[] point, List<Cut> cuts) {
    boolean[] mostlyIn = new boolean[row.size()];
    Set<Long> units = new LinkedHashSet<>();
    long lightest = Long.MAX_VALUE;
    for (int k = 0; k < row.size(); k++) {
      int column = row.columns()[k];
      mostlyIn[k] = column < subplanCount && point[column] > 0.5;
      lightest = Math.min(lightest, Math.abs(row.weights()[k]));
      if (column < subplanCount
          && Branching.isFractional(point[column])
          && units.size() < UNITS_TRIED) {
        units.add(Math.abs(row.weights()[k]));
      }
    }
    units.add(lightest);
    Row deepest = null;
    double best = LEAST_DEPTH;
    for (long unit : units) {
      for (boolean[] complemented : List.of(mostlyIn, new boolean[row.size()])) {
        Row cut = Rounding.of(row, complemented, unit);
        double depth = cut.excess(point) / length(cut);
        if (depth > best) {
          best = depth;
          deepest = cut;
        }
      }
    }
    if (deepest != null) {
      cuts.add(new Cut(deepest, Cut.Recipe.NONE));
    }
  }

  private static double length(Row cut) {
    double squares = 1e-9;
    for (long weight : cut.weights()) {
      squares += (double) weight * weight;
    }
    return Math.sqrt(squares);
  }
}
