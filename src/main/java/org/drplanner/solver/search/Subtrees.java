package org.drplanner.solver.search;

import org.drplanner.solver.program.Fixings;

/** Takes over a node at which so much is fixed that a program of its own is quicker to search. */
interface Subtrees {
  /** Returns true once no plan of interest is left within the fixings. */
  boolean settle(Fixings fixings, WarmStart warm);
}
