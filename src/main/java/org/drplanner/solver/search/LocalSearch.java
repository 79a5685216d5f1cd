package org.drplanner.solver.search;

import java.util.function.Supplier;
import org.drplanner.solver.lp.Work;
import org.drplanner.solver.program.Fixings;
import org.jspecify.annotations.Nullable;

/**
 * Takes turns with a long proof to look for a better plan, ever more rarely while it finds none.
 */
final class LocalSearch {
  /** Searches the plans within some fixings. */
  interface Cores {
    /** Returns whether it got to the end within the effort. */
    boolean search(Fixings core, long effort);
  }

  private static final long EFFORT = 1_000_000;
  private static final double FIRST_WAIT = 4_000_000;
  private static final double LONGEST_WAIT = 30_000_000;
  private static final double WAIT_GROWTH = 1.6;

  private final Search search;
  private final Work work;
  private final Incumbent incumbent;
  private final Cores cores;
  private final Neighbourhoods neighbourhoods = new Neighbourhoods();
  private @Nullable Annealing annealing;
  private double wait = FIRST_WAIT;
  private long due = Long.MAX_VALUE;
  private long bound;
  private double[] levels = new double[0];

  LocalSearch(Search search, Cores cores) {
    this.search = search;
    this.cores = cores;
    work = search.work;
    incumbent = search.incumbent;
  }

  /** Hears that the proof goes on from this root. */
  void follow(Root root) {
    bound = root.bound();
    levels = root.levels();
    due = work.done() + (long) wait;
  }

  boolean isDue() {
    return work.done() >= due;
  }

  void takeTurn(Supplier<Fixings> survivors) {
    long cutoff = incumbent.cutoff();
    due = Long.MAX_VALUE;
    for (long until = work.done() + EFFORT; work.done() < until && !incumbent.mustStop(); ) {
      boolean[] best = incumbent.best();
      if (best == null) {
        break;
      }
      work.add(EFFORT / 50);
      neighbourhoods.searched(
          cores.search(neighbourhoods.around(best, levels, survivors.get()), EFFORT));
    }
    anneal(survivors.get());
    wait =
        incumbent.cutoff() < cutoff ? FIRST_WAIT / 4 : Math.min(LONGEST_WAIT, wait * WAIT_GROWTH);
    due = work.done() + (long) wait;
  }

  // The wider the gap, the less hope of a proof, and the more of the time goes to annealing.
  private void anneal(Fixings fixings) {
    double gap = (incumbent.cutoff() - (double) bound) / (1 + Math.abs((double) bound));
    if (annealing == null) {
      annealing = new Annealing(search.selection, incumbent, work);
    }
    annealing.run((long) (wait * Math.min(8, 60 * gap * gap)), fixings);
  }
}
