package org.drplanner.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.drplanner.model.Rule;
import org.drplanner.solver.program.Selection;
import org.drplanner.solver.program.Tally;

/** All that a plan must meet in one query: linear rules, and a cap on some measures. */
final class Conditions {
  private final Formulation formulation;
  private final List<Restriction> restrictions = new ArrayList<>();
  private final Map<Measure, BigDecimal> caps = new EnumMap<>(Measure.class);

  Conditions(Formulation formulation, Query query) {
    this.formulation = formulation;
    for (Restriction restriction : formulation.restrictions()) {
      if (query.waived().isEmpty() || !query.waived().contains(restriction.rule())) {
        restrictions.add(restriction);
      }
    }
    for (int effect : new TreeSet<>(query.covered())) {
      restrictions.add(
          Restriction.atLeastOne(Rule.mustCover(effect), formulation.coverers(effect)));
    }
    for (int subplan : new TreeSet<>(query.forcedIn())) {
      restrictions.add(Restriction.atLeastOne(Rule.decision(subplan), List.of(subplan)));
    }
    for (int subplan : new TreeSet<>(query.forcedOut())) {
      restrictions.add(Restriction.atMost(0, Rule.decision(subplan), List.of(subplan)));
    }
    if (query.waived().isEmpty() || !query.waived().contains(Rule.BUDGET)) {
      cap(Measure.COST, formulation.costLimit());
    }
    for (Map.Entry<Measure, BigDecimal> cap : query.caps().entrySet()) {
      cap(cap.getKey(), cap.getKey().signed(cap.getValue()));
    }
  }

  /** Adds a limit on a measure, signed so that less is better. */
  void cap(Measure measure, BigDecimal limit) {
    caps.put(measure, limit.min(caps.getOrDefault(measure, limit)));
  }

  Selection minimising(Gauge objective) {
    List<Tally> rules = new ArrayList<>();
    for (Restriction restriction : restrictions) {
      rules.add(restriction.scaled());
    }
    for (Map.Entry<Measure, BigDecimal> cap : caps.entrySet()) {
      rules.add(formulation.gauge(cap.getKey()).atMost(cap.getValue()));
    }
    return new Selection(formulation.size(), objective.tally(), rules, formulation.charges());
  }

  boolean holdFor(boolean[] chosen) {
    for (Restriction restriction : restrictions) {
      if (!restriction.holdsFor(chosen)) {
        return false;
      }
    }
    for (Map.Entry<Measure, BigDecimal> cap : caps.entrySet()) {
      if (formulation.gauge(cap.getKey()).read(chosen).compareTo(cap.getValue()) > 0) {
        return false;
      }
    }
    return true;
  }
}
