package org.drplanner.app;

import java.math.BigDecimal;
import java.time.Duration;
import org.drplanner.model.Problem;
import org.drplanner.model.Settings;
import org.jspecify.annotations.Nullable;

/** Figures to use in one run in place of the workbook's. Null keeps the workbook's own. */
public record Overrides(
    @Nullable BigDecimal budget,
    @Nullable BigDecimal reliabilityFloor,
    @Nullable Duration timeLimit) {
  public static final Overrides NONE = new Overrides(null, null, null);

  Problem applyTo(Problem problem) {
    Settings settings = problem.settings();
    if (budget != null) {
      settings = settings.withBudget(budget);
    }
    if (reliabilityFloor != null) {
      settings = settings.withReliabilityFloor(reliabilityFloor);
    }
    if (timeLimit != null) {
      settings = settings.withTimeLimit(timeLimit);
    }
    return problem.withSettings(settings);
  }
}
