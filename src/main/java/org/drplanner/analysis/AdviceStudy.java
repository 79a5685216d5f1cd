package org.drplanner.analysis;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drplanner.analysis.BudgetCurve.Point;
import org.drplanner.model.Assessment;
import org.drplanner.model.Goal;
import org.drplanner.model.Numbers;
import org.drplanner.model.Plan;
import org.drplanner.model.Rule;
import org.drplanner.solver.Deadline;
import org.drplanner.solver.Query;
import org.jspecify.annotations.Nullable;

/**
 * Solves the problem as the planner would have it after following a piece of advice, so that no
 * sentence promises a plan that they would not get.
 */
final class AdviceStudy implements Study {
  /** The problem without the rules of one kind and, for a budget, with another figure for it. */
  private record Variant(Rule.Kind kind, @Nullable BigDecimal budget, Plan start) {}

  private final CheckedSolver solver;
  private final Assessment recommended;
  private final List<Variant> waivers;
  private final Supplier<Optional<BudgetCurve>> curve;
  private final Goal goal;
  private final BudgetCurve.Axis axis;
  private final Map<Variant, Assessment> proven = new HashMap<>();

  /**
   * Each kind of rule is waived in turn, if the problem states it.
   *
   * @param curve as far as it is known
   */
  AdviceStudy(
      CheckedSolver solver,
      Assessment recommended,
      List<Rule.Kind> waived,
      Supplier<Optional<BudgetCurve>> curve) {
    this.solver = solver;
    this.recommended = recommended;
    this.curve = curve;
    goal = solver.problem().settings().goal();
    axis = BudgetCurve.Axis.of(solver.problem().settings());
    waivers =
        waived.stream()
            .filter(kind -> !rulesOf(kind).isEmpty())
            .map(kind -> new Variant(kind, null, recommended.plan()))
            .toList();
  }

  Advice advice() {
    return new Advice(
        nextStep().flatMap(this::offer).orElse(null),
        curve.get().map(BudgetCurve::bestReturn).flatMap(this::offerOfBestReturn).orElse(null),
        waivers.stream()
            .filter(this::isProvenBetter)
            .map(variant -> waiver(variant.kind(), withoutIdleSubplans(variant)))
            .toList(),
        finished());
  }

  @Override
  public boolean finished() {
    return unproven().isEmpty();
  }

  @Override
  public double done() {
    return (double) proven.size() / Math.max(1, proven.size() + unproven().size());
  }

  @Override
  public Batch<?, ?> nextBatch(Deadline deadline) {
    return new Batch<>(
        unproven(), deadline, (variant, time) -> solver.ask(query(variant, time)), this::learn);
  }

  private void learn(Variant variant, CheckedSolver.Reply reply) {
    if (reply.proven()) {
      proven.put(variant, requireNonNull(reply.plan()));
    }
  }

  private List<Variant> unproven() {
    Optional<Point> bestReturn =
        curve.get().map(BudgetCurve::bestReturn).filter(any -> goal != Goal.BEST_RETURN);
    return Stream.concat(
            Stream.concat(nextStep().stream(), bestReturn.stream()).map(this::typing),
            waivers.stream())
        .filter(variant -> !proven.containsKey(variant))
        .distinct()
        .toList();
  }

  private Query query(Variant variant, Deadline deadline) {
    Query query =
        solver
            .best(deadline)
            .waiving(rulesOf(variant.kind()))
            .startingFrom(List.of(variant.start()));

    return variant.budget() == null
        ? query
        : query.capping(axis.measure(), Staircase.capFor(variant.budget()));
  }

  private Optional<Point> nextStep() {
    return curve
        .get()
        .filter(known -> known.leadsTo(goal))
        .filter(BudgetCurve::nextProven)
        .map(BudgetCurve::next);
  }

  private Variant typing(Point point) {
    BigDecimal budget = Numbers.roundedUp(point.budget(), axis.rule().limitIn(solver.problem()));
    return new Variant(axis.rule().kind(), budget, point.plan().plan());
  }

  private Optional<Advice.Offer> offer(Point point) {
    Variant variant = typing(point);
    return Optional.ofNullable(proven.get(variant))
        .map(plan -> new Advice.Offer(requireNonNull(variant.budget()), goal, plan));
  }

  /** Under the planner's own goal, the budget for the best return may buy another plan. */
  private Optional<Advice.Offer> offerOfBestReturn(Point best) {
    Advice.Offer underItsGoal =
        new Advice.Offer(requireNonNull(typing(best).budget()), Goal.BEST_RETURN, best.plan());
    return goal == Goal.BEST_RETURN
        ? Optional.of(underItsGoal)
        : offer(best)
            .map(offer -> Change.between(best.plan(), offer.plan()).even() ? offer : underItsGoal);
  }

  private Advice.Waiver waiver(Rule.Kind kind, Assessment plan) {
    List<Integer> keptOut =
        plan.plan().without(recommended.plan()).stream()
            .filter(subplan -> !Collections.disjoint(brokenWith(subplan), rulesOf(kind)))
            .toList();
    List<Integer> stillInTime = inTime(plan);
    List<Integer> late =
        inTime(recommended).stream().filter(k -> !stillInTime.contains(k)).toList();
    return new Advice.Waiver(kind, plan, keptOut, late);
  }

  private List<Rule> brokenWith(int subplan) {
    Stream<Integer> more =
        Stream.concat(recommended.plan().subplans().stream(), Stream.of(subplan));
    return solver.check(new Plan(more.toList())).brokenRules();
  }

  private List<Integer> inTime(Assessment plan) {
    List<Recovery> recoveries = Recovery.byFunction(solver.valuation(), plan.plan());
    return IntStream.range(0, recoveries.size())
        .filter(
            k ->
                recoveries.get(k).against(solver.problem().functions().get(k).mtdHours())
                    == Recovery.Outcome.MET)
        .boxed()
        .toList();
  }

  private boolean isProvenBetter(Variant variant) {
    Assessment plan = proven.get(variant);
    return plan != null && new Ranking(solver.valuation()).beats(plan, recommended);
  }

  /** A best plan may hold subplans that cost nothing and add nothing. No rule kept those out. */
  private Assessment withoutIdleSubplans(Variant variant) {
    Assessment plan = requireNonNull(proven.get(variant));
    for (int subplan : plan.plan().without(recommended.plan())) {
      Assessment less = solver.check(new Plan(plan.plan().without(new Plan(List.of(subplan)))));
      if (Change.between(plan, less).even()
          && rulesOf(variant.kind()).containsAll(less.brokenRules())) {
        plan = CheckedSolver.brief(less);
      }
    }
    return plan;
  }

  private List<Rule> rulesOf(Rule.Kind kind) {
    return kind.statedIn(solver.problem());
  }
}
