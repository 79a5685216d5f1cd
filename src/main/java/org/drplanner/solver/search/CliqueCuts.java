package org.drplanner.solver.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.drplanner.solver.program.Conflicts;
import org.drplanner.solver.program.IntegerProgram;
import org.drplanner.solver.program.Row;

/** At most one of any set of subplans that are rivals in pairs, grown greedily from each one. */
final class CliqueCuts implements Separator {
  private final Conflicts conflicts;
  private final int[] subplans;

  CliqueCuts(IntegerProgram program, Conflicts conflicts) {
    this.conflicts = conflicts;
    subplans = program.subplans();
  }

  @Override
  public void separate(double[] point, List<Row> cuts) {
    List<Integer> inUse = new ArrayList<>();
    for (int column = 0; column < subplans.length; column++) {
      if (point[column] > 1e-6) {
        inUse.add(column);
      }
    }
    inUse.sort((one, other) -> Double.compare(point[other], point[one]));
    BitSet inCut = new BitSet();
    for (int first : inUse) {
      if (inCut.get(first)) {
        continue;
      }
      BitSet members = new BitSet();
      BitSet rivalsOfAll = (BitSet) conflicts.rivalsOf(subplans[first]).clone();
      members.set(first);
      double sum = point[first];
      for (int column : inUse) {
        sum += join(column, members, rivalsOfAll) ? point[column] : 0;
      }
      if (sum > 1 + LEAST_VIOLATION) {
        inCut.or(members);
        Row.Builder cut = new Row.Builder();
        for (int column = 0; column < subplans.length; column++) {
          if (members.get(column) || join(column, members, rivalsOfAll)) {
            cut.add(column, 1);
          }
        }
        cuts.add(cut.atMost(1));
      }
    }
  }

  private boolean join(int column, BitSet members, BitSet rivalsOfAll) {
    if (!rivalsOfAll.get(subplans[column])) {
      return false;
    }
    members.set(column);
    rivalsOfAll.and(conflicts.rivalsOf(subplans[column]));
    return true;
  }
}
