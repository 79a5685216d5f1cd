package org.drplanner.solver.search;

import org.jspecify.annotations.Nullable;

/** The best plan so far, and the judge of new ones. Figures are the selection's objective. */
public interface Incumbent {
  /** Keeps the plan if it is allowed and better. Any set of subplans may be offered. */
  void offer(boolean[] plan);

  boolean @Nullable [] best();

  /** A better plan has an objective of at most this. */
  long cutoff();

  /** A plan that a later objective might prefer has an objective of at most this. */
  long tieCutoff();

  /** Hears that no better plan has an objective under this. */
  void raiseBound(long bound);

  void countNode();

  /** Whether time or effort has run out. */
  boolean mustStop();
}
