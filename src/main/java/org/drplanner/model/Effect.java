package org.drplanner.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A harm that disasters cause and subplans recover from.
 *
 * @param functions the paper's h_jk (matrix C)
 * @param likelihood its own times a year, in place of matrix B
 * @param impact its own loss, in place of matrix C, which still decides what is too slow
 * @param outageHours how long it lasts if nothing recovers from it
 */
public record Effect(
    String name,
    boolean mustCover,
    SparseRow functions,
    @Nullable BigDecimal likelihood,
    @Nullable Impact impact,
    @Nullable BigDecimal outageHours,
    @Nullable BigDecimal minimumProtection) {
  /** An effect of the paper's model. */
  public Effect(String name, boolean mustCover, SparseRow functions) {
    this(name, mustCover, functions, null, null, null, null);
  }

  Effect withFigures(@Nullable BigDecimal times, @Nullable Impact loss) {
    return new Effect(name, mustCover, functions, times, loss, outageHours, minimumProtection);
  }
}
