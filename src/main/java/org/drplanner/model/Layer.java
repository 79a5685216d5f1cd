package org.drplanner.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * One subplan's defence against one loss. An X holds when its subplan works, and saves the part of
 * the outage that it cuts short. On average a share, or a prevention, is a layer that holds less
 * often and then saves everything.
 *
 * @param chance that it holds, independently of every other layer
 * @param saving the share of the loss that it saves, if it is the best of those that hold
 * @param share what it cuts whenever its subplan works, which is a factor of its chance; 1 for an X
 */
public record Layer(int subplan, BigDecimal chance, BigDecimal saving, BigDecimal share) {
  /**
   * @deprecated Leaves out the share.
   */
  @Deprecated
  public Layer(int subplan, BigDecimal chance, BigDecimal saving) {
    this(subplan, chance, saving, BigDecimal.ONE);
  }

  /** The share of a loss that the plan saves on average, given its layers by falling saving. */
  public static BigDecimal saved(List<Layer> layers, Plan plan) {
    return savedBy(layers, plan::contains);
  }

  static BigDecimal savedBy(List<Layer> layers, IntPredicate chosen) {
    BigDecimal saved = BigDecimal.ZERO;
    BigDecimal reached = BigDecimal.ONE;
    for (Layer layer : layers) {
      if (chosen.test(layer.subplan)) {
        BigDecimal stopped = reached.multiply(layer.chance);
        saved = saved.add(stopped.multiply(layer.saving));
        reached = reached.subtract(stopped);
      }
    }
    return saved;
  }
}
