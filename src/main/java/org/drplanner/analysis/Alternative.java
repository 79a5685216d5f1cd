package org.drplanner.analysis;

import java.math.BigDecimal;
import java.util.List;
import org.drplanner.model.Rule;
import org.jspecify.annotations.Nullable;

/**
 * The best plan with one subplan's outcome reversed: left out if chosen, forced in if not.
 *
 * @param chosen whether the recommended plan has the subplan
 * @param plan null if no such plan is allowed, or none was found in time
 * @param change from the recommended plan to that one; null when it is
 * @param proven whether the plan is proven best, or it is proven that there is none
 * @param reasons what stands in the way of simply dropping it, or swapping it in for its rivals
 */
public record Alternative(
    int subplan,
    boolean chosen,
    @Nullable Totals plan,
    @Nullable Change change,
    boolean proven,
    List<Reason> reasons) {

  /** The checker's totals for the reversed plan. The change says which subplans it has. */
  public record Totals(BigDecimal value, BigDecimal cost) {}

  /** How the reversed plan compares with the recommended one. */
  public enum Result {
    NOT_ALLOWED,
    NOT_FOUND_IN_TIME,
    LESS_VALUE,
    SAME_VALUE_DEARER,
    /** The same value at the same cost: a free choice. */
    EQUAL,
    /** Possible when the subplan's own Decision holds the plan back, or the plan is not proven. */
    BETTER
  }

  /**
   * A rule that the simple change runs into.
   *
   * <ul>
   *   <li>Decision: its own, or that of a required rival.
   *   <li>One subplan per effect, and exclusion: {@code items} is the chosen rival.
   *   <li>Recovery times: {@code items} are the functions that it is too slow for.
   *   <li>Must cover: that effect would be left without a subplan.
   *   <li>Budget, yearly budget and limit: {@code figure} is what would be needed.
   *   <li>Reliability floor: {@code figure} is what the average would be.
   * </ul>
   */
  public record Reason(Rule rule, List<Integer> items, @Nullable BigDecimal figure) {}

  public Result result() {
    if (change == null) {
      return proven ? Result.NOT_ALLOWED : Result.NOT_FOUND_IN_TIME;
    }
    if (change.value().signum() != 0) {
      return change.value().signum() < 0 ? Result.LESS_VALUE : Result.BETTER;
    }
    if (change.cost().signum() != 0) {
      return change.cost().signum() > 0 ? Result.SAME_VALUE_DEARER : Result.BETTER;
    }
    return Result.EQUAL;
  }
}
