package org.drplanner.solver;

/** A figure of a plan that a query can optimise or cap. */
public enum Measure {
  VALUE(true),
  COST(false),
  COST_WITHOUT_TESTING(false),
  TEST_COST(false),
  TEST_HOURS(false),
  EFFECTS_COVERED(true),
  /** The sum over the chosen subplans of reliability minus the floor. */
  RELIABILITY_SURPLUS(true);

  private final boolean moreIsBetter;

  Measure(boolean moreIsBetter) {
    this.moreIsBetter = moreIsBetter;
  }

  public boolean moreIsBetter() {
    return moreIsBetter;
  }
}
