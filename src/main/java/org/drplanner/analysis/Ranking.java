package org.drplanner.analysis;

import java.math.BigDecimal;
import org.drplanner.analysis.Alternative.Result;
import org.drplanner.analysis.Alternative.Totals;
import org.drplanner.model.Goal;
import org.drplanner.model.Numbers;

/**
 * Compares plans as the goal does.
 *
 * @param annuity what a value of 1 is worth over the Years
 */
record Ranking(Goal goal, BigDecimal annuity) {
  /** How a plan fares beside another. */
  Result compare(Totals plan, Totals other) {
    int value = Change.inValue(other.value(), plan.value()).signum();
    int saving = -Change.inCost(other.cost(), plan.cost()).signum();
    return switch (goal) {
      case MOST_PROTECTION -> byProtection(value, saving);
      case BEST_RETURN ->
          result(byReturn(plan, other), Result.LOWER_RETURN, saving, Result.SAME_RETURN_DEARER);
      case LOWEST_COST -> result(saving, Result.DEARER, value, Result.SAME_COST_LESS_VALUE);
    };
  }

  static Result byProtection(int moreValue, int lessCost) {
    return result(moreValue, Result.LESS_VALUE, lessCost, Result.SAME_VALUE_DEARER);
  }

  private int byReturn(Totals plan, Totals other) {
    BigDecimal lead =
        plan.value()
            .subtract(other.value())
            .multiply(annuity)
            .subtract(plan.cost().subtract(other.cost()));
    BigDecimal benefit = plan.value().max(other.value()).multiply(annuity);
    return lead.abs().compareTo(benefit.multiply(Numbers.VALUE_TOLERANCE)) <= 0 ? 0 : lead.signum();
  }

  private static Result result(int first, Result worseInFirst, int second, Result worseInSecond) {
    if (first != 0) {
      return first > 0 ? Result.BETTER : worseInFirst;
    }
    return second == 0 ? Result.EQUAL : second > 0 ? Result.BETTER : worseInSecond;
  }
}
