package org.drplanner.solver.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.drplanner.solver.program.Fixings;

/**
 * Picks sets of subplans to decide afresh while the rest stay as in the best plan. It favours those
 * on which that plan and the relaxation disagree (Danna, Rothberg and Le Pape, 2005).
 */
final class Neighbourhoods {
  private static final double LARGEST_SHARE = 0.5;
  private static final double DOUBT_OF_CHOSEN = 0.3;
  private static final double DOUBT_OF_OTHERS = 0.05;
  private static final double GROWTH = 1.1;
  private static final double SHRINKAGE = 0.8;

  private final SplittableRandom random = new SplittableRandom(1);
  private double size = 50;

  /** {@code levels} says, by subplan, how far the relaxation chooses it. */
  Fixings around(boolean[] best, double[] levels, Fixings fixings) {
    double[] priority = new double[best.length];
    for (int subplan = 0; subplan < priority.length; subplan++) {
      double doubt =
          best[subplan]
              ? DOUBT_OF_CHOSEN + (1 - levels[subplan])
              : DOUBT_OF_OTHERS + Math.sqrt(Math.max(0, levels[subplan]));
      priority[subplan] = fixings.isFree(subplan) ? doubt / random.nextExponential() : -1;
    }
    double[] sorted = priority.clone();
    Arrays.sort(sorted);
    size = Math.max(2, Math.min(size, LARGEST_SHARE * fixings.freeCount()));
    double least = sorted[Math.max(0, sorted.length - (int) size)];
    Fixings neighbourhood = fixings.copy();
    for (int subplan = 0; subplan < priority.length; subplan++) {
      if (priority[subplan] < least) {
        neighbourhood.fix(subplan, best[subplan]);
      }
    }
    return neighbourhood;
  }

  /** Hears whether the last one could be searched to its end, and sizes the next to suit. */
  void searched(boolean toTheEnd) {
    size *= toTheEnd ? GROWTH : SHRINKAGE;
  }
}
