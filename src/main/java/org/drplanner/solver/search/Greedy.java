package org.drplanner.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.drplanner.solver.lp.Work;
import org.drplanner.solver.program.Fixings;
import org.drplanner.solver.program.Selection;

/**
 * A plan in a few sweeps: subplans join, with their prerequisites, in order of gain for what they
 * use up. Each is weighed again when its turn comes, since layers gain less behind others.
 */
final class Greedy {
  private static final int SWEEPS = 3;

  // A search may do this much even when its time is up, so as to have a plan at all.
  private static final long WORK_OF_GRACE = 15_000_000;

  private record Candidate(int subplan, double merit) implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      return Double.compare(other.merit, merit);
    }
  }

  private final WorkingPlan working;
  private final Move move;
  private final Work work;
  private final BooleanSupplier mustStop;
  private Fixings fixings;

  Greedy(Selection selection, Work work, BooleanSupplier mustStop) {
    this.work = work;
    this.mustStop = mustStop;
    working = new WorkingPlan(selection, work);
    move = new Move(selection, working);
    fixings = new Fixings(selection.size());
  }

  /**
   * The array is good until the next call.
   *
   * @param levels by subplan, how far a relaxation chooses it: the highest are tried first
   */
  boolean[] plan(Fixings within, double[] levels) {
    fixings = within;
    boolean[] start = fixings.chosen();
    List<Integer> free = new ArrayList<>();
    PriorityQueue<Candidate> favoured = new PriorityQueue<>();
    for (int subplan = 0; subplan < start.length; subplan++) {
      if (fixings.isFree(subplan)) {
        free.add(subplan);
        start[subplan] = levels[subplan] > 1 - 1e-6;
        if (Branching.isFractional(levels[subplan])) {
          favoured.add(new Candidate(subplan, levels[subplan]));
        }
      }
      if (working.chosen[subplan] != start[subplan]) {
        working.commit(subplan);
      }
    }
    while (!favoured.isEmpty()) {
      if (merit(favoured.remove().subplan(), true) > 0) {
        move.commit();
      }
    }
    // Broken rules are mended first, before the budget is spent on other things.
    if (working.breaksARule()) {
      fill(free, false);
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      boolean exchanged = exchange(free);
      if (!fill(free, true) && !exchanged) {
        break;
      }
    }
    return working.chosen;
  }

  private boolean fill(List<Integer> free, boolean forGain) {
    PriorityQueue<Candidate> queue = new PriorityQueue<>();
    for (int subplan : free) {
      double merit = merit(subplan, forGain);
      if (merit > 0) {
        queue.add(new Candidate(subplan, merit));
      }
    }
    boolean any = !queue.isEmpty();
    while (!queue.isEmpty()) {
      int subplan = queue.remove().subplan();
      double merit = merit(subplan, forGain);
      if (merit > 0 && !queue.isEmpty() && merit < queue.element().merit()) {
        queue.add(new Candidate(subplan, merit));
      } else if (merit > 0) {
        move.commit();
      }
    }
    return any;
  }

  /** Aims the move at adding the subplan. The merit is positive if that helps. */
  private double merit(int subplan, boolean forGain) {
    if (working.chosen[subplan]
        || working.chosenRivals[subplan] > 0
        || !aimAt(subplan)
        || move.ousts()) {
      return 0;
    }
    double before = working.scaledObjective();
    double penalties = move.flip();
    double rise = working.scaledObjective() - before;
    move.flip();
    double benefit =
        penalties < 0 ? -penalties + Math.max(0, -rise) : forGain && penalties == 0 ? -rise : 0;
    return benefit <= 0 ? 0 : benefit / (1e-3 + move.shareOfRoom() + Math.max(0, rise));
  }

  private boolean aimAt(int subplan) {
    return (work.done() < WORK_OF_GRACE || !mustStop.getAsBoolean())
        && move.aimAt(subplan, fixings);
  }

  /** Drops subplans, or swaps them for rivals, wherever that helps at once. */
  private boolean exchange(List<Integer> free) {
    boolean any = false;
    for (int subplan : free) {
      if ((working.chosen[subplan] || working.chosenRivals[subplan] > 0) && aimAt(subplan)) {
        long before = working.objective();
        double penalties = move.flip();
        boolean helps = penalties < 0 || (penalties == 0 && working.objective() < before);
        move.flip();
        if (helps) {
          move.commit();
          any = true;
        }
      }
    }
    return any;
  }
}
