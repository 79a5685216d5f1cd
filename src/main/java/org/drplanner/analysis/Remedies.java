package org.drplanner.analysis;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.drplanner.model.Assessment;
import org.drplanner.model.Numbers;
import org.drplanner.model.PlanChecker;
import org.drplanner.model.Problem;
import org.drplanner.model.Rule;
import org.drplanner.model.Valuation;
import org.drplanner.solver.Deadline;
import org.drplanner.solver.Measure;
import org.drplanner.solver.Query;

/**
 * For each budget, and for the reliability floor, the figure nearest to the user's that ends a
 * clash.
 */
record Remedies(CheckedSolver solver, Set<Rule> outsideClash) {
  private static final int CENTS = 2;
  private static final int FLOOR_DECIMALS = 4;
  private static final BigDecimal HALF = new BigDecimal("0.5");

  List<Conflict.Remedy> among(List<Rule> clash, Deadline deadline) {
    List<Rule> settings =
        clash.stream()
            .filter(rule -> isBudget(rule) || rule.equals(Rule.RELIABILITY_FLOOR))
            .toList();
    List<Conflict.Remedy> remedies = new ArrayList<>();
    for (int i = 0; i < settings.size(); i++) {
      Rule rule = settings.get(i);
      Deadline time = deadline.share(1.0 / (settings.size() - i));
      Measure[] spending =
          Stream.of(BudgetCurve.Axis.values())
              .filter(axis -> axis.rule().equals(rule))
              .limit(1)
              .map(BudgetCurve.Axis::measure)
              .toArray(Measure[]::new);
      Query least = Query.optimising(time, spending).waiving(List.of(rule));
      CheckedSolver.Reply alone = solver.ask(least);
      Set<Rule> waived = alone.impossible() ? outsideClash : Set.of();
      CheckedSolver.Reply reply = alone.impossible() ? solver.ask(least.waiving(waived)) : alone;
      Assessment plan = reply.plan();
      if (plan != null) {
        remedies.add(
            spending.length > 0
                ? new Conflict.Remedy(rule, figure(rule, plan), reply.proven(), waived.isEmpty())
                : bisect(rule, plan, waived, time));
      }
    }
    return List.copyOf(remedies);
  }

  /** Neither an average nor the dearest year is a sum, so such a figure is found by trial. */
  private Conflict.Remedy bisect(Rule rule, Assessment start, Set<Rule> waived, Deadline deadline) {
    Problem problem = solver.problem();
    BigDecimal works = figure(rule, start);
    BigDecimal fails =
        requireNonNull(rule.limitIn(problem))
            .setScale(works.scale(), isBudget(rule) ? RoundingMode.FLOOR : RoundingMode.CEILING);
    while (works.subtract(fails).abs().compareTo(works.ulp()) > 0) {
      BigDecimal trial = works.add(fails).multiply(HALF).setScale(works.scale(), RoundingMode.DOWN);
      CheckedSolver.Reply reply =
          deadline.passed()
              ? CheckedSolver.Reply.UNASKED
              : new CheckedSolver(new Valuation(rule.withLimit(problem, trial)))
                  .ask(Query.optimising(deadline).waiving(waived));
      Assessment plan = reply.plan();
      if (plan != null) {
        works = isBudget(rule) ? trial.min(figure(rule, plan)) : trial.max(figure(rule, plan));
      } else if (reply.proven()) {
        fails = trial;
      } else {
        return new Conflict.Remedy(rule, works, false, waived.isEmpty());
      }
    }
    return new Conflict.Remedy(rule, works, true, waived.isEmpty());
  }

  /** The nearest round figure for the setting that allows this plan. */
  private BigDecimal figure(Rule rule, Assessment plan) {
    BigDecimal exact =
        requireNonNull(new PlanChecker(solver.valuation(), plan.plan()).test(rule).figure());
    return isBudget(rule)
        ? exact.subtract(Numbers.MONEY_TOLERANCE).setScale(CENTS, RoundingMode.CEILING)
        : exact.setScale(FLOOR_DECIMALS, RoundingMode.FLOOR);
  }

  private static boolean isBudget(Rule rule) {
    return rule.category() == Rule.Category.BUDGET;
  }
}
