package org.drplanner.analysis;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * How far a run has come.
 *
 * @param best the value of the best plan so far, if there is one
 * @param bound no plan is worth more; null until known
 * @param done how much of the stage is done, from 0 to 1; always 0 for {@link Stage#BEST_PLAN}
 */
public record Progress(
    Stage stage, @Nullable BigDecimal best, @Nullable BigDecimal bound, double done) {

  /** The stages of a run, in order. Any but the first may be left out. */
  public enum Stage {
    BEST_PLAN,
    /** Looking for the rules that clash. */
    CONFLICT,
    /** Running the paper's heuristics beside the exact method. */
    METHODS,
    /** The budget curve, the alternatives and the trade-offs, side by side. */
    ANALYSES,
    /** The scenarios, the firmness and the ranges. */
    WHAT_IFS
  }
}
