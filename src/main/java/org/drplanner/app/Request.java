package org.drplanner.app;

import java.nio.file.Path;
import org.drplanner.analysis.Method;
import org.jspecify.annotations.Nullable;

/**
 * What to do with one workbook.
 *
 * @param output where the workbook goes with its results; null for the workbook itself
 * @param lpFile where to write the model in LP format as well, if anywhere
 */
public record Request(
    Path workbook,
    Depth depth,
    Method method,
    Overrides overrides,
    @Nullable Path output,
    @Nullable Path lpFile) {

  /** How far a run goes. */
  public enum Depth {
    /** Reads the workbook, and neither solves it nor writes into it. */
    CHECK,
    /** Skips the budget curve, the alternatives and the trade-offs. */
    PLAN_ONLY,
    FULL
  }

  /** The best plan with all its reasons, into the workbook itself. */
  public static Request of(Path workbook) {
    return new Request(workbook, Depth.FULL, Method.EXACT, Overrides.NONE, null, null);
  }

  /** The file that the results are meant for. */
  Path destination() {
    return output == null ? workbook : output;
  }
}
