package org.drplanner.solver.search;

/** How much of the engine a search uses. Each gives the same optimum, given the time. */
public enum Tactics {
  /** Choco's propagation of the rows alone. */
  NO_BOUND,
  /** A textbook branch and bound on the LP relaxation. */
  PLAIN,
  /** Every cut, fixing and restart, but no heuristic that could hide a fault in them. */
  PROOF_ONLY,
  FULL;

  boolean isBeyondTextbook() {
    return this == PROOF_ONLY || this == FULL;
  }
}
