package org.drplanner.solver.search;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.drplanner.solver.program.Fixings;
import org.drplanner.solver.program.Selection;

/**
 * Simulated annealing, for better plans where the LP bound is a poor guide, as when many subplans
 * share a unit. A move puts one subplan in, ousting its rivals, or takes one out. Rules may be
 * broken at a price that rises while they are and falls while they hold, which keeps the search at
 * the edge of the budget, where the best plans lie.
 */
final class Annealing {
  // Temperatures are in typical subplans' worth of the objective.
  private static final double HOTTEST = 1.2;
  private static final double COLDEST = 0.3;
  private static final int SWEEPS_PER_COOLING = 1000;
  private static final double PRICE_RISE = 1.02;
  private static final double PRICE_FALL = 0.99;
  private static final int BROKEN_SWEEPS_ALLOWED = 30;

  private final Selection selection;
  private final Incumbent incumbent;
  private final Draft draft;
  private final SplittableRandom random = new SplittableRandom(1);
  private final int[] flipped;
  private long sweeps;
  private long work;
  private int brokenSweeps;

  Annealing(Selection selection, Incumbent incumbent) {
    this.selection = selection;
    this.incumbent = incumbent;
    draft = new Draft(selection);
    flipped = new int[selection.size()];
  }

  /** Goes on for this much more work, in the simplex's units. */
  void run(long effort, Fixings fixings) {
    int[] free = IntStream.range(0, selection.size()).filter(fixings::isFree).toArray();
    boolean[] fixedIn = fixings.chosen();
    for (int subplan = 0; subplan < fixedIn.length; subplan++) {
      if (!fixings.isFree(subplan) && draft.chosen[subplan] != fixedIn[subplan]) {
        commit(listMove(subplan));
      }
    }
    for (long until = work + effort;
        work < until && free.length > 0 && !incumbent.mustStop();
        sweeps++) {
      double cooled = (double) (sweeps % SWEEPS_PER_COOLING) / SWEEPS_PER_COOLING;
      sweep(free, HOTTEST * StrictMath.pow(COLDEST / HOTTEST, cooled));
      brokenSweeps = draft.breaksARule() ? brokenSweeps + 1 : 0;
      if (brokenSweeps > BROKEN_SWEEPS_ALLOWED) {
        thinOut(free);
      }
      draft.reprice(PRICE_RISE, PRICE_FALL);
    }
  }

  private void sweep(int[] free, double temperature) {

    for (int subplan : free) {
      int count = listMove(subplan);
      double before = draft.scaledObjective();
      double fines = flip(count);
      double rise = fines + draft.scaledObjective() - before;
      if (draft.objective() <= incumbent.cutoff() && !draft.breaksARule()) {
        incumbent.offer(draft.chosen);
      }
      flip(count);
      if (rise <= 0 || rise < temperature * random.nextExponential()) {
        commit(count);
      }
    }
  }

  // Once every unit is bought, no single move saves anything, and no price can lead back.
  private void thinOut(int[] free) {
    brokenSweeps = 0;
    for (int subplan : free) {
      if (draft.chosen[subplan] && random.nextInt(10) > 0) {
        draft.commit(subplan);
      }
    }
  }

  // Lists the subplan itself, and then the chosen rivals that would have to go.
  private int listMove(int subplan) {
    flipped[0] = subplan;
    int count = 1;
    BitSet rivals = selection.conflicts().rivalsOf(subplan);
    for (int rival = -1; count <= draft.chosenRivals[subplan]; ) {
      rival = rivals.nextSetBit(rival + 1);
      if (draft.chosen[rival]) {
        flipped[count++] = rival;
      }
    }
    return count;
  }

  private double flip(int count) {
    double fines = 0;
    for (int k = 0; k < count; k++) {
      fines += draft.flip(flipped[k]);
      work += 1 + draft.size(flipped[k]) / 4;
    }
    return fines;
  }

  private void commit(int count) {
    for (int k = 0; k < count; k++) {
      draft.commit(flipped[k]);
    }
  }
}
