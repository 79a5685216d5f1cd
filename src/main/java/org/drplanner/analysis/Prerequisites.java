package org.drplanner.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.drplanner.model.Problem;
import org.drplanner.model.Subplan;

/** Follows the subplans' Needs to their ends, in either direction. */
final class Prerequisites {
  private final List<List<Integer>> needs;
  private final List<List<Integer>> neededBy = new ArrayList<>();

  private record Visit(int subplan, Iterator<Integer> next) {}

  Prerequisites(Problem problem) {
    needs = problem.subplans().stream().map(Subplan::needs).toList();
    needs.forEach(unused -> neededBy.add(new ArrayList<>()));
    for (int s = 0; s < needs.size(); s++) {
      for (int prerequisite : needs.get(s)) {
        neededBy.get(prerequisite).add(s);
      }
    }
  }

  /** All that the subplan needs, and then itself. Outside a circle, each follows what it needs. */
  List<Integer> upTo(int subplan) {
    return reachedFrom(subplan, needs);
  }

  /** All that cannot be chosen without the subplan, and then itself. */
  List<Integer> resting(int subplan) {
    return reachedFrom(subplan, neededBy);
  }

  // Without recursion, since a chain can be thousands long.
  private static List<Integer> reachedFrom(int start, List<List<Integer>> links) {
    List<Integer> order = new ArrayList<>();
    BitSet seen = new BitSet();
    Deque<Visit> path = new ArrayDeque<>();
    seen.set(start);
    path.push(new Visit(start, links.get(start).iterator()));
    while (!path.isEmpty()) {
      if (!path.element().next().hasNext()) {
        order.add(path.pop().subplan());
        continue;
      }
      int next = path.element().next().next();
      if (!seen.get(next)) {
        seen.set(next);
        path.push(new Visit(next, links.get(next).iterator()));
      }
    }
    return order;
  }
}
