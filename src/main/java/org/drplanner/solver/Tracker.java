package org.drplanner.solver;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.drplanner.model.Plan;

/** What one query has found and spent, over all its objectives. */
final class Tracker {
  private final Query query;
  private final Set<Plan> plans = new LinkedHashSet<>();
  private long nodes;

  Tracker(Query query) {
    this.query = query;
  }

  static Plan planOf(boolean[] chosen) {
    List<Integer> subplans = new ArrayList<>();
    for (int subplan = 0; subplan < chosen.length; subplan++) {
      if (chosen[subplan]) {
        subplans.add(subplan);
      }
    }
    return new Plan(subplans);
  }

  void found(boolean[] chosen) {
    Plan plan = planOf(chosen);
    // Choosing nothing is no find, and must not use up a limited search.
    if (!plan.subplans().isEmpty()) {
      plans.add(plan);
    }
  }

  boolean hasFoundAPlan() {
    return !plans.isEmpty();
  }

  void countNode() {
    nodes++;
  }

  boolean isSpent() {
    return nodes >= query.effort().nodes()
        || plans.size() >= query.effort().improvingPlans()
        || query.deadline().passed();
  }

  long nodes() {
    return nodes;
  }

  List<Plan> plans() {
    return List.copyOf(plans);
  }
}
