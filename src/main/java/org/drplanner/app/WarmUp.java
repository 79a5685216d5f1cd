package org.drplanner.app;

import org.drplanner.solver.Solver;
import org.drplanner.workbook.write.ResultSheets;
import org.jspecify.annotations.Nullable;

/**
 * Most of a short run goes on loading classes. This loads those of the next step on a second core,
 * once: the solver's while the workbook is read, and POI's while the plan is sought.
 *
 * <p>POI's come only between reading and saving, when nothing else uses it, because two threads
 * that initialise classes which refer to each other can wait for one another for ever.
 */
final class WarmUp {
  private @Nullable Thread solver;
  private @Nullable Thread resultSheets;

  void startSolver() {
    if (solver == null) {
      solver = start(Solver::warmUp);
    }
  }

  void startResultSheets() {
    if (resultSheets == null) {
      resultSheets = start(ResultSheets::warmUp);
    }
  }

  void finish() {
    try {
      if (resultSheets != null) {
        resultSheets.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static Thread start(Runnable rehearsal) {
    Thread thread = new Thread(rehearsal, "warm-up");
    thread.setDaemon(true);
    // The real work meets the same fault, and reports it.
    thread.setUncaughtExceptionHandler((failed, fault) -> {});
    thread.start();
    return thread;
  }
}
