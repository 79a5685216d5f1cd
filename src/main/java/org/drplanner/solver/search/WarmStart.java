package org.drplanner.solver.search;

import java.util.Arrays;
import java.util.List;

/**
 * Where one relaxation ended, in terms that any related program understands: its basis and the
 * recipes of its binding cuts. A restart, a core, a subtree and a later query all start from one.
 * It is only advice: a wrong one costs time, and never changes what is proven.
 */
public final class WarmStart {
  public static final WarmStart NONE = new WarmStart(new long[0], new long[0], List.of());

  private final long[] basicColumns;
  private final long[] tightRows;
  private final List<Cut.Recipe> recipes;

  /** Takes over the arrays of keys. */
  WarmStart(long[] basicColumns, long[] tightRows, List<Cut.Recipe> recipes) {
    this.basicColumns = basicColumns;
    this.tightRows = tightRows;
    this.recipes = recipes;
    Arrays.sort(basicColumns);
    Arrays.sort(tightRows);
  }

  boolean isEmpty() {
    return tightRows.length == 0 && recipes.isEmpty();
  }

  boolean hasBasic(long columnKey) {
    return Arrays.binarySearch(basicColumns, columnKey) >= 0;
  }

  boolean hasTight(long rowKey) {
    return Arrays.binarySearch(tightRows, rowKey) >= 0;
  }

  List<Cut.Recipe> recipes() {
    return recipes;
  }
}
