package org.drplanner.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.drplanner.solver.program.Expression;
import org.drplanner.solver.program.LayerChain;
import org.drplanner.solver.program.LossTerm;

/**
 * How a figure of a plan is worked out, signed so that less is better: exactly, and in whole
 * numbers of a scale. The whole number is never above the exact figure.
 */
record ScaledFigure(Function<boolean[], BigDecimal> exact, Scale scale, Expression expression) {
  static ScaledFigure of(Sum sum) {
    Scale scale = Scale.of(sum);
    return new ScaledFigure(sum::total, scale, Expression.of(scale.row(sum)));
  }

  /** The shares that these chains save, added up and with the sign turned. */
  static ScaledFigure ofShares(List<LayerChain> chains, Function<boolean[], BigDecimal> exact) {
    Scale scale = new Scale().fit(BigDecimal.ONE, chains.size() + 1).finest();
    long whole = scale.up(BigDecimal.ONE);
    List<LossTerm> lossTerms =
        chains.stream().map(chain -> new LossTerm(LayerChain.NONE, chain, whole)).toList();
    return new ScaledFigure(exact, scale, new Expression(scale.row(new Sum()), false, lossTerms));
  }

  BigDecimal read(boolean[] chosen) {
    return exact.apply(chosen);
  }
}
