package org.drplanner.analysis;

/** What a method found, and what it proved. */
public enum Status {
  /** A plan that is proven best in both figures of the goal. */
  OPTIMAL,
  /** An allowed plan, without that proof. */
  FEASIBLE,
  /** Proven: no plan is allowed. */
  INFEASIBLE,
  /** Neither a plan nor a proof that there is none. */
  UNKNOWN
}
