package org.drplanner.model;

import java.util.Collections;
import java.util.List;
import java.util.TreeSet;

/** A set of chosen subplans, by rising index. */
public record Plan(List<Integer> subplans) {
  public static final Plan EMPTY = new Plan(List.of());

  public Plan {
    subplans = List.copyOf(new TreeSet<>(subplans));
  }

  public static Plan of(Integer... subplans) {
    return new Plan(List.of(subplans));
  }

  public boolean contains(int subplan) {
    return Collections.binarySearch(subplans, subplan) >= 0;
  }

  /** The subplans of this plan that the other lacks. */
  public List<Integer> without(Plan other) {
    return subplans.stream().filter(subplan -> !other.contains(subplan)).toList();
  }
}
