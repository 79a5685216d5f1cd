package org.drplanner.app;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.drplanner.model.Problem;
import org.drplanner.model.Scenario;
import org.drplanner.model.Settings;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.read.ScenarioChange;
import org.drplanner.workbook.schema.Setting;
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

  /** The workbook's scenarios. A figure that a scenario sets itself stays as it sets it. */
  List<Scenario> scenariosOf(Reading reading) {
    List<Scenario> scenarios = new ArrayList<>();
    for (Scenario scenario : reading.scenarios()) {
      List<String> own =
          reading.scenarioChanges().getOrDefault(scenario.name(), List.of()).stream()
              .map(ScenarioChange::input)
              .toList();
      Overrides others =
          new Overrides(
              own.contains(Setting.BUDGET.title()) ? null : budget,
              own.contains(Setting.RELIABILITY_FLOOR.title()) ? null : reliabilityFloor,
              timeLimit);
      scenarios.add(new Scenario(scenario.name(), others.applyTo(scenario.problem())));
    }
    return scenarios;
  }
}
