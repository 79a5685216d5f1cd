package org.drplanner.solver.search;

/**
 * How much the bound has risen, on average for each unit moved, on branching each way on a
 * variable.
 */
final class PseudoCosts {
  private final double[] sums;
  private final int[] counts;
  private double totalSum = 1e-6;
  private int totalCount = 1;

  PseudoCosts(int variables) {
    sums = new double[2 * variables];
    counts = new int[sums.length];
  }

  void record(int variable, boolean up, double value, double rise) {
    double perUnit = Math.max(0, rise) / distance(up, value);
    sums[slot(variable, up)] += perUnit;
    counts[slot(variable, up)]++;
    totalSum += perUnit;
    totalCount++;
  }

  double expectedRise(int variable, boolean up, double value) {
    int slot = slot(variable, up);
    return distance(up, value)
        * (counts[slot] == 0 ? totalSum / totalCount : sums[slot] / counts[slot]);
  }

  int observations(int variable) {
    return Math.min(counts[slot(variable, false)], counts[slot(variable, true)]);
  }

  private static double distance(boolean up, double value) {
    return up ? Math.ceil(value) - value : value - Math.floor(value);
  }

  private static int slot(int variable, boolean up) {
    return 2 * variable + (up ? 1 : 0);
  }
}
