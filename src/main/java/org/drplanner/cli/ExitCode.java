package org.drplanner.cli;

import org.drplanner.app.Run;

/** What the process tells its caller. With several workbooks, the highest counts. */
final class ExitCode {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int WRONG_COMMAND_LINE = 2;
  static final int INVALID_WORKBOOK = 3;
  static final int NO_PLAN = 4;

  private ExitCode() {}

  static int of(Run.Ending ending) {
    return switch (ending) {
      case DONE -> DONE;
      case FAILED -> FAILED;
      case INVALID -> INVALID_WORKBOOK;
      case NO_PLAN -> NO_PLAN;
    };
  }
}
