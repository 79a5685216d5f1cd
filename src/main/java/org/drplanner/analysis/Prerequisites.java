package org.drplanner.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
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

  /**
   * All that the subplan needs, and then itself. Each follows what it needs, except within a
   * circle, whose members stand together after all that any of them needs.
   */
  List<Integer> upTo(int subplan) {
    List<Integer> finished = reachedFrom(subplan, needs, new BitSet());
    // Kosaraju's second pass finds the circles, the last to be done first.
    BitSet placed = new BitSet();
    placed.set(0, needs.size());
    finished.forEach(placed::clear);
    List<Integer> order = new ArrayList<>();
    for (int i = finished.size() - 1; i >= 0; i--) {
      if (!placed.get(finished.get(i))) {
        List<Integer> circle = reachedFrom(finished.get(i), neededBy, placed);
        Collections.reverse(circle);
        order.addAll(circle);
      }
    }
    Collections.reverse(order);
    return order;
  }

  /** All that cannot be chosen without the subplan, and then itself. */
  List<Integer> resting(int subplan) {
    return reachedFrom(subplan, neededBy, new BitSet());
  }

  // Without recursion, since a chain can be thousands long.
  private static List<Integer> reachedFrom(int start, List<List<Integer>> links, BitSet seen) {
    List<Integer> order = new ArrayList<>();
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
