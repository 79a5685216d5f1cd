package org.drplanner.analysis;

/** What a method found, and what it proved. */
public enum Status {
  /** A plan whose value and cost are both proven best. */
  OPTIMAL,
  /** An allowed plan, without that proof. */
  FEASIBLE,
  /** Proven: no plan is allowed. */
  INFEASIBLE,
  /** Neither a plan nor a proof that there is none. */
  UNKNOWN
}
