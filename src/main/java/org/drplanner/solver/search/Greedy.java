package org.drplanner.solver.search;

import java.util.ArrayList;
import java.util.List;
import org.drplanner.solver.program.Fixings;
import org.drplanner.solver.program.Selection;

/** A first plan in one sweep or a few: subplans join in order of gain for what they use up. */
final class Greedy {
  private static final int SWEEPS = 5;

  private Greedy() {}

  static boolean[] plan(Selection selection, Fixings fixings) {
    Draft draft = new Draft(selection);
    boolean[] fixedIn = fixings.chosen();
    for (int subplan = 0; subplan < fixedIn.length; subplan++) {
      if (fixedIn[subplan]) {
        draft.commit(subplan);
      }
    }
    List<Integer> order = byPromise(draft, fixings);
    // The first sweep only mends broken rules, before the budget is spent on other things.
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int subplan : order) {
        if (!draft.chosen[subplan]
            && draft.chosenRivals[subplan] == 0
            && helps(draft, subplan, sweep > 0)) {
          draft.commit(subplan);
        }
      }
    }
    return draft.chosen;
  }

  private static boolean helps(Draft draft, int subplan, boolean forGain) {
    long objective = draft.objective();
    double fines = draft.flip(subplan);
    boolean helps = fines < 0 || (forGain && fines == 0 && draft.objective() < objective);
    draft.flip(subplan);
    return helps;
  }

  private static List<Integer> byPromise(Draft draft, Fixings fixings) {
    double objective = draft.scaledObjective();
    double[] rank = new double[draft.chosen.length];
    List<Integer> order = new ArrayList<>();
    for (int subplan = 0; subplan < rank.length; subplan++) {
      if (fixings.isFree(subplan)) {
        double usedUp = 1e-3 + draft.shareOfRoom(subplan);
        draft.flip(subplan);
        double change = draft.scaledObjective() - objective;
        draft.flip(subplan);
        rank[subplan] = change < 0 ? change / usedUp : change + usedUp;
        order.add(subplan);
      }
    }
    order.sort((one, other) -> Double.compare(rank[one], rank[other]));
    return order;
  }
}
