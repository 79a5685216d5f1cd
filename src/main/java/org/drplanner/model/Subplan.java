package org.drplanner.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A candidate way to recover from one or more effects, as the planner typed it. {@link Valuation}
 * derives the value, reliability and running cost that count.
 *
 * @param value the planner's own figure, which replaces the derived one
 * @param effects the effects it covers, each once (matrix D)
 * @param uses the paper's u_rs (matrix E)
 * @param yearlyCosts running costs, where index 0 is year 1 (matrix F)
 */
public record Subplan(
    String name,
    BigDecimal reliability,
    @Nullable BigDecimal value,
    Decision decision,
    @Nullable BigDecimal rtoHours,
    BigDecimal implementationCost,
    BigDecimal testCost,
    BigDecimal testHours,
    @Nullable Integer vendor,
    List<Integer> effects,
    SparseRow uses,
    SparseRow yearlyCosts) {
  public Subplan {
    effects = List.copyOf(effects);
  }
}
