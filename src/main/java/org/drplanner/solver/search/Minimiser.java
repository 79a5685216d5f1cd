package org.drplanner.solver.search;

import java.util.List;
import org.drplanner.solver.lp.Work;
import org.drplanner.solver.program.Fixings;
import org.drplanner.solver.program.Reduction;
import org.drplanner.solver.program.Selection;
import org.jspecify.annotations.Nullable;

/**
 * Finds a selection's best plan and proves it. The LP bound is close in these problems, so a good
 * plan rules out most subplans, and what is left is a much smaller problem. Hence the loop:
 *
 * <ol>
 *   <li>Solve the root: the relaxation of the program for the subplans still free, with cuts.
 *   <li>Get a good plan by minimising, in this same way, over the half of the subplans about which
 *       the relaxation is least sure.
 *   <li>Probe each subplan, and then branch and bound.
 *   <li>Whenever enough subplans have been ruled in or out, start again without them.
 * </ol>
 */
public final class Minimiser {
  // Below this many free subplans, branching at once is quickest.
  private static final int SMALL = 30;
  private static final double CORE_SHARE = 0.4;
  private static final double WORTH_ANOTHER_CORE = 1.3;
  private static final double WORTH_RESTARTING = 0.7;
  private static final double WORTH_LEAVING_A_TREE = 0.5;
  private static final long LEAST_CORE_WORK = 3_000_000;
  private static final long WORK_BETWEEN_ANNEALINGS = 10_000_000;

  private final Selection selection;
  private final Incumbent incumbent;
  private final Tactics tactics;
  private final Penalties penalties;
  private final Work work;
  private final long workLimit;
  private final boolean whole;
  private Fixings fixings;
  private int searchedCore;
  private @Nullable Annealing annealing;

  public Minimiser(Selection selection, Fixings fixings, Incumbent incumbent, Tactics tactics) {
    this.selection = selection;
    this.fixings = fixings.copy();
    this.incumbent = incumbent;
    this.tactics = tactics;
    penalties = new Penalties(selection.size());
    work = new Work();
    workLimit = Long.MAX_VALUE;
    whole = true;
  }

  // A search of part of the outer one's plans, which can improve the plan but proves nothing.
  private Minimiser(Minimiser outer, Fixings core, long effort) {
    selection = outer.selection;
    fixings = core;
    incumbent = outer.incumbent;
    tactics = outer.tactics;
    penalties = outer.penalties.copy();
    work = outer.work;
    workLimit = Math.min(outer.workLimit, work.done() + effort);
    whole = false;
  }

  /** Returns true once it is proven that no plan beats the incumbent. */
  public boolean run() {
    for (boolean first = true; selection.propagate(fixings, incumbent.tieCutoff()); first = false) {
      if (fixings.freeCount() == 0) {
        incumbent.offer(fixings.chosen());
        return true;
      }
      if (first && whole && tactics == Tactics.FULL) {
        incumbent.offer(Greedy.plan(selection, fixings));
      }
      if (mustStop()) {
        return false;
      }
      if (tactics == Tactics.NO_BOUND) {
        return new Tree(Reduction.of(selection, fixings), null, List.of(), incumbent)
            .search(() -> false);
      }

      if (settle()) {
        return true;
      }
      fixings = survivors();
    }
    return true;
  }

  /** The fixings that hold for the best plan and all that tie with it. */
  public Fixings survivors() {
    return penalties.narrow(fixings, incumbent.tieCutoff());
  }

  /** Returns true with a proof, and false when it is time to restart or to stop. */
  private boolean settle() {
    long before = work.done();
    Root root = new Root(selection, fixings, incumbent, penalties, work, tactics == Tactics.FULL);
    root.solve(whole ? incumbent::raiseBound : unused -> {});
    if (worthPreparing(root)) {
      searchCore(root, LEAST_CORE_WORK + 2 * (work.done() - before));
    }
    if (worthPreparing(root) && incumbent.best() != null) {
      root.probe();
    }
    if (!root.isOpen()) {
      return true;
    }
    return !mustStop() && !shrinksTo(WORTH_RESTARTING) && branchAndBound(root);
  }

  private boolean worthPreparing(Root root) {
    return tactics == Tactics.FULL
        && fixings.freeCount() > SMALL
        && root.isOpen()
        && !mustStop()
        && !shrinksTo(WORTH_RESTARTING);
  }

  private void searchCore(Root root, long effort) {
    int size = (int) (CORE_SHARE * survivors().freeCount());
    if (size > WORTH_ANOTHER_CORE * searchedCore) {
      searchedCore = size;
      new Minimiser(this, root.core(size), effort).run();
    }
  }

  private boolean branchAndBound(Root root) {
    Tree tree = root.tree();
    long nextAnnealing =
        whole && tactics == Tactics.FULL ? work.done() + WORK_BETWEEN_ANNEALINGS : Long.MAX_VALUE;
    do {
      long cutoff = incumbent.cutoff();
      long pause = Math.min(workLimit, nextAnnealing);
      if (tree.search(() -> work.done() >= pause || incumbent.cutoff() < cutoff)) {
        return true;
      }
      if (work.done() >= nextAnnealing) {
        anneal(root);
        nextAnnealing = work.done() + WORK_BETWEEN_ANNEALINGS;
      }
    } while (root.isOpen() && !mustStop() && !shrinksTo(WORTH_LEAVING_A_TREE));
    return !root.isOpen();
  }

  // The wider the gap, the less hope of a proof, and the more of the time goes to better plans.
  private void anneal(Root root) {
    double bound = (double) root.bound();
    double gap = (incumbent.cutoff() - bound) / (1 + Math.abs(bound));
    if (annealing == null) {
      annealing = new Annealing(selection, incumbent);
    }
    annealing.run(
        (long) (WORK_BETWEEN_ANNEALINGS * Math.max(0.03, Math.min(4, 30 * gap * gap))), fixings);
  }

  private boolean shrinksTo(double share) {
    return tactics == Tactics.FULL
        && fixings.freeCount() > SMALL / 2
        && survivors().freeCount() < share * fixings.freeCount();
  }

  private boolean mustStop() {
    return work.done() >= workLimit || incumbent.mustStop();
  }
}
