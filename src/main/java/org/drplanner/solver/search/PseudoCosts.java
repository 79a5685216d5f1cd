package org.drplanner.solver.search;

import java.util.HashMap;
import java.util.Map;

/**
 * How much the bound has risen, on average for each unit moved, on branching each way on a column.
 * All the trees of one search share them.
 */
final class PseudoCosts {
  /** What was seen of one column: down first, then up. */
  final class History {
    private final double[] sums = new double[2];
    private final int[] counts = new int[2];

    void record(boolean up, double value, double rise) {
      double perUnit = Math.max(0, rise) / distance(up, value);
      sums[up ? 1 : 0] += perUnit;
      counts[up ? 1 : 0]++;
      totalSum += perUnit;
      totalCount++;
    }

    double expectedRise(boolean up, double value) {
      int side = up ? 1 : 0;
      return distance(up, value)
          * (counts[side] == 0 ? totalSum / totalCount : sums[side] / counts[side]);
    }

    int observations() {
      return Math.min(counts[0], counts[1]);
    }
  }

  private final Map<Long, History> histories = new HashMap<>();
  private double totalSum = 1e-6;
  private int totalCount = 1;

  int count() {
    return totalCount;
  }

  History of(long columnKey) {
    return histories.computeIfAbsent(columnKey, unused -> new History());
  }

  private static double distance(boolean up, double value) {
    return up ? Math.ceil(value) - value : value - Math.floor(value);
  }
}
