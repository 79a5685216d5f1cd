package org.drplanner.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import org.drplanner.analysis.Analyst;
import org.drplanner.analysis.Answer;
import org.drplanner.analysis.Method;
import org.drplanner.analysis.Methods;
import org.drplanner.analysis.Options;
import org.drplanner.model.Assessment;
import org.drplanner.model.Numbers;
import org.drplanner.model.Problem;
import org.jspecify.annotations.Nullable;

/** The value that each of the paper's methods reaches on one random problem. */
record Trial(
    PaperProblem kind,
    long seed,
    int subplans,
    double relaxation,
    BigDecimal threePhase,
    BigDecimal bft,
    BigDecimal optimum) {

  static Trial run(PaperProblem kind, long seed) {
    Problem problem = kind.generate(seed);
    Methods methods =
        Objects.requireNonNull(
            Analyst.analyse(problem, new Options(Method.COMPARE, true, null, List.of())).methods());
    Answer exact = methods.exact();
    Double relaxation = methods.lpRelaxation();
    if (exact == null || !exact.valueProven() || relaxation == null) {
      throw new IllegalStateException(
          "Problem " + kind.number() + " with seed " + seed + " was not solved in time");
    }
    return new Trial(
        kind,
        seed,
        problem.subplans().size(),
        relaxation,
        valueOf(methods.threePhase()),
        valueOf(methods.bft()),
        valueOf(exact));
  }

  /** As in the paper, a plan is optimal by its value alone, whatever it costs. */
  boolean isOptimal(BigDecimal value) {
    return Numbers.sameValue(value, optimum);
  }

  /** The share of the optimum that a plan of this value misses. */
  double shortfall(BigDecimal value) {
    return isOptimal(value)
        ? 0
        : optimum.subtract(value).divide(optimum, MathContext.DECIMAL64).doubleValue();
  }

  // A heuristic that finds no plan leaves the empty one, which these problems always allow.
  private static BigDecimal valueOf(@Nullable Answer answer) {
    Assessment plan = answer == null ? null : answer.plan();
    return plan == null ? BigDecimal.ZERO : plan.value();
  }
}
