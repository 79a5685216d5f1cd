package org.drplanner.model;

/** What makes one allowed plan better than another: one figure, and a second to break ties. */
public enum Goal {
  MOST_PROTECTION(Criterion.VALUE, Criterion.COST),
  BEST_RETURN(Criterion.NET_BENEFIT, Criterion.COST),
  LOWEST_COST(Criterion.COST, Criterion.VALUE);

  private final Criterion first;
  private final Criterion second;

  Goal(Criterion first, Criterion second) {
    this.first = first;
    this.second = second;
  }

  public Criterion first() {
    return first;
  }

  public Criterion second() {
    return second;
  }
}
