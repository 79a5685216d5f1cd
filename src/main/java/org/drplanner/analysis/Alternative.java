package org.drplanner.analysis;

import java.math.BigDecimal;
import java.util.List;
import org.drplanner.model.Assessment;
import org.drplanner.model.Goal;
import org.drplanner.model.Rule;
import org.drplanner.model.RuleCheck;
import org.jspecify.annotations.Nullable;

/**
 * The best plan with one subplan's outcome reversed: left out if chosen, forced in if not.
 *
 * @param chosen whether the recommended plan has the subplan
 * @param plan null if no such plan is allowed, or none was found in time
 * @param change from the recommended plan to that one; null when it is
 * @param proven whether the plan is proven best, or it is proven that there is none
 * @param reasons what stands in the way of simply dropping it, or swapping it in for its rivals
 *     together with all that it needs
 * @param result how it compares under the goal
 * @param alone what reversing this choice and no other would do; null if time ran out first
 */
public record Alternative(
    int subplan,
    boolean chosen,
    @Nullable Totals plan,
    @Nullable Change change,
    boolean proven,
    List<Reason> reasons,
    Result result,
    @Nullable Alone alone) {

  /**
   * @deprecated Leaves out the change alone.
   */
  @Deprecated
  public Alternative(
      int subplan,
      boolean chosen,
      @Nullable Totals plan,
      @Nullable Change change,
      boolean proven,
      List<Reason> reasons,
      Result result) {
    this(subplan, chosen, plan, change, proven, reasons, result, null);
  }

  /**
   * @deprecated Takes the goal to be most protection.
   */
  @Deprecated
  public Alternative(
      int subplan,
      boolean chosen,
      @Nullable Totals plan,
      @Nullable Change change,
      boolean proven,
      List<Reason> reasons) {
    this(
        subplan,
        chosen,
        plan,
        change,
        proven,
        reasons,
        change == null ? withoutPlan(proven) : byProtection(change),
        null);
  }

  /**
   * The recommended plan with only this subplan dropped or added, and the rules that that breaks.
   */
  public record Alone(Change change, List<RuleCheck> broken) {}

  /** The checker's totals for the reversed plan. The change says which subplans it has. */
  public record Totals(BigDecimal value, BigDecimal cost, int breaches) {
    /**
     * @deprecated Leaves out the breaches.
     */
    @Deprecated
    public Totals(BigDecimal value, BigDecimal cost) {
      this(value, cost, 0);
    }

    static Totals of(Assessment plan) {
      return new Totals(plan.value(), plan.cost(), plan.breaches());
    }
  }

  /** How the reversed plan compares with the recommended one. Each goal has two ways to lose. */
  public enum Result {
    NOT_ALLOWED,
    NOT_FOUND_IN_TIME,
    LESS_VALUE,
    SAME_VALUE_DEARER,
    /** The same value at the same cost: a free choice. */
    EQUAL,
    /** Possible when the subplan's own Decision holds the plan back, or the plan is not proven. */
    BETTER,
    LOWER_RETURN,
    SAME_RETURN_DEARER,
    DEARER,
    SAME_COST_LESS_VALUE,
    /** Under Tolerances first, whatever its other figures. */
    MORE_BREACHES
  }

  /**
   * A rule that the simple change runs into.
   *
   * <ul>
   *   <li>Decision: its own, that of a required rival, or that of a forbidden prerequisite. In
   *       place: a rival that we have already.
   *   <li>One subplan per effect, and exclusion: {@code items} are the rivals.
   *   <li>Needs, its own: {@code items} are the prerequisites that would have to come with it.
   *   <li>Needs, another's: that one would lose its prerequisites, the {@code items}.
   *   <li>Recovery times: {@code items} are the functions that would wait too long, for it or for a
   *       slower subplan that would be left on its own.
   *   <li>Must cover: that effect would be left without a subplan.
   *   <li>Each budget, and limit: {@code figure} is what would be needed.
   *   <li>Reliability floor and minimum protection: {@code figure} is what would be reached.
   * </ul>
   */
  public record Reason(Rule rule, List<Integer> items, @Nullable BigDecimal figure) {}

  static Result withoutPlan(boolean proven) {
    return proven ? Result.NOT_ALLOWED : Result.NOT_FOUND_IN_TIME;
  }

  private static Result byProtection(Change change) {
    return Ranking.result(Goal.MOST_PROTECTION, change.value().signum(), -change.cost().signum());
  }
}
