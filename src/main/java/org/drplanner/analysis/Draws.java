package org.drplanner.analysis;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.drplanner.model.Estimate;
import org.drplanner.model.Problem;

/** Other figures for a problem's estimates, at random but the same on every run. */
final class Draws {
  private static final long SEED = 2002;
  private static final int FACTOR_DECIMALS = 6;

  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(SEED);
  private final Map<Estimate, BigDecimal> figures;
  private final double error;

  Draws(Problem problem) {
    figures = Estimate.figuresOf(problem);
    error = problem.settings().estimateError().doubleValue();
  }

  /** Each estimate times its own factor, drawn evenly from 1 ± the estimate error. */
  Map<Estimate, BigDecimal> next() {
    Map<Estimate, BigDecimal> draw = new HashMap<>();
    figures.forEach(
        (estimate, figure) -> {
          double factor = 1 + error * (2 * random.nextDouble() - 1);
          long digits = Math.round(factor * Math.pow(10, FACTOR_DECIMALS));
          draw.put(estimate, figure.multiply(BigDecimal.valueOf(digits, FACTOR_DECIMALS)));
        });
    return draw;
  }
}
