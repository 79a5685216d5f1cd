package org.drplanner.app;

import java.util.EnumSet;
import java.util.Set;
import org.drplanner.solver.Solver;
import org.drplanner.workbook.style.XmlWarmUp;
import org.drplanner.workbook.write.ResultSheets;
import org.jspecify.annotations.Nullable;

/**
 * Most of a short run goes on loading classes. This loads those of later steps on other cores.
 *
 * <p>Two threads that initialise classes which refer to each other can wait for one another for
 * ever. So each part of POI is loaded only while the run has no use for it, and one after another.
 */
final class WarmUp {
  /** What to load. Each is loaded once. */
  enum Part {
    SOLVER,
    /** Not before opening, which uses it to convert an .xls. */
    POI_XML,
    /** Not before reading, which uses some of it to compute formulas. */
    REST_OF_POI
  }

  private final Set<Part> started = EnumSet.noneOf(Part.class);
  private @Nullable Thread lastOfPoi;

  void start(Part part) {
    if (started.add(part)) {
      Thread before = part == Part.SOLVER ? null : lastOfPoi;
      Thread thread = new Thread(() -> load(part, before), "warm-up");
      thread.setDaemon(true);
      thread.start();
      lastOfPoi = part == Part.SOLVER ? lastOfPoi : thread;
    }
  }

  /** Waits until POI is free for the run. */
  void awaitPoi() {
    await(lastOfPoi);
  }

  private static void load(Part part, @Nullable Thread before) {
    await(before);
    try {
      switch (part) {
        case SOLVER -> Solver.warmUp();
        case POI_XML -> XmlWarmUp.run();
        case REST_OF_POI -> ResultSheets.warmUp();
      }
    } catch (Exception | Error fault) {
      // The real work meets the same fault, and reports it.
    }
  }

  private static void await(@Nullable Thread thread) {
    try {
      if (thread != null) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
