package org.drplanner.solver.search;

import java.util.List;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.drplanner.solver.program.Fixings;
import org.drplanner.solver.program.IntegerProgram;
import org.jspecify.annotations.Nullable;

/**
 * Fails a node whose LP relaxation provably holds no better plan, and narrows every variable whose
 * reduced cost shows that moving it further would do the same. A node of a large program at which
 * many subplans are fixed is handed over, and fails once it has been searched.
 */
final class BoundPropagator extends Propagator<IntVar> {
  private static final int ROUNDS_WITH_SHARES = 2;
  private static final int LARGE_RELAXATION = 150;
  private static final int FEW_SUBPLANS = 3;
  private static final double WORTH_HANDING_OVER = 0.6;

  private final IntegerProgram program;
  private final Domains domains;
  private final Relaxation relaxation;
  private final List<Separator> separators;
  private final Incumbent incumbent;
  private final Branching branching;
  private final @Nullable Subtrees subtrees;

  BoundPropagator(
      IntegerProgram program,
      Domains domains,
      Relaxation relaxation,
      List<Separator> separators,
      Incumbent incumbent,
      Branching branching,
      @Nullable Subtrees subtrees) {
    super(domains.variables, PropagatorPriority.VERY_SLOW, false);
    this.program = program;
    this.domains = domains;
    this.relaxation = relaxation;
    this.separators = separators;
    this.incumbent = incumbent;
    this.branching = branching;
    this.subtrees = subtrees;
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    boolean pointHolds = relaxation.isSolved() && !branching.isNewNode();
    double[] point = relaxation.point();
    for (int k = 0; k < vars.length; k++) {
      int column = domains.columns[k];
      int least = vars[k].getLB();
      int most = vars[k].getUB();
      relaxation.setBounds(column, least, most);
      pointHolds &= point[column] > least - 1e-6 && point[column] < most + 1e-6;
    }
    if (pointHolds) {
      return;
    }
    long bound = relaxation.solve(cutoff());
    branching.observe();
    for (int round = program.shares().isEmpty() ? 1 : ROUNDS_WITH_SHARES; round > 0; round--) {
      if (bound > cutoff() || !relaxation.isSolved() || relaxation.cut(separators) == 0) {
        break;
      }
      bound = relaxation.solve(cutoff());
    }
    if (bound <= cutoff() && relaxation.isSolved() && subplansAreWhole(point)) {
      incumbent.offer(program.plan(column -> point[column] > 0.5));
    }
    if (bound > cutoff()) {
      fails();
    }
    narrow(bound, cutoff());
    if (subtrees != null
        && isWorthHandingOver()
        && subtrees.settle(fixings(), relaxation.warmStart())) {
      fails();
    }
  }

  private boolean isWorthHandingOver() {
    int free = 0;
    for (int column = 0; column < program.subplanCount(); column++) {
      free += vars[column].isInstantiated() ? 0 : 1;
    }
    return relaxation.size() > LARGE_RELAXATION + program.fixings().size() / 3
        && free > FEW_SUBPLANS
        && free < WORTH_HANDING_OVER * program.subplanCount()
        && branching.decidedOnlySubplans();
  }

  private Fixings fixings() {
    Fixings fixings = program.fixings().copy();
    for (int column = 0; column < program.subplanCount(); column++) {
      if (vars[column].isInstantiated()) {
        fixings.fix(program.subplans()[column], vars[column].getValue() == 1);
      }
    }
    return fixings;
  }

  @Override
  public ESat isEntailed() {
    return ESat.TRUE;
  }

  private long cutoff() {
    return program.toOwnScale(incumbent.cutoff());
  }

  private boolean subplansAreWhole(double[] point) {
    for (int column = 0; column < program.subplanCount(); column++) {
      if (Branching.isFractional(point[column])) {
        return false;
      }
    }
    return true;
  }

  private void narrow(long bound, long cutoff) throws ContradictionException {
    for (int k = 0; k < vars.length; k++) {
      int column = domains.columns[k];
      int least = vars[k].getLB();
      int most = vars[k].getUB();
      if (least == most || relaxation.boundAfterMoving(column, most - least) <= cutoff) {
        continue;
      }
      double reducedCost = relaxation.reducedCost(column);
      int reach =
          (int) Math.min(most - least - 1, ((double) cutoff - bound + 1) / Math.abs(reducedCost));
      if (relaxation.boundAfterMoving(column, reach + 1L) > cutoff) {
        if (reducedCost > 0) {
          vars[k].updateUpperBound(least + reach, this);
        } else {
          vars[k].updateLowerBound(most - reach, this);
        }
      }
    }
  }
}
