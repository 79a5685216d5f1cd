package org.drplanner.solver.search;

import java.util.List;
import org.drplanner.solver.program.Fixings;
import org.drplanner.solver.program.IntegerProgram;
import org.drplanner.solver.program.Reduction;
import org.drplanner.solver.program.Row;
import org.drplanner.solver.program.Selection;

/**
 * The root of one search: a program's relaxation, tightened by cuts, and what it says of each
 * subplan.
 */
final class Root {
  private static final int CUT_ROUNDS = 20;

  final IntegerProgram program;
  final Relaxation relaxation;
  private final Incumbent incumbent;
  private final Penalties penalties;
  private long bound = Long.MIN_VALUE;
  private double[] point = new double[0];

  Root(
      Selection selection,
      Fixings fixings,
      Incumbent incumbent,
      Penalties penalties,
      boolean cutting) {
    this.incumbent = incumbent;
    this.penalties = penalties;
    program = Reduction.of(selection, fixings);
    List<Separator> separators =
        cutting
            ? List.of(
                new RoundingCuts(program),
                new CliqueCuts(program, selection.conflicts()),
                new CardinalityCuts(program))
            : List.of();
    relaxation = new Relaxation(program, separators, incumbent);
  }

  /** Solves and cuts while that pays. */
  void solve() {
    solveOnce();
    double first = relaxation.estimate();
    for (int round = 0;
        round < CUT_ROUNDS && isOpen() && relaxation.isSolved() && !incumbent.mustStop();
        round++) {
      double before = relaxation.estimate();
      if (relaxation.cut() == 0) {
        break;
      }
      solveOnce();
      if (round > 1 && relaxation.estimate() - before < 1e-4 * (relaxation.estimate() - first)) {
        break;
      }
    }
    point = relaxation.point().clone();
    if (isOpen()) {
      incumbent.offer(program.plan(column -> point[column] > 1 - 1e-6));
    }
  }

  /** No plan in the program has a lower objective, on the selection's scale. */
  long bound() {
    return bound;
  }

  boolean isOpen() {
    return bound <= incumbent.cutoff();
  }

  double[] point() {
    return point;
  }

  /**
   * Tries each subplan against its LP value for a few iterations, which often proves far more than
   * its reduced cost.
   */
  void probe(int iterations) {
    long cutoff = incumbent.tieCutoff();
    relaxation.beginTrials();
    for (int column = 0; column < program.subplanCount() && !incumbent.mustStop(); column++) {
      int subplan = program.subplans()[column];
      for (int side = 0; side <= 1 && penalties.of(subplan) <= cutoff; side++) {
        if (Math.abs(point[column] - side) > 0.1) {
          relaxation.setBounds(column, side, side);
          penalties.raise(
              subplan,
              side == 1,
              toSelectionScale(
                  relaxation.trial(program.toOwnScale(cutoff), iterations, true).bound()));
          relaxation.setBounds(column, 0, 1);
        }
      }
    }
    relaxation.endTrials();
  }

  private void solveOnce() {
    bound =
        Math.max(
            bound, toSelectionScale(relaxation.solve(program.toOwnScale(incumbent.tieCutoff()))));
    for (int column = 0; column < program.subplanCount(); column++) {
      long moved = toSelectionScale(relaxation.boundAfterMoving(column, 1));
      penalties.raise(program.subplans()[column], relaxation.reducedCost(column) > 0, moved);
    }
  }

  // Bounds beyond any possible sum are held just past it, where they cannot overflow.
  private long toSelectionScale(long own) {
    long reach = 2 * Row.LARGEST_SUM / program.step();
    return own > reach ? Relaxation.EMPTY : program.toSelectionScale(Math.max(own, -reach - 1));
  }
}
