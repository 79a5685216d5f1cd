package org.drplanner.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.drplanner.solver.Deadline;

/** An analysis that takes many solves. It can be left and resumed between batches. */
interface Study {
  /** Whether everything in it is proven. */
  boolean finished();

  /** Solves one more batch. */
  void advance(Deadline deadline);

  /** Roughly how much is done, from 0 to 1. */
  double done();

  /**
   * Gives each study in turn an equal share of the time left. What one does not need goes to those
   * after it, and then round again to any that ran out.
   */
  static void shareTime(List<Study> studies, Deadline deadline, Consumer<Double> progress) {
    List<Study> open = new ArrayList<>(studies);
    open.removeIf(Study::finished);
    while (!open.isEmpty() && !deadline.passed()) {
      for (int i = 0; i < open.size(); i++) {
        Study study = open.get(i);
        Deadline turn = deadline.share(1.0 / (open.size() - i));
        while (!study.finished() && !turn.passed()) {
          study.advance(turn);
          progress.accept(studies.stream().mapToDouble(Study::done).average().orElse(1));
        }
      }
      open.removeIf(Study::finished);
    }
  }
}
