package org.drplanner.solver.search;

import java.util.List;

/** Finds rows that every plan meets and that a fractional point breaks. */
interface Separator {
  /** How far a point must break a cut, in units of a column, for the cut to be worth adding. */
  double LEAST_VIOLATION = 0.01;

  void separate(double[] point, List<Cut> cuts);

  /** Makes a cut by each of these recipes that is its own and still applies. */
  default void follow(List<Cut.Recipe> recipes, List<Cut> cuts) {}
}
