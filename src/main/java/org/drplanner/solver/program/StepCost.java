package org.drplanner.solver.program;

/**
 * What one resource costs where that is not a plain sum over the chosen subplans: {@code price} for
 * each started {@code unit} of use beyond what is free.
 *
 * @param use each subplan's amount, with what is free as its limit
 * @param shared whether the use is the largest amount among the chosen, not their sum
 */
public record StepCost(Row use, boolean shared, long unit, long price) {
  public long units(long used) {
    return used <= use.limit() ? 0 : (used - use.limit() + unit - 1) / unit;
  }

  public long cost(long used) {
    return price * units(used);
  }

  public long used(boolean[] chosen) {
    if (!shared) {
      return use.sum(chosen);
    }
    long largest = 0;
    for (int k = 0; k < use.size(); k++) {
      largest = chosen[use.columns()[k]] ? Math.max(largest, use.weights()[k]) : largest;
    }
    return largest;
  }
}
