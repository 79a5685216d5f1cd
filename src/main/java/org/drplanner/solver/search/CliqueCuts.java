package org.drplanner.solver.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.drplanner.solver.program.Conflicts;
import org.drplanner.solver.program.IntegerProgram;
import org.drplanner.solver.program.Row;

/** At most one of any set of subplans that are rivals in pairs, grown greedily from each one. */
final class CliqueCuts implements Separator {
  private final IntegerProgram program;
  private final Conflicts conflicts;
  private final int[] subplans;
  private final long[] byLevel;
  private final BitSet members = new BitSet();
  private final BitSet rivalsOfAll = new BitSet();

  CliqueCuts(IntegerProgram program, Conflicts conflicts) {
    this.program = program;
    this.conflicts = conflicts;
    subplans = program.subplans();
    byLevel = new long[subplans.length];
  }

  @Override
  public void separate(double[] point, List<Cut> cuts) {
    int count = 0;
    for (int column = 0; column < subplans.length; column++) {
      if (point[column] > 1e-6 && !conflicts.rivalsOf(subplans[column]).isEmpty()) {
        // Falling level in the high half and the column in the low half, to sort without boxing.
        byLevel[count++] = (long) (-1e6 * point[column]) << Integer.SIZE | column;
      }
    }
    Arrays.sort(byLevel, 0, count);
    BitSet inCut = new BitSet();
    for (int k = 0; k < count; k++) {
      int first = (int) byLevel[k];
      if (inCut.get(first)) {
        continue;
      }
      clear();
      join(first);
      double sum = point[first];
      for (int other = 0; other < count; other++) {
        sum += join((int) byLevel[other]) ? point[(int) byLevel[other]] : 0;
      }
      if (sum > 1 + LEAST_VIOLATION) {
        inCut.or(members);
        for (int column = 0; column < subplans.length; column++) {
          join(column);
        }
        cuts.add(cut());
      }
    }
  }

  @Override
  public void follow(List<Cut.Recipe> recipes, List<Cut> cuts) {
    for (Cut.Recipe recipe : recipes) {
      if (recipe.kind() == Cut.Kind.CLIQUE) {
        clear();
        for (int subplan : recipe.subplans()) {
          if (program.columnOf(subplan) >= 0) {
            join(program.columnOf(subplan));
          }
        }
        if (members.cardinality() > 1) {
          cuts.add(cut());
        }
      }
    }
  }

  private void clear() {
    members.clear();
    rivalsOfAll.clear();
    rivalsOfAll.set(0, subplans.length == 0 ? 0 : subplans[subplans.length - 1] + 1);
  }

  private boolean join(int column) {
    if (!rivalsOfAll.get(subplans[column])) {
      return false;
    }
    members.set(column);
    rivalsOfAll.and(conflicts.rivalsOf(subplans[column]));
    return true;
  }

  private Cut cut() {
    Row.Builder row = new Row.Builder();
    int[] joined = new int[members.cardinality()];
    for (int k = 0, column = -1; k < joined.length; k++) {
      column = members.nextSetBit(column + 1);
      row.add(column, 1);
      joined[k] = subplans[column];
    }
    return new Cut(row.atMost(1), Cut.Recipe.of(Cut.Kind.CLIQUE, 0, joined));
  }
}
