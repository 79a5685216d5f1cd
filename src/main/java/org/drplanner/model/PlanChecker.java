package org.drplanner.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The one judge: computes a plan's figures and tests every rule, in exact decimals. It shares only
 * the {@link Valuation} with the solver, so a fault in the solver's model or search cannot hide
 * here.
 */
public final class PlanChecker {
  private final Valuation valuation;
  private final Problem problem;
  private final Plan plan;
  private final int[] coverCounts;
  private final List<Purchase> purchases;
  private final List<BigDecimal> yearlyCosts;
  private final List<Rule> broken = new ArrayList<>();

  private PlanChecker(Valuation valuation, Plan plan) {
    this.valuation = valuation;
    this.problem = valuation.problem();
    this.plan = plan;
    coverCounts = new int[problem.effects().size()];
    plan.subplans().forEach(s -> subplan(s).effects().forEach(effect -> coverCounts[effect]++));
    purchases = shop();
    yearlyCosts =
        IntStream.range(0, valuation.costYears())
            .mapToObj(year -> sum(s -> valuation.costInYear(s, year)))
            .toList();
  }

  public static Assessment check(Valuation valuation, Plan plan) {
    return new PlanChecker(valuation, plan).assess();
  }

  private Assessment assess() {
    BigDecimal cost = cost();
    BigDecimal reliability = sum(valuation::reliability);
    BigDecimal count = BigDecimal.valueOf(plan.subplans().size());

    decisions();
    coverage();
    limits();
    exclusions();
    budgets(cost);
    reliabilityFloor(reliability, count);
    recoveryTimes();
    needs();
    minimumProtection();

    return new Assessment(
        plan,
        valuation.valueOf(plan),
        cost,
        sum(s -> subplan(s).testCost()),
        sum(s -> subplan(s).testHours()),
        count.signum() == 0 ? null : reliability.divide(count, MathContext.DECIMAL128),
        IntStream.range(0, coverCounts.length).filter(j -> coverCounts[j] > 0).boxed().toList(),
        purchases,
        yearlyCosts,
        broken);
  }

  /** A required subplan is in, and a forbidden one is out. */
  private void decisions() {
    for (int s = 0; s < problem.subplans().size(); s++) {
      Decision decision = subplan(s).decision();
      require(
          decision == Decision.OPEN || plan.contains(s) == (decision == Decision.REQUIRE),
          Rule.decision(s));
    }
  }

  /** An effect has a subplan if it must be covered, and no second unless overlap is allowed. */
  private void coverage() {
    for (int j = 0; j < coverCounts.length; j++) {
      require(
          coverCounts[j] <= 1 || problem.settings().allowOverlap(), Rule.oneSubplanPerEffect(j));
      require(coverCounts[j] > 0 || !problem.effects().get(j).mustCover(), Rule.mustCover(j));
    }
  }

  /** No more of a resource is needed than can be had. */
  private void limits() {
    for (Purchase purchase : purchases) {
      BigDecimal limit = problem.resources().get(purchase.resource()).limit();
      require(
          limit == null || purchase.need().compareTo(limit.add(Numbers.TOLERANCE)) <= 0,
          Rule.limit(purchase.resource()));
    }
  }

  /** At most one subplan of an exclusion group is in. */
  private void exclusions() {
    for (int q = 0; q < problem.exclusions().size(); q++) {
      long chosen = problem.exclusions().get(q).subplans().stream().filter(plan::contains).count();
      require(chosen <= 1, Rule.exclusion(q));
    }
  }

  /** The whole cost, the cost less running costs, and each year's running costs fit their caps. */
  private void budgets(BigDecimal cost) {
    Settings settings = problem.settings();
    require(fits(cost, settings.budget()), Rule.BUDGET);
    require(
        fits(cost.subtract(sum(valuation::runningCost)), settings.capitalBudget()),
        Rule.CAPITAL_BUDGET);
    require(
        yearlyCosts.stream().allMatch(year -> fits(year, settings.yearlyBudget())),
        Rule.YEARLY_BUDGET);
  }

  private static boolean fits(BigDecimal amount, @Nullable BigDecimal cap) {
    return cap == null || Numbers.withinMoneyLimit(amount, cap);
  }

  /** A chosen subplan has every subplan that it needs. */
  private void needs() {
    for (int s : plan.subplans()) {
      require(subplan(s).needs().stream().allMatch(plan::contains), Rule.needs(s));
    }
  }

  /** Each effect is protected at least as far as the planner asks. */
  private void minimumProtection() {
    for (int j = 0; j < coverCounts.length; j++) {
      BigDecimal least = problem.effects().get(j).minimumProtection();
      require(
          least == null
              || valuation.protection(j, plan).add(Numbers.TOLERANCE).compareTo(least) >= 0,
          Rule.minimumProtection(j));
    }
  }

  /** The chosen subplans are reliable enough on average. */
  private void reliabilityFloor(BigDecimal reliability, BigDecimal count) {
    BigDecimal shortfall =
        problem.settings().reliabilityFloor().multiply(count).subtract(reliability);
    require(shortfall.compareTo(Numbers.TOLERANCE) <= 0, Rule.RELIABILITY_FLOOR);
  }

  /** Where recovery times are enforced, no chosen subplan is too slow for a function. */
  private void recoveryTimes() {
    require(
        !problem.settings().enforceRecoveryTimes()
            || plan.subplans().stream()
                .allMatch(s -> valuation.functionsKeptWaiting(s, plan).isEmpty()),
        Rule.RECOVERY_TIMES);
  }

  private BigDecimal cost() {
    BigDecimal own = sum(valuation::ownCost);
    return purchases.stream().map(Purchase::cost).reduce(own, BigDecimal::add);
  }

  private List<Purchase> shop() {
    Map<Integer, List<Integer>> users = new TreeMap<>();
    for (int s : plan.subplans()) {
      SparseRow uses = subplan(s).uses();
      for (int i = 0; i < uses.size(); i++) {
        users.computeIfAbsent(uses.index(i), unused -> new ArrayList<>()).add(s);
      }
    }
    return users.entrySet().stream()
        .map(entry -> purchase(entry.getKey(), entry.getValue()))
        .toList();
  }

  private Purchase purchase(int index, List<Integer> users) {
    Resource resource = problem.resources().get(index);
    BigDecimal use = BigDecimal.ZERO;
    for (int s : users) {
      BigDecimal amount = subplan(s).uses().amountFor(index);
      use = resource.reusable() ? use.max(amount) : use.add(amount);
    }
    BigDecimal bought = resource.boughtFor(use);
    return new Purchase(
        index, use, resource.needFor(use), bought, bought.multiply(resource.unitCost()), users);
  }

  private BigDecimal sum(IntFunction<BigDecimal> figure) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int s : plan.subplans()) {
      sum = sum.add(figure.apply(s));
    }
    return sum;
  }

  private Subplan subplan(int index) {
    return problem.subplans().get(index);
  }

  private void require(boolean holds, Rule rule) {
    if (!holds) {
      broken.add(rule);
    }
  }
}
