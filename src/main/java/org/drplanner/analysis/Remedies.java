package org.drplanner.analysis;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.drplanner.model.Assessment;
import org.drplanner.model.Numbers;
import org.drplanner.model.Rule;
import org.drplanner.model.Settings;
import org.drplanner.solver.Deadline;
import org.drplanner.solver.Measure;
import org.drplanner.solver.Query;

/**
 * Finds the figure for each budget, or for the reliability floor, nearest to the user's that ends a
 * clash.
 */
final class Remedies {
  private static final Set<Rule> ADJUSTABLE =
      Set.of(Rule.BUDGET, Rule.CAPITAL_BUDGET, Rule.YEARLY_BUDGET, Rule.RELIABILITY_FLOOR);

  /** The rules whose least figure one solve finds. */
  private static final Map<Rule, Measure> CAPPED =
      Map.of(Rule.BUDGET, Measure.COST, Rule.CAPITAL_BUDGET, Measure.CAPITAL_COST);

  private static final int CENTS = 2;
  private static final int FLOOR_DECIMALS = 4;
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final CheckedSolver solver;
  private final Set<Rule> outsideClash;

  Remedies(CheckedSolver solver, Set<Rule> outsideClash) {
    this.solver = solver;
    this.outsideClash = outsideClash;
  }

  List<Conflict.Remedy> among(List<Rule> clash, Deadline deadline) {
    List<Rule> settings = clash.stream().filter(ADJUSTABLE::contains).toList();
    List<Conflict.Remedy> remedies = new ArrayList<>();
    for (int i = 0; i < settings.size(); i++) {
      Rule rule = settings.get(i);
      Deadline time = deadline.share(1.0 / (settings.size() - i));
      CheckedSolver.Reply alone = without(rule, Set.of(), time);
      Set<Rule> waived = alone.impossible() ? outsideClash : Set.of();
      CheckedSolver.Reply reply = alone.impossible() ? without(rule, waived, time) : alone;
      Assessment plan = reply.plan();
      if (plan != null) {
        remedies.add(
            CAPPED.containsKey(rule)
                ? new Conflict.Remedy(rule, figure(rule, plan), reply.proven(), waived.isEmpty())
                : bisect(rule, plan, waived, time));
      }
    }
    return List.copyOf(remedies);
  }

  private CheckedSolver.Reply without(Rule rule, Set<Rule> waived, Deadline deadline) {
    Measure capped = CAPPED.get(rule);
    Query query = capped == null ? Query.optimising(deadline) : Query.optimising(deadline, capped);
    return solver.ask(query.waiving(waived).waiving(List.of(rule)));
  }

  /** Neither an average nor the dearest year is a sum, so these two figures are found by trial. */
  private Conflict.Remedy bisect(Rule rule, Assessment start, Set<Rule> waived, Deadline deadline) {
    Settings settings = solver.problem().settings();
    boolean floor = rule.equals(Rule.RELIABILITY_FLOOR);
    BigDecimal fails =
        floor
            ? settings.reliabilityFloor().setScale(FLOOR_DECIMALS, RoundingMode.CEILING)
            : requireNonNull(settings.yearlyBudget()).setScale(CENTS, RoundingMode.FLOOR);
    BigDecimal works = figure(rule, start);
    while (works.subtract(fails).abs().compareTo(works.ulp()) > 0) {
      BigDecimal trial = works.add(fails).multiply(HALF).setScale(works.scale(), RoundingMode.DOWN);
      CheckedSolver.Reply reply =
          deadline.passed()
              ? CheckedSolver.Reply.UNASKED
              : solverWith(
                      floor
                          ? settings.withReliabilityFloor(trial)
                          : settings.withYearlyBudget(trial))
                  .ask(Query.optimising(deadline).waiving(waived));
      Assessment plan = reply.plan();
      if (plan != null) {
        works = floor ? trial.max(figure(rule, plan)) : trial.min(figure(rule, plan));
      } else if (reply.proven()) {
        fails = trial;
      } else {
        return new Conflict.Remedy(rule, works, false, waived.isEmpty());
      }
    }
    return new Conflict.Remedy(rule, works, true, waived.isEmpty());
  }

  private CheckedSolver solverWith(Settings settings) {
    return solver.with(solver.problem().withSettings(settings));
  }

  /** The nearest round figure for the setting that allows this plan. */
  private BigDecimal figure(Rule rule, Assessment plan) {
    BigDecimal demand = requireNonNull(Reversal.demandOn(rule, solver.valuation(), plan));
    return rule.equals(Rule.RELIABILITY_FLOOR)
        ? demand.setScale(FLOOR_DECIMALS, RoundingMode.FLOOR)
        : demand.subtract(Numbers.MONEY_TOLERANCE).setScale(CENTS, RoundingMode.CEILING);
  }
}
