package org.drplanner.solver;

import java.math.BigDecimal;
import java.util.function.Function;
import org.drplanner.solver.program.Expression;

/**
 * How a figure of a plan is worked out, signed so that less is better: exactly, and in whole
 * numbers of a scale. The whole number is never above the exact figure.
 */
record ScaledFigure(Function<boolean[], BigDecimal> exact, Scale scale, Expression expression) {
  static ScaledFigure of(Sum sum) {
    Scale scale = Scale.of(sum);
    return new ScaledFigure(sum::total, scale, Expression.of(scale.row(sum)));
  }

  BigDecimal read(boolean[] chosen) {
    return exact.apply(chosen);
  }
}
