package org.drplanner.solver.search;

import java.util.BitSet;
import org.drplanner.solver.program.Conflicts;
import org.drplanner.solver.program.Expression;
import org.drplanner.solver.program.Fixings;
import org.drplanner.solver.program.Row;
import org.drplanner.solver.program.Selection;

/**
 * One step of a local search. A subplan comes in with all that it needs, and ousts its rivals; or
 * it goes out with all that need it.
 */
final class Move {
  private final WorkingPlan working;
  private final Conflicts conflicts;
  // For each subplan: those that it needs with weight 1, and those that need it with weight -1.
  private final Row[] links;
  private final int[] subplans;
  private final boolean[] listed;
  private int count;

  Move(Selection selection, WorkingPlan working) {
    this.working = working;
    conflicts = selection.conflicts();
    subplans = new int[selection.size()];
    listed = new boolean[subplans.length];
    Row.Builder[] builders = new Row.Builder[subplans.length];
    for (int subplan = 0; subplan < builders.length; subplan++) {
      builders[subplan] = new Row.Builder();
    }
    for (Expression rule : selection.rules()) {
      if (rule.isImplication()) {
        Row row = rule.row();
        builders[row.columns()[0]].add(row.columns()[1], Long.signum(row.weights()[0]));
        builders[row.columns()[1]].add(row.columns()[0], Long.signum(row.weights()[1]));
      }
    }
    links = new Row[builders.length];
    for (int subplan = 0; subplan < links.length; subplan++) {
      links[subplan] = builders[subplan].atMost(0);
    }
  }

  /** Becomes the move that flips this subplan. Returns false if the fixings or rivalries bar it. */
  boolean aimAt(int subplan, Fixings fixings) {
    while (count > 0) {
      listed[subplans[--count]] = false;
    }
    list(subplan);
    for (int k = 0; k < count; k++) {
      int next = subplans[k];
      if (!fixings.isFree(next) || (!working.chosen[next] && !oustRivalsOf(next, k))) {
        return false;
      }
      for (int link = 0; link < links[next].size(); link++) {
        int other = links[next].columns()[link];
        boolean needed = links[next].weights()[link] > 0;
        if (needed != working.chosen[next] && working.chosen[other] == working.chosen[next]) {
          list(other);
        }
      }
    }
    return true;
  }

  /** Whether a subplan goes out. */
  boolean ousts() {
    for (int k = 0; k < count; k++) {
      if (working.chosen[subplans[k]]) {
        return true;
      }
    }
    return false;
  }

  /** How much of the rules' room its subplans take. */
  double shareOfRoom() {
    double share = 0;
    for (int k = 0; k < count; k++) {
      share += working.shareOfRoom(subplans[k]);
    }
    return share;
  }

  /** Makes the move on trial, or takes it back, and returns the change in penalties. */
  double flip() {
    double penalties = 0;
    for (int k = 0; k < count; k++) {
      penalties += working.flip(subplans[k]);
    }
    return penalties;
  }

  void commit() {
    for (int k = 0; k < count; k++) {
      working.commit(subplans[k]);
    }
  }

  private boolean oustRivalsOf(int entering, int position) {
    BitSet rivals = conflicts.rivalsOf(entering);
    for (int k = 0; k < position; k++) {
      if (!working.chosen[subplans[k]] && rivals.get(subplans[k])) {
        return false;
      }
    }
    for (int rival = -1, left = working.chosenRivals[entering]; left > 0; ) {
      rival = rivals.nextSetBit(rival + 1);
      if (working.chosen[rival]) {
        list(rival);
        left--;
      }
    }
    return true;
  }

  private void list(int subplan) {
    if (!listed[subplan]) {
      listed[subplan] = true;
      subplans[count++] = subplan;
    }
  }
}
