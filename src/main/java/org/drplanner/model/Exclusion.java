package org.drplanner.model;

import java.util.List;

/** Subplans, each named once, of which at most one is chosen: the paper's M_q. */
public record Exclusion(String name, List<Integer> subplans) {
  public Exclusion {
    subplans = List.copyOf(subplans);
  }
}
