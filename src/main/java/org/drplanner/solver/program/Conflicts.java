package org.drplanner.solver.program;

import java.util.BitSet;
import java.util.List;

/** Which pairs of subplans cannot both be chosen, because an at-most-one rule names them both. */
public final class Conflicts {
  private final BitSet[] rivals;

  public Conflicts(int size, List<Row> rows) {
    rivals = new BitSet[size];
    for (int subplan = 0; subplan < size; subplan++) {
      rivals[subplan] = new BitSet();
    }
    for (Row row : rows) {
      if (row.isPacking()) {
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
  }

  public boolean between(int one, int other) {
    return rivals[one].get(other);
  }

  /** Not to be changed. */
  public BitSet rivalsOf(int subplan) {
    return rivals[subplan];
  }
}
