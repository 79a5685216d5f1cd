package org.drplanner.solver.search;

import org.drplanner.solver.program.Row;

/** The mixed-integer rounding of a row (Nemhauser and Wolsey, 1990), computed in whole numbers. */
final class Rounding {
  private Rounding() {}

  /**
   * A row that every whole-number point of the given one meets, whatever the choices here.
   *
   * @param complemented by position, the 0/1 columns y to read as 1 − y while rounding
   * @param unit the positive amount in which to round
   */
  static Row of(Row row, boolean[] complemented, long unit) {
    long limit = row.limit();
    for (int k = 0; k < row.size(); k++) {
      limit -= complemented[k] ? row.weights()[k] : 0;
    }
    long rest = Math.floorMod(limit, unit);
    long gap = unit - rest;
    long cutLimit = gap * Math.floorDiv(limit, unit);
    Row.Builder cut = new Row.Builder();
    for (int k = 0; k < row.size(); k++) {
      long weight = complemented[k] ? -row.weights()[k] : row.weights()[k];
      long rounded =
          gap * Math.floorDiv(weight, unit) + Math.max(0, Math.floorMod(weight, unit) - rest);
      cut.add(row.columns()[k], complemented[k] ? -rounded : rounded);
      cutLimit -= complemented[k] ? rounded : 0;
    }
    return cut.atMost(cutLimit).inLowestTerms();
  }
}
