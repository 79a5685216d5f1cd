package org.drplanner.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.drplanner.model.Decision;
import org.drplanner.model.Numbers;
import org.drplanner.model.Problem;
import org.drplanner.model.Resource;
import org.drplanner.model.Rule;
import org.drplanner.model.SparseRow;
import org.drplanner.model.Subplan;
import org.drplanner.model.Valuation;
import org.drplanner.solver.program.Charge;

/**
 * A problem as linear rules and measures over the subplans: the paper's (1) to (8), and the
 * planner's rules.
 */
final class Formulation {
  private final Valuation valuation;
  private final Problem problem;
  private final List<List<Integer>> coverers = new ArrayList<>();
  private final List<Demand> demands = new ArrayList<>();
  private final List<Restriction> restrictions = new ArrayList<>();
  private final Map<Measure, Gauge> gauges = new EnumMap<>(Measure.class);
  private final List<Charge> charges = new ArrayList<>();

  Formulation(Valuation valuation) {
    this.valuation = valuation;
    problem = valuation.problem();
    index();
    measures();
    money();

    coverage();
    exclusions();
    reliabilityFloor();
    decisions();
    limits();
    yearlyBudget();
    recoveryTimes();
  }

  int size() {
    return problem.subplans().size();
  }

  /** Every rule but the budget, which is a cap on the cost. */
  List<Restriction> restrictions() {
    return restrictions;
  }

  BigDecimal costLimit() {
    return problem.settings().budget().add(Numbers.MONEY_TOLERANCE);
  }

  Gauge gauge(Measure measure) {
    return Objects.requireNonNull(gauges.get(measure));
  }

  List<Charge> charges() {
    return charges;
  }

  List<Demand> demands() {
    return demands;
  }

  List<Integer> coverers(int effect) {
    return coverers.get(effect);
  }

  /** An effect has at most one subplan, and exactly one if it must be covered. */
  private void coverage() {
    for (int effect = 0; effect < coverers.size(); effect++) {
      if (coverers(effect).size() > 1) {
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
        Restriction.of(
            Rule.RELIABILITY_FLOOR, gauge(Measure.RELIABILITY_SURPLUS).sum(), Numbers.TOLERANCE));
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
  private void limits() {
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
    for (int year = 0; budget != null && year < problem.years(); year++) {
      int index = year;
      restrictions.add(
          Restriction.of(
              Rule.YEARLY_BUDGET,
              each(s -> subplan(s).yearlyCosts().amountFor(index)),
              budget.add(Numbers.MONEY_TOLERANCE)));
    }
  }

  /** Where recovery times are enforced, no chosen subplan is too slow for a function. */
  private void recoveryTimes() {
    if (problem.settings().enforceRecoveryTimes()) {
      Sum tooSlow =
          each(s -> valuation.functionsTooSlowFor(s).isEmpty() ? BigDecimal.ZERO : BigDecimal.ONE);
      restrictions.add(Restriction.of(Rule.RECOVERY_TIMES, tooSlow, BigDecimal.ZERO));
    }
  }

  private void index() {
    for (int effect = 0; effect < problem.effects().size(); effect++) {
      coverers.add(new ArrayList<>());
    }
    for (Resource resource : problem.resources()) {
      demands.add(new Demand(resource, new Sum()));
    }
    for (int subplan = 0; subplan < size(); subplan++) {
      for (int effect : subplan(subplan).effects()) {
        coverers(effect).add(subplan);
      }
      SparseRow uses = subplan(subplan).uses();
      for (int k = 0; k < uses.size(); k++) {
        demands.get(uses.index(k)).uses().add(subplan, uses.amount(k));
      }
    }
  }

  private void measures() {
    BigDecimal floor = problem.settings().reliabilityFloor();
    gauges.put(Measure.VALUE, Gauge.of(each(s -> valuation.value(s).negate())));
    gauges.put(Measure.TEST_COST, Gauge.of(each(s -> subplan(s).testCost())));
    gauges.put(Measure.TEST_HOURS, Gauge.of(each(s -> subplan(s).testHours())));
    gauges.put(
        Measure.EFFECTS_COVERED,
        Gauge.of(each(s -> BigDecimal.valueOf(-subplan(s).effects().size()))));
    gauges.put(
        Measure.RELIABILITY_SURPLUS, Gauge.of(each(s -> floor.subtract(valuation.reliability(s)))));
  }

  // Both money measures share one scale, so that one set of charges serves both.
  private void money() {
    BigDecimal[] own = new BigDecimal[size()];
    for (int s = 0; s < own.length; s++) {
      own[s] = subplan(s).implementationCost().add(valuation.runningCost(s));
    }
    Scale money = new Scale();
    List<Demand> charged = new ArrayList<>();
    for (Demand demand : demands) {
      if (demand.isLinear()) {
        for (int k = 0; k < demand.uses().size(); k++) {
          int s = demand.uses().subplan(k);
          own[s] = own[s].add(demand.uses().weight(k).multiply(demand.resource().unitCost()));
        }
      } else {
        demand.fit(money);
        charged.add(demand);
      }
    }
    Sum cost = each(s -> own[s].add(subplan(s).testCost()));
    money.fit(cost.map(Demand.PROHIBITIVE::min));
    Sum net =
        each(
            s ->
                own[s]
                    .add(subplan(s).testCost())
                    .subtract(valuation.value(s).multiply(valuation.annuity())));
    gauges.put(Measure.COST, Gauge.ofMoney(cost, charged, money));
    gauges.put(Measure.COST_WITHOUT_TESTING, Gauge.ofMoney(each(s -> own[s]), charged, money));
    gauges.put(
        Measure.CAPITAL_COST,
        Gauge.ofMoney(
            each(s -> own[s].add(subplan(s).testCost()).subtract(valuation.runningCost(s))),
            charged,
            money));
    gauges.put(Measure.NET_BENEFIT, Gauge.ofMoney(net, charged, money));
    for (Demand demand : charged) {
      charges.add(demand.charge(money));
    }
  }

  private Sum each(IntFunction<BigDecimal> weight) {
    Sum sum = new Sum();
    for (int subplan = 0; subplan < size(); subplan++) {
      sum.add(subplan, weight.apply(subplan));
    }
    return sum;
  }

  private Subplan subplan(int index) {
    return problem.subplans().get(index);
  }
}
