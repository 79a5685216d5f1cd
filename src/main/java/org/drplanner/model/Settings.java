package org.drplanner.model;

import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The planner's limits and choices for the whole problem.
 *
 * @param reliabilityFloor the minimum average reliability, the paper's e_avg
 */
public record Settings(
    BigDecimal budget,
    BigDecimal reliabilityFloor,
    boolean weightValueByReliability,
    boolean enforceRecoveryTimes,
    BigDecimal discountRate,
    @Nullable BigDecimal yearlyBudget,
    TradeOffCover tradeOffCover,
    Duration timeLimit) {
  public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(60);

  /** The effects that every plan on the trade-off front must cover. */
  public enum TradeOffCover {
    RECOMMENDED_EFFECTS,
    MUST_COVER_EFFECTS,
    ALL_EFFECTS
  }

  /** The paper's two settings, and the default for every other. */
  public static Settings of(BigDecimal budget, BigDecimal reliabilityFloor) {
    return new Settings(
        budget,
        reliabilityFloor,
        false,
        false,
        BigDecimal.ZERO,
        null,
        TradeOffCover.RECOMMENDED_EFFECTS,
        DEFAULT_TIME_LIMIT);
  }

  public Settings withBudget(BigDecimal amount) {
    return withLimits(amount, reliabilityFloor, yearlyBudget, timeLimit);
  }

  public Settings withReliabilityFloor(BigDecimal floor) {
    return withLimits(budget, floor, yearlyBudget, timeLimit);
  }

  public Settings withYearlyBudget(@Nullable BigDecimal amount) {
    return withLimits(budget, reliabilityFloor, amount, timeLimit);
  }

  public Settings withTimeLimit(Duration limit) {
    return withLimits(budget, reliabilityFloor, yearlyBudget, limit);
  }

  private Settings withLimits(
      BigDecimal amount, BigDecimal floor, @Nullable BigDecimal yearly, Duration time) {
    return new Settings(
        amount,
        floor,
        weightValueByReliability,
        enforceRecoveryTimes,
        discountRate,
        yearly,
        tradeOffCover,
        time);
  }
}
