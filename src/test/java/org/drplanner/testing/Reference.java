package org.drplanner.testing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.drplanner.model.Decision;
import org.drplanner.model.Disaster;
import org.drplanner.model.Effect;
import org.drplanner.model.Problem;
import org.drplanner.model.Resource;
import org.drplanner.model.Rule;
import org.drplanner.model.Settings;
import org.drplanner.model.Subplan;

/**
 * A second judge of a plan, which reads only the typed figures and calls none of the model's
 * formulas. It finds what is saved by trying every pattern of working and failing subplans.
 */
public final class Reference {
  private static final BigDecimal MONEY_SLACK = new BigDecimal("0.000001");
  private static final BigDecimal SLACK = new BigDecimal("0.000000001");

  private final Problem problem;
  private final Settings settings;
  private final Map<List<Object>, Double> means = new HashMap<>();

  public Reference(Problem problem) {
    if (!problem.vendors().isEmpty()) {
      throw new IllegalArgumentException("Lock-out has a judge of its own");
    }
    this.problem = problem;
    settings = problem.settings();
  }

  public double value(List<Integer> plan) {
    double value = 0;
    for (int s : plan) {
      value += subplan(s).value() == null ? 0 : subplan(s).value().doubleValue() * works(s);
    }
    List<Integer> saving = those(plan, s -> subplan(s).value() == null);
    for (int j = 0; j < problem.effects().size(); j++) {
      BigDecimal own = problem.effects().get(j).likelihood();
      value += own == null ? 0 : own.doubleValue() * impact(j) * protection(j, saving);
      for (int i = 0; i < problem.disasters().size(); i++) {
        value += saved(i, j, saving);
      }
    }
    return value;
  }

  /** What the plan saves of the loss that one disaster brings by one effect. */
  public double saved(int disaster, int effect, List<Integer> plan) {
    Disaster cause = problem.disasters().get(disaster);
    if (problem.effects().get(effect).likelihood() != null || !cause.effects().has(effect)) {
      return 0;
    }
    double times =
        cause.likelihood().doubleValue() * cause.effects().amountFor(effect).doubleValue();
    double prevented = prevented(disaster, plan);
    return times * impact(effect) * (prevented + (1 - prevented) * protection(effect, plan));
  }

  public BigDecimal cost(List<Integer> plan) {
    return plan.stream().map(this::running).reduce(capitalCost(plan), BigDecimal::add);
  }

  public BigDecimal capitalCost(List<Integer> plan) {
    BigDecimal cost = BigDecimal.ZERO;
    for (int s : plan) {
      cost = cost.add(subplan(s).implementationCost()).add(subplan(s).testCost());
    }
    for (int r = 0; r < problem.resources().size(); r++) {
      Resource resource = problem.resources().get(r);
      BigDecimal lacking = need(r, plan).subtract(resource.onHand());
      cost = lacking.signum() > 0 ? cost.add(lacking.multiply(resource.unitCost())) : cost;
    }
    return cost;
  }

  /** What the value of each of the Years adds up to today, for a value of 1. */
  public double yearsOfBenefit() {
    double sum = 0;
    for (int year = 1; year <= settings.years(); year++) {
      sum += Math.pow(1 + settings.discountRate().doubleValue(), -year);
    }
    return sum;
  }

  public Set<Rule> broken(List<Integer> plan) {
    Set<Rule> broken = new HashSet<>();
    for (Rule.Kind kind : Rule.Kind.values()) {
      int items =
          switch (kind) {
            case DECISION, NEEDS -> problem.subplans().size();
            case MUST_COVER, MINIMUM_PROTECTION, ONE_SUBPLAN_PER_EFFECT -> problem.effects().size();
            case LIMIT -> problem.resources().size();
            case EXCLUSION -> problem.exclusions().size();
            default -> 1;
          };
      for (int item = 0; item < items; item++) {
        if (breaks(kind, item, plan)) {
          broken.add(new Rule(kind, item));
        }
      }
    }
    return broken;
  }

  private boolean breaks(Rule.Kind kind, int item, List<Integer> plan) {
    return switch (kind) {
      case DECISION ->
          subplan(item).decision() == (plan.contains(item) ? Decision.FORBID : Decision.REQUIRE);
      case NEEDS -> plan.contains(item) && !plan.containsAll(subplan(item).needs());
      case MUST_COVER -> problem.effects().get(item).mustCover() && on(item, plan).isEmpty();
      case ONE_SUBPLAN_PER_EFFECT -> !settings.allowOverlap() && on(item, plan).size() > 1;
      case MINIMUM_PROTECTION -> {
        BigDecimal least = problem.effects().get(item).minimumProtection();
        yield least != null && protection(item, plan) < least.doubleValue() - 1e-9;
      }
      case LIMIT -> {
        BigDecimal limit = problem.resources().get(item).limit();
        yield limit != null && over(need(item, plan), limit, SLACK);
      }
      case EXCLUSION -> those(plan, problem.exclusions().get(item).subplans()::contains).size() > 1;
      case BUDGET -> over(cost(plan), settings.budget(), MONEY_SLACK);
      case CAPITAL_BUDGET ->
          settings.capitalBudget() != null
              && over(capitalCost(plan), settings.capitalBudget(), MONEY_SLACK);
      case YEARLY_BUDGET ->
          settings.yearlyBudget() != null
              && over(dearestYear(plan), settings.yearlyBudget(), MONEY_SLACK);
      case RELIABILITY_FLOOR ->
          over(
              plan.stream()
                  .map(s -> settings.reliabilityFloor().subtract(subplan(s).reliability()))
                  .reduce(BigDecimal.ZERO, BigDecimal::add),
              BigDecimal.ZERO,
              SLACK);
      case RECOVERY_TIMES -> settings.enforceRecoveryTimes() && keepsAFunctionWaiting(plan);
    };
  }

