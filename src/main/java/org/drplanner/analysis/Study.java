package org.drplanner.analysis;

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
   * after it, and then round again to any that ran out. One study may give a later one more to do.
   */
  static void shareTime(List<Study> studies, Deadline deadline, Consumer<Double> progress) {
    while (!deadline.passed() && !studies.stream().allMatch(Study::finished)) {
      for (int i = 0; i < studies.size(); i++) {
        Study study = studies.get(i);
        long later = studies.stream().skip(i + 1).filter(other -> !other.finished()).count();
        Deadline turn = deadline.share(1.0 / (1 + later));
        while (!study.finished() && !turn.passed()) {
          study.advance(turn);
          progress.accept(studies.stream().mapToDouble(Study::done).average().orElse(1));
        }
      }
    }
  }
}
