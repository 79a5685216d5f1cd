package org.drplanner.analysis;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the plan protects, and what stays exposed.
 *
 * @param atStake the sum of all effects' stakes; no plan is worth more
 * @param share the plan's value as a share of that, from 0 to 1; null when nothing is at stake
 * @param effects one for each effect, in list order
 * @param functions one for each function, in list order
 */
public record Coverage(
    BigDecimal atStake,
    @Nullable BigDecimal share,
    List<EffectCover> effects,
    List<FunctionCover> functions) {

  /**
   * One effect.
   *
   * @param stake its worth; where subplans have a Value of their own, the most that any subplan
   *     gives for this effect
   * @param subplan the chosen subplan that covers it, if any
   */
  public record EffectCover(int effect, BigDecimal stake, @Nullable Integer subplan) {}

  /**
   * One business function.
   *
   * @param atStake its part of all effects' worth
   * @param covered its part of the covered effects' worth
   * @param share the protected share, from 0 to 1; null when it has nothing at stake
   */
  public record FunctionCover(
      int function, BigDecimal atStake, BigDecimal covered, @Nullable BigDecimal share) {}
}
