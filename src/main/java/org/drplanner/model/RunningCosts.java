package org.drplanner.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.IntFunction;

/** Money that falls in later years, and what it is worth today. */
final class RunningCosts {
  private final Problem problem;
  private final int years;
  private final List<BigDecimal> presentValues;
  private final BigDecimal annuity;

  RunningCosts(Problem problem) {
    this.problem = problem;
    boolean steady = problem.subplans().stream().anyMatch(s -> s.yearlyCost().signum() > 0);
    years = Math.max(problem.years(), steady ? problem.settings().years() : 0);
    presentValues = problem.subplans().stream().map(this::presentValue).toList();
    int horizon = problem.settings().years();
    annuity =
        grown(horizon, year -> BigDecimal.ONE)
            .divide(growth().pow(horizon), MathContext.DECIMAL128);
  }

  int years() {
    return years;
  }

  BigDecimal annuity() {
    return annuity;
  }

  BigDecimal presentValue(int subplan) {
    return presentValues.get(subplan);
  }

  BigDecimal inYear(Subplan subplan, int year) {
    BigDecimal listed = subplan.yearlyCosts().amountFor(year);
    return year < problem.settings().years() ? listed.add(subplan.yearlyCost()) : listed;
  }

  // Over one common denominator, so that the only rounding is the last.
  private BigDecimal presentValue(Subplan subplan) {
    SparseRow listed = subplan.yearlyCosts();
    int last =
        Math.max(
            listed.size() == 0 ? 0 : listed.index(listed.size() - 1) + 1,
            subplan.yearlyCost().signum() == 0 ? 0 : problem.settings().years());
    return last == 0
        ? BigDecimal.ZERO
        : grown(last, year -> inYear(subplan, year))
            .divide(growth().pow(last), 2, RoundingMode.HALF_UP);
  }

  private BigDecimal grown(int count, IntFunction<BigDecimal> amounts) {
    BigDecimal grown = BigDecimal.ZERO;
    for (int year = 0; year < count; year++) {
      grown = grown.multiply(growth()).add(amounts.apply(year));
    }
    return grown;
  }

  private BigDecimal growth() {
    return BigDecimal.ONE.add(problem.settings().discountRate());
  }
}
