package org.drplanner.analysis;

import org.drplanner.model.Assessment;
import org.drplanner.model.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * One scenario's own best plan, and the recommended plan judged in it.
 *
 * @param valuation of the scenario's problem, which all the figures here are about
 * @param best null unless the status is optimal or feasible
 * @param recommended with the rules that it breaks here; null where no plan is recommended
 * @param conflict present exactly when the status is infeasible
 */
public record ScenarioResult(
    String name,
    Valuation valuation,
    Status status,
    @Nullable Assessment best,
    @Nullable Assessment recommended,
    @Nullable Conflict conflict) {

  /** How the recommended plan fares in a scenario. */
  public enum Standing {
    BEST,
    BEATEN,
    /** No better plan was found before time ran out. */
    ALLOWED,
    NOT_ALLOWED
  }

  /** Null where no plan is recommended. */
  public @Nullable Standing standing() {
    if (recommended == null) {
      return null;
    }
    if (!recommended.allowed()) {
      return Standing.NOT_ALLOWED;
    }
    if (best != null && new Ranking(valuation).beats(best, recommended)) {
      return Standing.BEATEN;
    }
    return status == Status.OPTIMAL ? Standing.BEST : Standing.ALLOWED;
  }

  public boolean proven() {
    return status == Status.OPTIMAL || status == Status.INFEASIBLE;
  }
}
