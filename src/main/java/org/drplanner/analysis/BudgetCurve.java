package org.drplanner.analysis;

import java.math.BigDecimal;
import java.util.List;
import org.drplanner.model.Assessment;
import org.drplanner.model.Goal;
import org.drplanner.model.Problem;
import org.drplanner.model.Rule;
import org.drplanner.model.Settings;
import org.drplanner.model.Valuation;
import org.drplanner.solver.Measure;
import org.jspecify.annotations.Nullable;

/**
 * Best value against budget, from the cheapest allowed plan to where more money buys nothing.
 *
 * @param points by rising budget: each step at the least budget that buys it, and the user's budget
 * @param everyStep whether it is proven that no step is left out
 * @param next the first point above the user's budget that buys more value, if one was found
 * @param nextProven whether no smaller budget buys more; without a next step, that none does
 * @param bestReturn where more money stops paying: the plan of the highest net benefit at any
 *     budget; null unless losses are money and it was proven in time
 */
public record BudgetCurve(
    List<Point> points,
    boolean everyStep,
    @Nullable Point next,
    boolean nextProven,
    Axis axis,
    @Nullable Point bestReturn) {
  /**
   * @deprecated Leaves out the axis and the best return.
   */
  @Deprecated
  public BudgetCurve(
      List<Point> points, boolean everyStep, @Nullable Point next, boolean nextProven) {
    this(points, everyStep, next, nextProven, Axis.BUDGET, null);
  }

  /** What the points' budgets are budgets of. Every other rule holds at each point. */
  public enum Axis {
    BUDGET,
    /** The Capital budget, where Budget is blank. */
    CAPITAL_BUDGET,
    /**
     * Cost, where there is no budget to vary. The recommended plan's cost stands for the user's
     * budget.
     */
    COST,
    /** The first year's figure on Capital, where Budget is blank. */
    FIRST_YEAR_CAPITAL;

    /** The budget that is varied. */
    public Rule rule() {
      return switch (this) {
        case BUDGET, COST -> Rule.BUDGET;
        case CAPITAL_BUDGET -> Rule.CAPITAL_BUDGET;
        case FIRST_YEAR_CAPITAL -> Rule.capitalYear(0);
      };
    }

    /** What a plan spends of that budget. */
    public BigDecimal spentBy(Valuation valuation, Assessment plan) {
      return switch (this) {
        case BUDGET, COST -> plan.cost();
        case CAPITAL_BUDGET -> valuation.capitalCost(plan);
        case FIRST_YEAR_CAPITAL -> valuation.timeline().capitalIn(plan.plan(), 1);
      };
    }

    Measure measure() {
      return switch (this) {
        case BUDGET, COST -> Measure.COST;
        case CAPITAL_BUDGET -> Measure.CAPITAL_COST;
        case FIRST_YEAR_CAPITAL -> Measure.FIRST_YEAR_CAPITAL;
      };
    }

    /** The one that the problem's curve runs along. */
    public static Axis of(Problem problem) {
      Settings settings = problem.settings();
      if (settings.budget() != null) {
        return BUDGET;
      }
      if (!problem.capital().isEmpty()) {
        return FIRST_YEAR_CAPITAL;
      }
      return settings.capitalBudget() == null ? COST : CAPITAL_BUDGET;
    }
  }

  /**
   * The best plan for one budget.
   *
   * @param change from the point before; for the first, from today; for the best return, from the
   *     recommended plan
   * @param current whether this is the user's budget
   */
  public record Point(
      BigDecimal budget, Assessment plan, Change change, boolean proven, boolean current) {}

  /**
   * @deprecated Does not know of Tolerances first.
   */
  @Deprecated
  public boolean leadsTo(Goal goal) {
    return goal == Goal.MOST_PROTECTION && axis != Axis.COST;
  }

  /** Whether typing a point's budget gives that point's plan, under these settings. */
  public boolean leadsTo(Settings settings) {
    return settings.goal() == Goal.MOST_PROTECTION
        && !settings.tolerancesFirst()
        && axis != Axis.COST;
  }

  /** The point for the user's budget. */
  public Point current() {
    return points.stream().filter(Point::current).findFirst().orElseThrow();
  }

  /** Whether every point is proven. */
  public boolean proven() {
    return points.stream().allMatch(Point::proven);
  }
}
