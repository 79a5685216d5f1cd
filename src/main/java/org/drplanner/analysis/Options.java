package org.drplanner.analysis;

import java.util.List;
import org.drplanner.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What one run is asked for. The time limit is among the problem's settings.
 *
 * @param planOnly skips the budget curve, the alternatives, the trade-offs and all what-ifs but the
 *     proposal
 * @param lastRun the plan that the workbook holds from an earlier run, if any
 */
public record Options(
    Method method, boolean planOnly, @Nullable EarlierPlan lastRun, List<Scenario> scenarios) {
  public static final Options DEFAULT = new Options(Method.EXACT, false, null, List.of());

  /**
   * @deprecated Leaves out the scenarios.
   */
  @Deprecated
  public Options(Method method, boolean planOnly, @Nullable EarlierPlan lastRun) {
    this(method, planOnly, lastRun, List.of());
  }
}
