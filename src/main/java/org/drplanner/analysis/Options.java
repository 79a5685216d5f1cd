package org.drplanner.analysis;

import org.jspecify.annotations.Nullable;

/**
 * What one run is asked for. The time limit is among the problem's settings.
 *
 * @param planOnly skips the budget curve, the alternatives and the trade-offs
 * @param lastRun the plan that the workbook holds from an earlier run, if any
 */
public record Options(Method method, boolean planOnly, @Nullable EarlierPlan lastRun) {
  public static final Options DEFAULT = new Options(Method.EXACT, false, null);
}
