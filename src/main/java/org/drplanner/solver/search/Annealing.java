package org.drplanner.solver.search;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.drplanner.solver.lp.Work;
import org.drplanner.solver.program.Fixings;
import org.drplanner.solver.program.Selection;

/**
 * Simulated annealing, for better plans where the LP bound is a poor guide, as when many subplans
 * share a unit. Rules may be broken at a price that rises while they are and falls while they hold,
 * which keeps the search at the edge of the budget, where the best plans lie.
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
  private final WorkingPlan working;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Move move;
  private final Work work;
  private long sweeps;
  private int brokenSweeps;

  Annealing(Selection selection, Incumbent incumbent, Work work) {
    this.work = work;
    this.selection = selection;
    this.incumbent = incumbent;
    working = new WorkingPlan(selection, work);
    move = new Move(selection, working);
  }

  /** Goes on for this much more work, in the simplex's units. */
  void run(long effort, Fixings fixings) {
    int[] free = IntStream.range(0, selection.size()).filter(fixings::isFree).toArray();
    boolean[] fixedIn = fixings.chosen();
    for (int subplan = 0; subplan < fixedIn.length; subplan++) {
      boolean barred =
          fixings.isFree(subplan)
              ? selection.conflicts().hasRivalIn(subplan, fixedIn)
              : !fixedIn[subplan];
      if (working.chosen[subplan] ? barred : fixedIn[subplan]) {
        working.commit(subplan);
      }
    }
    for (long until = work.done() + effort;
        work.done() < until && free.length > 0 && !incumbent.mustStop();
        sweeps++) {
      double cooled = (double) (sweeps % SWEEPS_PER_COOLING) / SWEEPS_PER_COOLING;
      sweep(free, fixings, HOTTEST * StrictMath.pow(COLDEST / HOTTEST, cooled));
      brokenSweeps = working.breaksARule() ? brokenSweeps + 1 : 0;
      if (brokenSweeps > BROKEN_SWEEPS_ALLOWED) {
        thinOut(free);
      }
      working.reprice(PRICE_RISE, PRICE_FALL);
    }
  }

  private void sweep(int[] free, Fixings fixings, double temperature) {
    for (int subplan : free) {
      if (!move.aimAt(subplan, fixings)) {
        work.add(1);
        continue;
      }
      double before = working.scaledObjective();
      double penalties = move.flip();
      double rise = penalties + working.scaledObjective() - before;
      if (working.objective() <= incumbent.cutoff() && !working.breaksARule()) {
        incumbent.offer(working.chosen);
      }
      move.flip();
      if (rise <= 0 || rise < temperature * random.nextExponential()) {
        move.commit();
      }
    }
  }

  // Restarts from a nearly empty plan. When units are shared, dropping one subplan saves nothing,
  // so no penalty can bring the search back within the rules.
  private void thinOut(int[] free) {
    brokenSweeps = 0;
    for (int subplan : free) {
      if (working.chosen[subplan] && random.nextInt(10) > 0) {
        working.commit(subplan);
      }
    }
  }
}
