package org.drplanner.solver;

import java.util.EnumMap;
import java.util.Map;
import org.drplanner.solver.program.Fixings;
import org.drplanner.solver.search.Minimiser;
import org.drplanner.solver.search.Tactics;
import org.drplanner.solver.search.WarmStart;

/**
 * What the many solves of one problem share: for each objective, the root relaxation of the problem
 * as it stands. It is worked out apart from any query, so no answer depends on which came first.
 */
final class Groundwork {
  private final Formulation formulation;
  private final Map<Measure, WarmStart> starts = new EnumMap<>(Measure.class);

  Groundwork(Formulation formulation) {
    this.formulation = formulation;
  }

  synchronized WarmStart startFor(Measure objective, Deadline deadline) {
    WarmStart start = starts.get(objective);
    if (start == null) {
      Query query = Query.optimising(deadline, objective);
      Conditions conditions = new Conditions(formulation, query);
      Stage stage =
          new Stage(
              objective,
              conditions.formulas().of(objective),
              conditions,
              new Tracker(query),
              SearchListener.NONE,
              Stage.Ties.IGNORED);
      start =
          new Minimiser(stage.selection(), new Fixings(formulation.size()), stage, Tactics.FULL)
              .solveRoot();
      if (!deadline.passed()) {
        starts.put(objective, start);
      }
    }
    return start;
  }
}
