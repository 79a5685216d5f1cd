package org.drplanner.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.drplanner.model.Criterion;
import org.drplanner.model.Plan;
import org.drplanner.model.Problem;
import org.drplanner.model.RunningTotals;
import org.drplanner.model.Valuation;

/**
 * Puts a plan in its order of work. Each round takes the subplan that adds the most value for its
 * cost, counted together with the prerequisites that it still lacks.
 */
final class Sequencer {
  /** Bounds the work on a very large plan, where each round rates only the best few again. */
  private static final int MOST_CELLS_RATED = 400_000;

  private final Valuation valuation;
  private final Problem problem;
  private final Prerequisites prerequisites;
  private final Plan plan;
  private final RunningTotals soFar;
  private final RunningTotals whole;
  private final BitSet done = new BitSet();
  private final double[] gainForMoney;
  private final List<WorkOrder.Step> steps = new ArrayList<>();

  private Sequencer(Valuation valuation, Plan plan) {
    this.valuation = valuation;
    this.plan = plan;
    problem = valuation.problem();
    prerequisites = new Prerequisites(problem);
    soFar = new RunningTotals(valuation);
    whole = new RunningTotals(valuation);
    plan.subplans().forEach(whole::add);
    gainForMoney = new double[problem.subplans().size()];
  }

  static WorkOrder of(Valuation valuation, Plan plan) {
    return new Sequencer(valuation, plan).order();
  }

  private WorkOrder order() {
    List<Integer> waiting = new ArrayList<>(plan.subplans());
    long cells = waiting.stream().mapToLong(this::cellsToRate).sum();
    long rated = Math.max(1, MOST_CELLS_RATED / Math.max(1, cells));
    Comparator<Integer> bestFirst =
        Comparator.<Integer>comparingDouble(s -> -gainForMoney[s])
            .thenComparing(s -> valuation.value(s).negate())
            .thenComparing(s -> s);
    waiting.forEach(this::rate);
    waiting.sort(bestFirst);
    while (!waiting.isEmpty()) {
      withWhatItLacks(waiting.get(0)).forEach(this::carryOut);
      waiting.removeIf(done::get);
      waiting.stream().limit(rated).forEach(this::rate);
      waiting.sort(bestFirst);
    }
    return new WorkOrder(List.copyOf(steps));
  }

  private long cellsToRate(int subplan) {
    return withWhatItLacks(subplan).stream()
        .map(problem.subplans()::get)
        .mapToLong(s -> s.uses().size() + 10L * (1 + s.effects().size() + s.prevents().size()))
        .sum();
  }

  private void rate(int subplan) {
    List<Integer> bundle = withWhatItLacks(subplan);
    BigDecimal value = soFar.value();
    BigDecimal cost = soFar.cost();
    bundle.forEach(soFar::add);
    double gain = soFar.value().subtract(value).doubleValue();
    gainForMoney[subplan] = gain == 0 ? 0 : gain / soFar.cost().subtract(cost).doubleValue();
    bundle.forEach(soFar::remove);
  }

  private List<Integer> withWhatItLacks(int subplan) {
    return prerequisites.upTo(subplan).stream()
        .filter(s -> plan.contains(s) && !done.get(s))
        .toList();
  }

  private void carryOut(int subplan) {
    BigDecimal value = soFar.value();
    BigDecimal cost = soFar.cost();
    soFar.add(subplan);
    done.set(subplan);
    Change dropped = ifDropped(subplan);
    steps.add(
        new WorkOrder.Step(
            subplan,
            soFar.value().subtract(value),
            soFar.cost().subtract(cost),
            soFar.value(),
            soFar.cost(),
            dropped,
            problem.settings().lossesAreMoney() ? pays(dropped) : null));
  }

  private boolean pays(Change ifDropped) {
    BigDecimal tolerance = Criterion.NET_BENEFIT.tolerance(valuation, whole.value());
    return ifDropped.netBenefit(valuation).compareTo(tolerance) <= 0;
  }

  private Change ifDropped(int subplan) {
    List<Integer> leaving =
        prerequisites.resting(subplan).stream().filter(plan::contains).sorted().toList();
    BigDecimal value = whole.value();
    BigDecimal cost = whole.cost();
    leaving.forEach(whole::remove);
    Change change =
        new Change(
            List.of(),
            leaving,
            Change.inValue(value, whole.value()),
            Change.inCost(cost, whole.cost()));
    leaving.forEach(whole::add);
    return change;
  }
}
