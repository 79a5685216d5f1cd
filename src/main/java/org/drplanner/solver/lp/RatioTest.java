package org.drplanner.solver.lp;

/**
 * Picks the variable that enters the basis. Variables whose reduced cost would change sign first
 * are flipped to their other bound for as long as that still helps (the long-step rule), and among
 * near ties the largest pivot wins (Harris's rule).
 */
final class RatioTest {
  private static final double DUAL_TOLERANCE = 1e-11;
  private static final double SMALLEST_PIVOT = 1e-8;

  /** After {@link #choose}, the first {@link #flipCount} of these move to their other bound. */
  final int[] candidates;

  int flipCount;
  private final double[] pivotSize;
  private final double[] room;

  RatioTest(int variables) {
    candidates = new int[variables];
    pivotSize = new double[variables];
    room = new double[variables];
  }

  /**
   * Returns the entering variable, or -1 if nothing can repair the row.
   *
   * @param excess how far the leaving variable is above its upper bound, or (negative) below its
   *     lower
   */
  int choose(SparseVector pivotRow, double excess, Vertex vertex, double[] lower, double[] upper) {
    int count = 0;
    for (int k = 0; k < pivotRow.count; k++) {
      int variable = pivotRow.touched[k];
      if (vertex.basic[variable] || lower[variable] == upper[variable]) {
        continue;
      }
      boolean atLower = vertex.value[variable] == lower[variable];
      double size =
          atLower == (excess > 0) ? pivotRow.values[variable] : -pivotRow.values[variable];
      if (size > SMALLEST_PIVOT) {
        candidates[count++] = variable;
        pivotSize[variable] = size;
        room[variable] =
            Math.max(0, atLower ? vertex.reducedCost[variable] : -vertex.reducedCost[variable]);
      }
    }
    double slope = Math.abs(excess);
    for (flipCount = 0; flipCount < count; ) {
      int groupEnd = gatherNextGroup(count);
      int largest = candidates[flipCount];
      for (int k = flipCount; k < groupEnd; k++) {
        int variable = candidates[k];
        slope -= pivotSize[variable] * (upper[variable] - lower[variable]);
        largest = pivotSize[variable] > pivotSize[largest] ? variable : largest;
      }
      if (slope <= Simplex.PRIMAL_TOLERANCE) {
        return largest;
      }
      flipCount = groupEnd;
    }
    return -1;
  }

  // Moves the candidates that tie for the shortest step to the front of those not yet flipped.
  private int gatherNextGroup(int count) {
    double step = Double.POSITIVE_INFINITY;
    for (int k = flipCount; k < count; k++) {
      int variable = candidates[k];
      if (room[variable] + DUAL_TOLERANCE < step * pivotSize[variable]) {
        step = (room[variable] + DUAL_TOLERANCE) / pivotSize[variable];
      }
    }
    int end = flipCount;
    for (int k = flipCount; k < count; k++) {
      int variable = candidates[k];
      if (!(room[variable] > step * pivotSize[variable] * (1 + 1e-15))) {
        candidates[k] = candidates[end];
        candidates[end++] = variable;
      }
    }
    return end;
  }
}
