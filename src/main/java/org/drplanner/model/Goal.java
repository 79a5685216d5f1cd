package org.drplanner.model;

/** What makes one allowed plan better than another. */
public enum Goal {
  /** The highest value, then the lowest cost. */
  MOST_PROTECTION,
  /** The highest net benefit, then the lowest cost. */
  BEST_RETURN,
  /** The lowest cost, then the highest value. */
  LOWEST_COST
}
