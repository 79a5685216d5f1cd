package org.drplanner.solver.program;

import java.util.BitSet;
import java.util.List;

/** Which pairs of subplans cannot both be chosen, because an at-most-one rule names them both. */
public final class Conflicts {
  private final BitSet[] rivals;

  public Conflicts(int size, List<Row> atMostOnes) {
    rivals = new BitSet[size];
    for (int subplan = 0; subplan < size; subplan++) {
      rivals[subplan] = new BitSet();
    }
    for (Row row : atMostOnes) {
      BitSet members = new BitSet();
      for (int subplan : row.columns()) {
        members.set(subplan);
      }
      for (int subplan : row.columns()) {
        rivals[subplan].or(members);
        rivals[subplan].clear(subplan);
      }
    }
  }

  /** Whether no two of these can be chosen together. */
  boolean amongAll(int[] subplans) {
    for (int k = 1; k < subplans.length; k++) {
      for (int earlier = 0; earlier < k; earlier++) {
        if (!rivals[subplans[k]].get(subplans[earlier])) {
          return false;
        }
      }
    }
    return true;
  }

  public boolean hasRivalIn(int subplan, boolean[] plan) {
    BitSet others = rivals[subplan];
    for (int rival = others.nextSetBit(0); rival >= 0; rival = others.nextSetBit(rival + 1)) {
      if (plan[rival]) {
        return true;
      }
    }
    return false;
  }

  /** Not to be changed. */
  public BitSet rivalsOf(int subplan) {
    return rivals[subplan];
  }
}
