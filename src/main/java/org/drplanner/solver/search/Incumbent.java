package org.drplanner.solver.search;

import org.jspecify.annotations.Nullable;

/** The best plan so far, and the judge of new ones. Figures are the selection's objective. */
public interface Incumbent {
  /** Keeps the plan if it is allowed and better. Any set of subplans may be offered. */
  void offer(boolean[] plan);

  boolean @Nullable [] best();

  /** Whether it has been offered an allowed plan that chooses something. */
  boolean hasFoundAPlan();

  /** A plan that is still of interest has an objective of at most this. It never rises. */
  long cutoff();

  /** A plan that a later objective might prefer has an objective of at most this. */
  long tieCutoff();

  /** Hears that no better plan has an objective under this. */
  void raiseBound(long bound);

  void countNode();

  /** Whether time or effort has run out. */
  boolean mustStop();
}