  private boolean keepsAFunctionWaiting(List<Integer> plan) {
    for (int j = 0; j < problem.effects().size(); j++) {
      int effect = j;
      List<Integer> timed = those(on(j, plan), s -> subplan(s).rtoHours() != null);
      for (int k = 0; k < problem.functions().size(); k++) {
        BigDecimal mtd = problem.functions().get(k).mtdHours();
        List<Integer> fast = those(timed, s -> !over(subplan(s).rtoHours(), mtd, SLACK));
        if (problem.effects().get(j).functions().has(k)
            && fast.size() < timed.size()
            && fast.stream().allMatch(s -> subplan(s).shares().has(effect))) {
          return true;
        }
      }
    }
    return false;
  }

  public double protection(int effect, List<Integer> plan) {
    BigDecimal outage = problem.effects().get(effect).outageHours();
    return mean(
        "effect " + effect,
        on(effect, plan),
        working -> {
          double cut = 0;
          double bestRecovery = 0;
          for (int s : working) {
            BigDecimal rto = subplan(s).rtoHours();
            if (subplan(s).shares().has(effect)) {
              cut += (1 - cut) * subplan(s).shares().amountFor(effect).doubleValue();
            } else {
              double saves =
                  rto == null || outage == null ? 1 : 1 - rto.doubleValue() / outage.doubleValue();
              bestRecovery = Math.max(bestRecovery, saves);
            }
          }
          return cut + (1 - cut) * bestRecovery;
        });
  }

  private double prevented(int disaster, List<Integer> plan) {
    return mean(
        "disaster " + disaster,
        those(plan, s -> subplan(s).prevents().has(disaster)),
        working -> {
          double stopped = 0;
          for (int s : working) {
            stopped += (1 - stopped) * subplan(s).prevents().amountFor(disaster).doubleValue();
          }
          return stopped;
        });
  }

  /** The mean of an outcome over every pattern of these subplans working and failing. */
  private double mean(String of, List<Integer> subplans, ToDoubleFunction<List<Integer>> outcome) {
    return means.computeIfAbsent(
        List.of(of, subplans),
        unknown -> {
          double mean = 0;
          for (int pattern = 0; pattern < 1 << subplans.size(); pattern++) {
            double chance = 1;
            List<Integer> working = new ArrayList<>();
            for (int n = 0; n < subplans.size(); n++) {
              boolean holds = (pattern >> n & 1) == 1;
              chance *= holds ? works(subplans.get(n)) : 1 - works(subplans.get(n));
              if (holds) {
                working.add(subplans.get(n));
              }
            }
            mean += chance * outcome.applyAsDouble(working);
          }
          return mean;
        });
  }

  private double impact(int index) {
    Effect effect = problem.effects().get(index);
    if (effect.impact() != null) {
      double low = effect.impact().low().doubleValue();
      double high = effect.impact().high().doubleValue();
      double sigma = low == high ? 0 : (Math.log(high) - Math.log(low)) / 3.2897072539029444;
      return Math.sqrt(low * high) * Math.exp(sigma * sigma / 2);
    }
    double sum = 0;
    for (int k = 0; k < problem.functions().size(); k++) {
      sum +=
          problem.functions().get(k).importance().doubleValue()
              * effect.functions().amountFor(k).doubleValue();
    }
    return sum;
  }

  private BigDecimal need(int index, List<Integer> plan) {
    Resource resource = problem.resources().get(index);
    BigDecimal use =
        plan.stream()
            .map(s -> subplan(s).uses().amountFor(index))
            .reduce(BigDecimal.ZERO, resource.reusable() ? BigDecimal::max : BigDecimal::add);
    return resource.wholeUnits() ? use.subtract(SLACK).setScale(0, RoundingMode.CEILING) : use;
  }

  private BigDecimal running(int s) {
    BigDecimal growth = BigDecimal.ONE.add(settings.discountRate());
    BigDecimal sum = BigDecimal.ZERO;
    for (int year = 0; year < lastYear(); year++) {
      BigDecimal cost = inYear(s, year);
      sum =
          cost.signum() == 0
              ? sum
              : sum.add(cost.divide(growth.pow(year + 1), MathContext.DECIMAL128));
    }
    return sum.setScale(2, RoundingMode.HALF_UP);
  }

  private BigDecimal dearestYear(List<Integer> plan) {
    BigDecimal dearest = BigDecimal.ZERO;
    for (int t = 0; t < lastYear(); t++) {
      int year = t;
      dearest =
          dearest.max(
              plan.stream().map(s -> inYear(s, year)).reduce(BigDecimal.ZERO, BigDecimal::add));
    }
    return dearest;
  }

  private BigDecimal inYear(int s, int year) {
    BigDecimal steady = year < settings.years() ? subplan(s).yearlyCost() : BigDecimal.ZERO;
    return steady.add(subplan(s).yearlyCosts().amountFor(year));
  }

  private int lastYear() {
    return Math.max(problem.years(), settings.years());
  }

  private double works(int s) {
    return settings.weightValueByReliability() ? subplan(s).reliability().doubleValue() : 1;
  }

  private List<Integer> on(int effect, List<Integer> plan) {
    return those(plan, s -> subplan(s).effects().contains(effect));
  }

  private Subplan subplan(int index) {
    return problem.subplans().get(index);
  }

  private static List<Integer> those(List<Integer> subplans, IntPredicate test) {
    List<Integer> those = new ArrayList<>(subplans);
    those.removeIf(s -> !test.test(s));
    return those;
  }

  private static boolean over(BigDecimal amount, BigDecimal limit, BigDecimal slack) {
    return limit != null && amount.subtract(limit).compareTo(slack) > 0;
  }
}
