package org.drplanner.solver.program;

import java.util.Arrays;
import java.util.List;

/**
 * A figure of a plan, with a limit: a row over the subplans, less what the plan gains on some
 * stakes.
 *
 * @param charged whether it is money, to which every charge is added
 */
public record Tally(Row row, boolean charged, List<Stake> stakes) {
  public static Tally of(Row row) {
    return new Tally(row, false, List.of());
  }

  public Tally withLimit(long limit) {
    return new Tally(row.withLimit(limit), charged, stakes);
  }

  /** Whether the row is all there is to it. */
  public boolean isLinear() {
    return !charged && stakes.isEmpty();
  }

  /** Whether it says just that at most one of its subplans is chosen. */
  public boolean isPacking() {
    return isLinear() && row.isPacking();
  }

  /** Whether it says just that one subplan is chosen only with another. */
  public boolean isImplication() {
    return isLinear()
        && row.size() == 2
        && row.limit() == 0
        && row.weights()[0] == -row.weights()[1];
  }

  /** The same whatever the limit. */
  long key() {
    long key =
        (long) Arrays.hashCode(row.columns()) << Integer.SIZE ^ Arrays.hashCode(row.weights());
    return stakes.isEmpty() ? key : ~key + stakes.get(0).key() + stakes.size();
  }

  long beforeCharges(boolean[] chosen) {
    return row.sum(chosen) - gain(chosen);
  }

  /** Never less than the plan's true gain on the stakes. */
  long gain(boolean[] chosen) {
    long gain = 0;
    for (Stake stake : stakes) {
      double saved = stake.saved(chosen);
      gain += stake.roundedUp(saved) + stake.allowance(saved);
    }
    return gain;
  }
}
