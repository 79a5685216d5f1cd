package org.drplanner.analysis;

import java.math.BigDecimal;
import org.drplanner.model.Assessment;
import org.drplanner.solver.SearchListener;
import org.jspecify.annotations.Nullable;

/** Tells the listener how far the run has come, always with the best value and bound so far. */
final class Reporter implements SearchListener {
  private final ProgressListener listener;
  private @Nullable BigDecimal best;
  private @Nullable BigDecimal bound;

  Reporter(ProgressListener listener) {
    this.listener = listener;
  }

  @Override
  public synchronized void improved(@Nullable BigDecimal newBest, BigDecimal newBound) {
    best = newBest;
    bound = newBound;
    reached(Progress.Stage.BEST_PLAN, 0);
  }

  synchronized void found(Answer answer) {
    Assessment plan = answer.plan();
    best = plan == null ? null : plan.value();
    bound = answer.bound();
  }

  synchronized void reached(Progress.Stage stage, double done) {
    listener.progressed(new Progress(stage, best, bound, done));
  }
}
