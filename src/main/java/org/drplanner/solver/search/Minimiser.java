package org.drplanner.solver.search;

import org.drplanner.solver.program.Fixings;
import org.drplanner.solver.program.Reduction;
import org.drplanner.solver.program.Selection;

/** Finds a selection's best plan and proves it. */
public final class Minimiser {
  private final Selection selection;
  private final Incumbent incumbent;
  private final Tactics tactics;
  private final Penalties penalties;
  private final int depth;
  private long nodesLeft;
  private Fixings fixings;

  public Minimiser(Selection selection, Fixings fixings, Incumbent incumbent, Tactics tactics) {
    this(selection, fixings, incumbent, tactics, 0, Long.MAX_VALUE);
  }

  private Minimiser(
      Selection selection,
      Fixings fixings,
      Incumbent incumbent,
      Tactics tactics,
      int depth,
      long nodes) {
    this.selection = selection;
    this.fixings = fixings.copy();
    this.incumbent = incumbent;
    this.tactics = tactics;
    this.depth = depth;
    nodesLeft = nodes;
    penalties = new Penalties(selection.size());
  }

  /** Returns true once it is proven that no plan beats the incumbent. */
  public boolean run() {
    boolean first = true;
    while (fixings.propagate(selection.rules())) {
      if (fixings.freeCount() == 0) {
        incumbent.offer(fixings.chosen());
        return true;
      }
      if (incumbent.mustStop() || nodesLeft <= 0) {
        return false;
      }
      if (tactics == Tactics.NO_BOUND) {
        return new Tree(Reduction.of(selection, fixings), null, incumbent, false)
            .search(() -> false);
      }
      Root root = new Root(selection, fixings, incumbent, penalties, tactics == Tactics.FULL);
      root.solve();
      if (depth == 0) {
        incumbent.raiseBound(root.bound());
      }
      boolean closed = settle(root, first);
      if (closed) {
        return true;
      }
      first = false;
      fixings = survivors();
    }
    return true;
  }

  /** The fixings that hold for the best plan and all that tie with it. */
  public Fixings survivors() {
    return penalties.narrow(fixings, incumbent.tieCutoff());
  }

  private boolean shrinksTo(double share) {
    return tactics == Tactics.FULL
        && survivors().freeCount() < share * fixings.freeCount()
        && fixings.freeCount() > 15;
  }

  private boolean settle(Root root, boolean first) {
    if (!root.isOpen()) {
      return true;
    }
    double share = 0.7;
    if (shrinksTo(share)) {
      return false;
    }
    if (tactics == Tactics.FULL && depth == 0 && fixings.freeCount() > 40) {
      Fixings around = fixings.copy();
      boolean[] best = incumbent.best();
      for (int column = 0; column < root.program.subplanCount(); column++) {
        double value = root.point()[column];
        int subplan = root.program.subplans()[column];
        if (!Branching.isFractional(value)
            && (first || best == null || best[subplan] == value > 0.5)) {
          around.fix(subplan, value > 0.5);
        }
      }
      new Minimiser(selection, around, incumbent, tactics, 1, 200).run();
      if (!root.isOpen()) {
        return true;
      }
      if (shrinksTo(share)) {
        return false;
      }
      if (incumbent.best() != null) {
        root.probe(10);
      }
      if (shrinksTo(share)) {
        return false;
      }
    }
    Tree tree = new Tree(root.program, root.relaxation, incumbent, tactics == Tactics.FULL);
    boolean closed;
    long cutoff;
    do {
      long before = incumbent.cutoff();
      cutoff = before;
      closed =
          tree.search(() -> tree.nodes() >= nodesLeft || incumbent.cutoff() < before)
              || !root.isOpen();
    } while (!closed && incumbent.cutoff() < cutoff && !shrinksTo(0.5));
    nodesLeft -= tree.nodes();
    return closed;
  }
}
