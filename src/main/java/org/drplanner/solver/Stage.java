package org.drplanner.solver;

import java.math.BigDecimal;
import java.util.Objects;
import org.drplanner.solver.program.Row;
import org.drplanner.solver.program.Selection;
import org.drplanner.solver.search.Incumbent;
import org.jspecify.annotations.Nullable;

/** The search for one objective of a query. Figures are signed so that less is better. */
final class Stage implements Incumbent {
  // Past any sum, so that without a plan nothing is cut off.
  private static final long NO_CUTOFF = Row.LARGEST_SUM;

  private final Measure measure;
  private final Formula formula;
  private final Conditions conditions;
  private final Selection selection;
  private final Tracker tracker;
  private final SearchListener listener;
  private final boolean last;
  private boolean @Nullable [] best;
  private @Nullable BigDecimal figure;
  private BigDecimal tolerance = BigDecimal.ZERO;
  private long cutoff = NO_CUTOFF;
  private long tieCutoff = NO_CUTOFF;
  private long bound;

  Stage(
      Measure measure,
      Formula formula,
      Conditions conditions,
      Tracker tracker,
      SearchListener listener,
      boolean last) {
    this.measure = measure;
    this.formula = formula;
    this.conditions = conditions;
    this.tracker = tracker;
    this.listener = listener;
    this.last = last;
    selection = conditions.minimising(formula);
    bound = selection.optimisticObjective();
  }

  Selection selection() {
    return selection;
  }

  @Override
  public void offer(boolean[] plan) {
    if (!selection.admits(plan, cutoff) || !conditions.holdFor(plan)) {
      return;
    }
    BigDecimal offered = formula.read(plan);
    if (figure == null || offered.compareTo(toBeat(figure)) < 0) {
      best = plan.clone();
      figure = offered;
      tolerance = conditions.formulas().tolerance(measure, plan, offered);
      cutoff = formula.scale().up(toBeat(offered)) - 1;
      tieCutoff = last ? cutoff : formula.scale().down(worstTie());
      tracker.found(plan);
      report();
    }
  }

  @Override
  public boolean @Nullable [] best() {
    return best;
  }

  @Override
  public long cutoff() {
    return cutoff;
  }

  @Override
  public long tieCutoff() {
    return tieCutoff;
  }

  @Override
  public void raiseBound(long proven) {
    if (Math.min(proven, NO_CUTOFF) > bound) {
      bound = Math.min(proven, NO_CUTOFF);
      report();
    }
  }

  @Override
  public void countNode() {
    tracker.countNode();
  }

  @Override
  public boolean mustStop() {
    return tracker.isSpent();
  }

  /** The worst figure that counts as equal to the best plan's. */
  BigDecimal worstTie() {
    return Objects.requireNonNull(figure).add(tolerance);
  }

  /** The best that any plan can do, in the measure's own sign. */
  BigDecimal bound() {
    BigDecimal proven = formula.scale().toDecimal(bound);
    return measure.signed(figure == null ? proven : proven.min(figure));
  }

  // A hundredth of the tolerance: far too little to matter, yet enough for a bound in floating
  // point to tell that a tie is no better.
  private BigDecimal toBeat(BigDecimal own) {
    return own.subtract(tolerance.movePointLeft(2));
  }

  private void report() {
    if (figure != null || bound < NO_CUTOFF) {
      listener.improved(figure == null ? null : measure.signed(figure), bound());
    }
  }
}
