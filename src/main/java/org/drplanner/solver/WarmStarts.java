package org.drplanner.solver;

import java.util.EnumMap;
import java.util.Map;
import org.drplanner.solver.lp.Work;
import org.drplanner.solver.search.WarmStart;

/**
 * What the many solves of one problem share: for each objective, the root relaxation of the problem
 * as it stands. It is worked out apart from any query, so no answer depends on which came first.
 */
final class WarmStarts {
  // Nothing is reported meanwhile, so a root that takes longer is left for each query to finish.
  private static final long MOST_WORK = 40_000_000;

  private final Formulation formulation;
  private final Map<Measure, WarmStart> starts = new EnumMap<>(Measure.class);

  WarmStarts(Formulation formulation) {
    this.formulation = formulation;
  }

  synchronized WarmStart startFor(Measure objective, Deadline deadline) {
    WarmStart start = starts.get(objective);
    if (start == null) {
      Work work = new Work();
      Query query = Query.optimising(deadline.orWhen(() -> work.done() > MOST_WORK), objective);
      Conditions conditions = new Conditions(formulation, query);
      Stage stage =
          new Stage(
              objective,
              conditions.measures().of(objective),
              conditions,
              new Tracker(query),
              SearchListener.NONE,
              Stage.Ties.IGNORED);
      start = WarmStart.atRootOf(stage.selection(), stage, work);
      if (!deadline.passed()) {
        starts.put(objective, start);
      }
    }
    return start;
  }
}
