package org.drplanner.workbook.save;

import java.io.IOException;
import org.apache.commons.io.function.IORunnable;

/** For steps that a save can do without, and that memory sticks, shares or Windows may refuse. */
final class BestEffort {
  private BestEffort() {}

  static void run(IORunnable step) {
    try {
      step.run();
    } catch (IOException ignored) {
      // The user's file is whole either way.
    }
  }
}
