package org.drplanner.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.drplanner.model.Decision;
import org.drplanner.model.Delay;
import org.drplanner.model.Numbers;
import org.drplanner.model.Problem;
import org.drplanner.model.Rule;
import org.drplanner.model.Subplan;
import org.drplanner.model.Valuation;

/** The rules of a problem that are linear in its subplans. None depends on an estimate. */
final class LinearRules {
  private final Valuation valuation;
  private final Problem problem;
  private final List<List<Integer>> coverers = new ArrayList<>();
  private final List<Restriction> restrictions = new ArrayList<>();

  LinearRules(Valuation valuation, List<Demand> demands) {
    this.valuation = valuation;
    problem = valuation.problem();
    for (int effect = 0; effect < problem.effects().size(); effect++) {
      coverers.add(new ArrayList<>());
    }
    for (int subplan = 0; subplan < size(); subplan++) {
      for (int effect : subplan(subplan).effects()) {
        coverers(effect).add(subplan);
      }
    }

    coverage();
    exclusions();
    reliabilityFloor();
    decisions();
    needs();
    limits(demands);
    yearlyBudget();
    recoveryTimes();
  }

  List<Restriction> restrictions() {
    return restrictions;
  }

  List<Integer> coverers(int effect) {
    return coverers.get(effect);
  }

  /** How far each subplan's reliability is under the floor. */
  Sum reliabilityShortfall() {
    BigDecimal floor = problem.settings().reliabilityFloor();
    return Sum.over(size(), s -> floor.subtract(valuation.reliability(s)));
  }

  /** An effect has a subplan if it must be covered, and no second unless overlap is allowed. */
  private void coverage() {
    for (int effect = 0; effect < coverers.size(); effect++) {
      if (coverers(effect).size() > 1 && !problem.settings().allowOverlap()) {
        restrictions.add(Restriction.atMost(1, Rule.oneSubplanPerEffect(effect), coverers(effect)));
      }
      if (problem.effects().get(effect).mustCover()) {
        restrictions.add(Restriction.atLeastOne(Rule.mustCover(effect), coverers(effect)));
      }
    }
  }

  /** At most one subplan of an exclusion group is in. */
  private void exclusions() {
    for (int group = 0; group < problem.exclusions().size(); group++) {
      restrictions.add(
          Restriction.atMost(1, Rule.exclusion(group), problem.exclusions().get(group).subplans()));
    }
  }

  /** The chosen subplans are reliable enough on average. */
  private void reliabilityFloor() {
    restrictions.add(
        Restriction.of(Rule.RELIABILITY_FLOOR, reliabilityShortfall(), Numbers.TOLERANCE));
  }

  /** A required subplan is in, and a forbidden one is out. */
  private void decisions() {
    for (int subplan = 0; subplan < size(); subplan++) {
      Decision decision = subplan(subplan).decision();
      if (decision == Decision.REQUIRE) {
        restrictions.add(Restriction.atLeastOne(Rule.decision(subplan), List.of(subplan)));
      } else if (decision == Decision.FORBID) {
        restrictions.add(Restriction.atMost(0, Rule.decision(subplan), List.of(subplan)));
      }
    }
  }

  /**
   * No more of a resource is needed than can be had. Whole units have a whole limit, so rounding up
   * changes nothing.
   */
  private void limits(List<Demand> demands) {
    for (int resource = 0; resource < demands.size(); resource++) {
      Demand demand = demands.get(resource);
      BigDecimal limit = demand.resource().limit();
      if (limit == null) {
        continue;
      }
      BigDecimal most = limit.add(Numbers.TOLERANCE);
      restrictions.add(
          demand.resource().reusable()
              ? Restriction.of(
                  Rule.limit(resource),
                  demand
                      .uses()
                      .map(use -> use.compareTo(most) > 0 ? BigDecimal.ONE : BigDecimal.ZERO),
                  BigDecimal.ZERO)
              : Restriction.of(Rule.limit(resource), demand.uses(), most));
    }
  }

  /** Each year's running costs fit the yearly budget. */
  private void yearlyBudget() {
    BigDecimal budget = problem.settings().yearlyBudget();
    for (int year = 0; budget != null && year < valuation.costYears(); year++) {
      int index = year;
      restrictions.add(
          Restriction.of(
              Rule.YEARLY_BUDGET,
              Sum.over(size(), s -> valuation.costInYear(s, index)),
              budget.add(Numbers.MONEY_TOLERANCE)));
    }
  }

  /** Where recovery times are enforced, a slow subplan is chosen only behind a fast one. */
  private void recoveryTimes() {
    if (!problem.settings().enforceRecoveryTimes()) {
      return;
    }
    List<Integer> inexcusable = new ArrayList<>();
    for (int subplan = 0; subplan < size(); subplan++) {
      Set<List<Integer>> excuses = new LinkedHashSet<>();
      for (Delay delay : valuation.delays(subplan)) {
        excuses.add(delay.excusedBy());
      }
      if (excuses.contains(List.<Integer>of())) {
        inexcusable.add(subplan);
      } else {
        for (List<Integer> faster : excuses) {
          restrictions.add(Restriction.onlyWithOneOf(Rule.RECOVERY_TIMES, subplan, faster));
        }
      }
    }
    restrictions.add(Restriction.atMost(0, Rule.RECOVERY_TIMES, inexcusable));
  }

  /** A chosen subplan has every subplan that it needs. */
  private void needs() {
    for (int subplan = 0; subplan < size(); subplan++) {
      for (int needed : subplan(subplan).needs()) {
        if (needed != subplan) {
          restrictions.add(
              Restriction.onlyWithOneOf(Rule.needs(subplan), subplan, List.of(needed)));
        }
      }
    }
  }

  private int size() {
    return problem.subplans().size();
  }

  private Subplan subplan(int index) {
    return problem.subplans().get(index);
  }
}
