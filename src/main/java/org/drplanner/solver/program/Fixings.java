package org.drplanner.solver.program;

import java.util.List;

/** For each subplan, whether it is fixed in, fixed out or still free. */
public final class Fixings {
  private final boolean[] fixed;
  private final boolean[] chosen;
  private int freeCount;

  public Fixings(int size) {
    fixed = new boolean[size];
    chosen = new boolean[size];
    freeCount = size;
  }

  public Fixings copy() {
    Fixings copy = new Fixings(fixed.length);
    System.arraycopy(fixed, 0, copy.fixed, 0, fixed.length);
    System.arraycopy(chosen, 0, copy.chosen, 0, fixed.length);
    copy.freeCount = freeCount;
    return copy;
  }

  public boolean isFree(int subplan) {
    return !fixed[subplan];
  }

  public int size() {
    return fixed.length;
  }

  public int freeCount() {
    return freeCount;
  }

  /** The plan of just the subplans that are fixed in. */
  public boolean[] chosen() {
    return chosen.clone();
  }

  /** The plan of every subplan that is not fixed out. */
  public boolean[] possible() {
    boolean[] possible = chosen.clone();
    for (int subplan = 0; subplan < possible.length; subplan++) {
      possible[subplan] |= !fixed[subplan];
    }
    return possible;
  }

  /** Does nothing to a subplan that is fixed already. */
  public void fix(int subplan, boolean in) {
    if (!fixed[subplan]) {
      fixed[subplan] = true;
      chosen[subplan] = in;
      freeCount--;
    }
  }

  /**
   * Fixes whatever a single rule forces, until nothing more follows.
   *
   * @return false if a rule cannot hold
   */
  boolean propagate(List<Row> rules) {
    int before;
    do {
      before = freeCount;
      for (Row rule : rules) {
        if (!propagate(rule)) {
          return false;
        }
      }
    } while (freeCount < before);
    return true;
  }

  private boolean propagate(Row row) {
    int[] subplans = row.columns();
    long[] weights = row.weights();
    long slack = row.limit();
    for (int k = 0; k < subplans.length; k++) {
      slack -= (fixed[subplans[k]] ? chosen[subplans[k]] : weights[k] < 0) ? weights[k] : 0;
    }
    for (int k = 0; k < subplans.length; k++) {
      if (Math.abs(weights[k]) > slack) {
        fix(subplans[k], weights[k] < 0);
      }
    }
    return slack >= 0;
  }
}
