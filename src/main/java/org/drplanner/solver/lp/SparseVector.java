package org.drplanner.solver.lp;

/** A dense vector that remembers which entries were touched. */
final class SparseVector {
  final double[] values;
  final int[] touched;
  int count;
  private final boolean[] listed;

  SparseVector(int size) {
    values = new double[size];
    touched = new int[size];
    listed = new boolean[size];
  }

  void add(int index, double amount) {
    if (!listed[index]) {
      listed[index] = true;
      touched[count++] = index;
    }
    values[index] += amount;
  }

  void clear() {
    for (int k = 0; k < count; k++) {
      values[touched[k]] = 0;
      listed[touched[k]] = false;
    }
    count = 0;
  }
}
