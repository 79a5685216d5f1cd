package org.drplanner.model;

/** What the planner has already settled about a subplan. */
public enum Decision {
  OPEN,
  REQUIRE,
  FORBID
}
