package org.drplanner.analysis;

import java.math.BigDecimal;
import java.util.List;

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

  public boolean unchanged() {
    return came.isEmpty()
        && went.isEmpty()
        && valueChange.signum() == 0
        && costChange.signum() == 0;
  }
}
