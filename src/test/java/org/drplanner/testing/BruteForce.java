package org.drplanner.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.drplanner.model.Assessment;
import org.drplanner.model.Numbers;
import org.drplanner.model.Plan;
import org.drplanner.model.PlanChecker;
import org.drplanner.model.Problem;
import org.drplanner.model.Rule;
import org.drplanner.model.Valuation;

/**
 * The right answers for a small problem, from trying every set of subplans. The checker supplies
 * the last digits, but a set counts only once the {@link Reference} has given it the same value,
 * cost and broken rules.
 */
public final class BruteForce {
  private final Valuation valuation;
  private final Problem problem;
  private final Reference reference;
  private final List<Assessment> plans = new ArrayList<>();

  public BruteForce(Valuation valuation) {
    this.valuation = valuation;
    problem = valuation.problem();
    reference = new Reference(problem);
    extend(0, new ArrayList<>());
  }

  /** Every plan, allowed or not, but for those that overlap where that is never allowed. */
  public List<Assessment> plans() {
    return plans;
  }

  /** The plans that break no rule but these. */
  public List<Assessment> allowedWaiving(Collection<Rule> waived) {
    return plans.stream().filter(plan -> waived.containsAll(plan.brokenRules())).toList();
  }

  /** The best allowed plan under the problem's goal. */
  public Optional<Assessment> best() {
    return bestForGoal(allowedWaiving(Set.of()));
  }

  public Optional<Assessment> bestForGoal(List<Assessment> candidates) {
    return switch (problem.settings().goal()) {
      case MOST_PROTECTION -> bestOf(candidates);
      case BEST_RETURN ->
          candidates.stream()
              .max(Comparator.comparing(this::netBenefit))
              .flatMap(top -> cheapest(candidates, plan -> sameReturn(plan, top)));
      case LOWEST_COST ->
          cheapest(candidates, plan -> true)
              .flatMap(
                  low ->
                      bestOf(
                          candidates.stream()
                              .filter(plan -> Numbers.sameCost(plan.cost(), low.cost()))
                              .toList()));
    };
  }

  /** Highest value and, among equal values, lowest cost. */
  public static Optional<Assessment> bestOf(List<Assessment> candidates) {
    return candidates.stream()
        .map(Assessment::value)
        .max(Comparator.naturalOrder())
        .flatMap(top -> cheapest(candidates, plan -> Numbers.sameValue(plan.value(), top)));
  }

  public BigDecimal netBenefit(Assessment plan) {
    return benefit(plan).subtract(plan.cost());
  }

  public boolean sameReturn(Assessment one, Assessment other) {
    BigDecimal slack = benefit(one).max(benefit(other)).movePointLeft(9);
    return netBenefit(one).subtract(netBenefit(other)).abs().compareTo(slack) <= 0;
  }

  private BigDecimal benefit(Assessment plan) {
    return plan.value().multiply(BigDecimal.valueOf(reference.yearsOfBenefit()));
  }

  private static Optional<Assessment> cheapest(List<Assessment> plans, Predicate<Assessment> test) {
    return plans.stream().filter(test).min(Comparator.comparing(Assessment::cost));
  }

  private void extend(int next, List<Integer> chosen) {
    if (next == problem.subplans().size()) {
      plans.add(confirmed(PlanChecker.check(valuation, new Plan(chosen))));
      return;
    }
    extend(next + 1, chosen);
    List<Integer> effects = problem.subplans().get(next).effects();
    if (problem.settings().allowOverlap()
        || chosen.stream()
            .allMatch(s -> Collections.disjoint(effects, problem.subplans().get(s).effects()))) {
      chosen.add(next);
      extend(next + 1, chosen);
      chosen.remove(chosen.size() - 1);
    }
  }

  private Assessment confirmed(Assessment checked) {
    List<Integer> plan = checked.plan().subplans();
    double value = reference.value(plan);
    if (Math.abs(checked.value().doubleValue() - value) > 1e-12 * value
        || checked.cost().compareTo(reference.cost(plan)) != 0
        || !Set.copyOf(checked.brokenRules()).equals(reference.broken(plan))) {
      throw new AssertionError(
          "The reference gives value %s, cost %s and %s for %s"
              .formatted(value, reference.cost(plan), reference.broken(plan), checked));
    }
    return checked;
  }
}
