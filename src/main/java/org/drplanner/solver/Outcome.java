package org.drplanner.solver;

import java.math.BigDecimal;
import java.util.List;
import org.drplanner.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a query.
 *
 * @param plan the best plan found, if any
 * @param bound no plan beats this in the first objective; null without objectives or if infeasible
 * @param nodes how many search nodes it took
 * @param plansSeen each improving plan on the way, as starts for related queries
 */
public record Outcome(
    Status status,
    @Nullable Plan plan,
    @Nullable BigDecimal bound,
    long nodes,
    List<Plan> plansSeen) {
  /** What was found and what was proven. */
  public enum Status {
    /** A plan, proven best in every objective. */
    OPTIMAL,
    /** A plan, without that proof. */
    FEASIBLE,
    /** Proven: there is no plan. */
    INFEASIBLE,
    /** Neither a plan nor a proof. */
    UNKNOWN
  }

  public boolean proven() {
    return status == Status.OPTIMAL || status == Status.INFEASIBLE;
  }
}
