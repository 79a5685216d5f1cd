package org.drplanner.solver.search;

import java.util.function.LongSupplier;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;

/**
 * Keeps {@code Σ weights·x ≤ limit} by bounds reasoning in {@code long} sums, which Choco's own
 * scalar product cannot do for money in cents. The limit may fall during the search.
 */
final class RowPropagator extends Propagator<IntVar> {
  private final long[] weights;
  private final LongSupplier limit;

  RowPropagator(IntVar[] variables, long[] weights, LongSupplier limit) {
    super(
        variables,
        variables.length > 20 ? PropagatorPriority.QUADRATIC : PropagatorPriority.LINEAR,
        false);
    this.weights = weights;
    this.limit = limit;
  }

  @Override
  public int getPropagationConditions(int index) {
    return (weights[index] > 0 ? IntEventType.INCLOW : IntEventType.DECUPP).getMask();
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    long slack = slack();
    if (slack < 0) {
      fails();
    }
    for (int k = 0; k < weights.length; k++) {
      IntVar variable = vars[k];
      long weight = Math.abs(weights[k]);
      if (weight * (variable.getUB() - variable.getLB()) > slack) {
        int reach = (int) (slack / weight);
        if (weights[k] > 0) {
          variable.updateUpperBound(variable.getLB() + reach, this);
        } else {
          variable.updateLowerBound(variable.getUB() - reach, this);
        }
      }
    }
  }

  @Override
  public ESat isEntailed() {
    return slack() < 0 ? ESat.FALSE : isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }

  private long slack() {
    long slack = limit.getAsLong();
    for (int k = 0; k < weights.length; k++) {
      slack -= weights[k] * (weights[k] > 0 ? vars[k].getLB() : vars[k].getUB());
    }
    return slack;
  }
}
