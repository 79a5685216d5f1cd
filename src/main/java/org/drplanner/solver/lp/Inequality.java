package org.drplanner.solver.lp;

/** One row, {@code Σ weights·x ≤ limit}, best scaled so that its largest weight is near 1. */
@SuppressWarnings("ArrayRecordComponent")
public record Inequality(int[] columns, double[] weights, double limit) {
  /** No point with every variable from 0 to 1 is further within the limit. */
  double mostSlack() {
    double slack = limit;
    for (double weight : weights) {
      slack -= Math.min(0, weight);
    }
    return Math.max(0, slack);
  }
}
