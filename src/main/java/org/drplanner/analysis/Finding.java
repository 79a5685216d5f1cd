package org.drplanner.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A gap in the plan or in the data. Each {@link Kind} says what the other fields hold.
 *
 * @param names of the items it is about
 * @param items their indices, in the same order
 * @param atStake the worth or value that it puts at risk
 * @param inPlan whether it is about a chosen subplan
 */
public record Finding(
    Kind kind,
    List<String> names,
    List<Integer> items,
    List<Integer> related,
    BigDecimal atStake,
    @Nullable BigDecimal actual,
    @Nullable BigDecimal limit,
    boolean inPlan) {

  /** What is wrong. */
  public enum Kind {
    /** Items: an effect that no subplan covers. */
    NO_SUBPLAN,
    /** Items: an effect that no chosen subplan covers. Related: the subplans that could. */
    UNCOVERED_EFFECT,
    /**
     * Items: a disaster and a function that a target links, but no effect. Related: those targets.
     * At stake: the disaster's likelihood times the function's importance.
     */
    UNMODELLED_EXPOSURE,
    /** Items: a chosen subplan and a function. Actual: its RTO hours. Limit: the MTD hours. */
    TOO_SLOW,
    /** Items: a chosen subplan. Actual: its reliability. Limit: the minimum average. */
    BELOW_FLOOR,
    /** Items: a subplan and a resource it lacks. Related: its resources that require that one. */
    MISSING_COMPANION;

    /** The name that other programs know it by, such as {@code no-subplan}. */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
