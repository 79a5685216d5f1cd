package org.drplanner.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that subplans need and money buys.
 *
 * @param unitCost the paper's c_r
 * @param reusable whether subplans share it, so that only the largest use counts
 * @param requires the resources that a subplan using this one should also use
 */
public record Resource(
    String name,
    BigDecimal unitCost,
    boolean wholeUnits,
    boolean reusable,
    BigDecimal onHand,
    @Nullable BigDecimal limit,
    List<Integer> requires) {
  public Resource {
    requires = List.copyOf(requires);
  }

  BigDecimal needFor(BigDecimal use) {
    return wholeUnits ? use.subtract(Numbers.TOLERANCE).setScale(0, RoundingMode.CEILING) : use;
  }

  BigDecimal boughtFor(BigDecimal use) {
    return needFor(use).subtract(onHand).max(BigDecimal.ZERO);
  }
}
