package org.drplanner.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drplanner.model.Assessment;
import org.drplanner.model.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What is known of best value against cost, which may be the capital cost alone: the plans that no
 * known plan beats, and the stretches of cost over which one of them is proven best.
 */
final class Staircase {
  /** "Cheaper than" means by at least this, which is far below the tolerance for money. */
  static final BigDecimal EPSILON = new BigDecimal("1e-9");

  /** Beyond the cost of any plan. */
  static final BigDecimal UNLIMITED = BigDecimal.TEN.pow(40);

  private static final int GRID = 20;

  private final Function<Assessment, BigDecimal> costOf;
  private final NavigableMap<BigDecimal, Assessment> known = new TreeMap<>();
  private final NavigableMap<BigDecimal, Step> steps = new TreeMap<>();

  /** A plan that is proven best for every cap on cost from {@code from} to {@code reach}. */
  record Step(Assessment plan, BigDecimal from, BigDecimal reach) {}

  /**
   * The unexplored costs between two neighbouring steps.
   *
   * @param witnesses the costs of known plans that show at least one more step to lie there
   */
  record Gap(Step lower, Step upper, List<BigDecimal> witnesses) {
    BigDecimal rise() {
      return upper.plan().value().subtract(lower.plan().value());
    }
  }

  Staircase(Function<Assessment, BigDecimal> costOf) {
    this.costOf = costOf;
  }

  BigDecimal costOf(Assessment plan) {
    return costOf.apply(plan);
  }

  /** The greatest cost that a budget allows. */
  static BigDecimal capFor(BigDecimal budget) {
    return budget.add(Numbers.MONEY_TOLERANCE);
  }

  /** Remembers a plan that meets every rule but the budget. */
  void offer(Assessment plan) {
    Assessment rival = bestKnown(costOf(plan));
    if (rival == null || worthMore(plan, rival)) {
      known.tailMap(costOf(plan), true).values().removeIf(dearer -> !worthMore(dearer, plan));
      known.put(costOf(plan), plan);
    }
  }

  /** Records that no plan costing up to {@code reach} beats this one. */
  void prove(Assessment plan, BigDecimal reach) {
    Step step = new Step(plan, costOf(plan), reach.max(costOf(plan)));
    for (Step same : List.copyOf(steps.values())) {
      if (Numbers.sameValue(same.plan().value(), plan.value())) {
        steps.remove(same.from());
        // Among equals the earlier plan stays, so that the recommended plan keeps its place.
        Assessment kept = Numbers.withinMoneyLimit(same.from(), step.from()) ? same.plan() : plan;
        step = new Step(kept, same.from().min(step.from()), same.reach().max(step.reach()));
      }
    }
    steps.put(step.from(), step);
  }

  @Nullable Assessment bestKnown(BigDecimal cap) {
    Map.Entry<BigDecimal, Assessment> entry = known.floorEntry(cap);
    return entry == null ? null : entry.getValue();
  }

  /** The step that is proven best for this cap on cost, if there is one. */
  @Nullable Step stepAt(BigDecimal cap) {
    Map.Entry<BigDecimal, Step> entry = steps.floorEntry(cap);
    return entry != null && reaches(entry.getValue(), cap) ? entry.getValue() : null;
  }

  /** By rising cost and value. */
  List<Assessment> known() {
    return List.copyOf(known.values());
  }

  /** By rising cost and value. */
  List<Step> steps() {
    return List.copyOf(steps.values());
  }

  /** The caps that no step settles, among those for an even grid of budgets and for each step. */
  List<BigDecimal> unsettledCaps() {
    BigDecimal low = known.firstKey();
    BigDecimal spacing = known.lastKey().subtract(low).divide(BigDecimal.valueOf(GRID));
    Stream<BigDecimal> grid =
        IntStream.rangeClosed(0, GRID)
            .mapToObj(i -> low.add(spacing.multiply(BigDecimal.valueOf(i))));
    return Stream.concat(grid, steps.keySet().stream())
        .map(Staircase::capFor)
        .distinct()
        .filter(cap -> stepAt(cap) == null)
        .toList();
  }

  List<Gap> gaps() {
    List<Gap> gaps = new ArrayList<>();
    List<Step> all = steps();
    for (int i = 1; i < all.size(); i++) {
      Step lower = all.get(i - 1);
      Step upper = all.get(i);
      if (!reaches(lower, upper.from())) {
        gaps.add(new Gap(lower, upper, witnesses(lower, upper)));
      }
    }
    return gaps;
  }

  static boolean worthMore(Assessment one, Assessment other) {
    return Change.inValue(other.value(), one.value()).signum() > 0;
  }

  private List<BigDecimal> witnesses(Step lower, Step upper) {
    return known.subMap(lower.reach(), false, upper.from(), false).values().stream()
        .filter(plan -> worthMore(plan, lower.plan()) && worthMore(upper.plan(), plan))
        .map(costOf)
        .filter(cost -> !Numbers.sameCost(cost, upper.from()))
        .toList();
  }

  private static boolean reaches(Step step, BigDecimal cap) {
    return step.reach().add(EPSILON).compareTo(cap) >= 0;
  }
}
