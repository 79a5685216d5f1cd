package org.drplanner.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.drplanner.model.Numbers;
import org.drplanner.model.Rule;
import org.drplanner.model.Settings;
import org.drplanner.solver.program.Selection;
import org.drplanner.solver.program.Tally;
import org.jspecify.annotations.Nullable;

/** All that a plan must meet in one query: linear rules, minimums, and a cap on some measures. */
final class Conditions {
  private final int size;
  private final Formulas formulas;
  private final Set<Rule> waived;
  private final List<Restriction> restrictions = new ArrayList<>();
  private final List<Formulation.Minimum> minimums = new ArrayList<>();
  private final Map<Measure, BigDecimal> caps = new EnumMap<>(Measure.class);

  Conditions(Formulation formulation, Query query) {
    size = formulation.size();
    formulas = formulation.formulasFor(query);
    waived = query.waived();
    for (Restriction restriction : formulation.linearRules().restrictions()) {
      if (applies(restriction.rule())) {
        restrictions.add(restriction);
      }
    }
    for (Formulation.Minimum minimum : formulation.minimums()) {
      if (applies(minimum.rule())) {
        minimums.add(minimum);
      }
    }
    for (int effect : new TreeSet<>(query.covered())) {
      List<Integer> coverers = formulation.linearRules().coverers(effect);
      restrictions.add(Restriction.atLeastOne(Rule.mustCover(effect), coverers));
    }
    for (int subplan : new TreeSet<>(query.forcedIn())) {
      restrictions.add(Restriction.atLeastOne(Rule.decision(subplan), List.of(subplan)));
    }
    for (int subplan : new TreeSet<>(query.forcedOut())) {
      restrictions.add(Restriction.atMost(0, Rule.decision(subplan), List.of(subplan)));
    }
    Settings settings = formulation.valuation().problem().settings();
    budget(Rule.BUDGET, Measure.COST, settings.budget());
    budget(Rule.CAPITAL_BUDGET, Measure.CAPITAL_COST, settings.capitalBudget());
    for (Map.Entry<Measure, BigDecimal> cap : query.caps().entrySet()) {
      cap(cap.getKey(), cap.getKey().signed(cap.getValue()));
    }
  }

  Formulas formulas() {
    return formulas;
  }

  /** Adds a limit on a measure, signed so that less is better. */
  void cap(Measure measure, BigDecimal limit) {
    caps.put(measure, limit.min(caps.getOrDefault(measure, limit)));
  }

  Selection minimising(Formula objective) {
    List<Tally> rules = new ArrayList<>();
    for (Restriction restriction : restrictions) {
      rules.add(restriction.scaled());
    }
    for (Formulation.Minimum minimum : minimums) {
      rules.add(minimum.formula().atMost(minimum.limit()));
    }
    for (Map.Entry<Measure, BigDecimal> cap : caps.entrySet()) {
      rules.add(formulas.of(cap.getKey()).atMost(cap.getValue()));
    }
    return new Selection(size, objective.tally(), rules, formulas.charges());
  }

  boolean holdFor(boolean[] chosen) {
    for (Restriction restriction : restrictions) {
      if (!restriction.holdsFor(chosen)) {
        return false;
      }
    }
    for (Formulation.Minimum minimum : minimums) {
      if (minimum.formula().read(chosen).compareTo(minimum.limit()) > 0) {
        return false;
      }
    }
    for (Map.Entry<Measure, BigDecimal> cap : caps.entrySet()) {
      if (formulas.of(cap.getKey()).read(chosen).compareTo(cap.getValue()) > 0) {
        return false;
      }
    }
    return true;
  }

  private void budget(Rule rule, Measure measure, @Nullable BigDecimal amount) {
    if (amount != null && applies(rule)) {
      cap(measure, amount.add(Numbers.MONEY_TOLERANCE));
    }
  }

  // A record's first hashCode is slow to link, and the first query waives nothing.
  private boolean applies(Rule rule) {
    return waived.isEmpty() || !waived.contains(rule);
  }
}
