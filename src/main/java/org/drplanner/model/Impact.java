package org.drplanner.model;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The loss each time that an effect comes: the 5th and 95th percentiles of a lognormal loss, which
 * are equal where the loss is one figure.
 */
public record Impact(BigDecimal low, BigDecimal high) {
  private static final double NORMAL_95TH_PERCENTILE = 1.6448536269514722;

  public static Impact of(BigDecimal loss) {
    return new Impact(loss, loss);
  }

  public boolean varies() {
    return low.compareTo(high) != 0;
  }

  /** The standard deviation of the loss's logarithm. */
  public double sigma() {
    return varies()
        ? StrictMath.log(high.doubleValue() / low.doubleValue()) / (2 * NORMAL_95TH_PERCENTILE)
        : 0;
  }

  /** The paper's g_j. */
  public BigDecimal mean() {
    if (!varies()) {
      return low;
    }
    double median = Math.sqrt(low.doubleValue()) * Math.sqrt(high.doubleValue());
    return Numbers.of(median * StrictMath.exp(sigma() * sigma() / 2));
  }

  /** Low and high move together. */
  Impact withMean(BigDecimal wanted) {
    if (!varies() || wanted.signum() == 0) {
      return of(wanted);
    }
    BigDecimal factor = wanted.divide(mean(), MathContext.DECIMAL128);
    return new Impact(low.multiply(factor), high.multiply(factor));
  }
}
