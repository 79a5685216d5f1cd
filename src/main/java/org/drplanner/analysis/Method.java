package org.drplanner.analysis;

/** A way to choose the plan (the paper's section 4.3). */
public enum Method {
  EXACT,
  THREE_PHASE,
  /** Brute force with termination: stops after five improving plans or 20,000 nodes. */
  BFT,
  /** Runs the other three and the LP relaxation, and recommends the exact plan. */
  COMPARE
}
