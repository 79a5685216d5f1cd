package org.drplanner.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/**
 * How the plan differs from that of the last run.
 *
 * @param valueChange exactly zero when the two values count as equal, and so is {@code costChange}
 */
public record SinceLastRun(
    EarlierPlan earlier,
    List<String> came,
    List<String> went,
    BigDecimal valueChange,
    BigDecimal costChange) {

  static SinceLastRun between(EarlierPlan earlier, EarlierPlan present) {
    return new SinceLastRun(
        earlier,
        missingFrom(earlier, present),
        missingFrom(present, earlier),
        Change.inValue(earlier.value(), present.value()),
        Change.inCost(earlier.cost(), present.cost()));
  }

  private static List<String> missingFrom(EarlierPlan plan, EarlierPlan other) {
    Set<String> names = Set.copyOf(plan.subplans());
    return other.subplans().stream().filter(name -> !names.contains(name)).toList();
  }

  public boolean unchanged() {
    return came.isEmpty()
        && went.isEmpty()
        && valueChange.signum() == 0
        && costChange.signum() == 0;
  }
}
