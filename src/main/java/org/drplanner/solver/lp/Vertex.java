package org.drplanner.solver.lp;

import java.util.Arrays;

/** Where the simplex stands: a basis, and the primal and dual values that go with it. */
final class Vertex {
  /** The basic variable at each position. */
  final int[] head;

  final boolean[] basic;
  final double[] value;
  final double[] reducedCost;

  /** For a basic variable, the squared length of its row of B⁻¹. */
  final double[] edgeWeight;

  double objective;

  Vertex(int columns, int rows) {
    head = new int[rows];
    basic = new boolean[columns + rows];
    value = new double[basic.length];
    reducedCost = new double[basic.length];
    edgeWeight = new double[basic.length];
    Arrays.fill(basic, columns, basic.length, true);
    Arrays.fill(edgeWeight, 1);
  }

  void copyFrom(Vertex other) {
    System.arraycopy(other.head, 0, head, 0, head.length);
    copyVariables(other, 0, 0, basic.length);
    objective = other.objective;
  }

  void copyVariables(Vertex other, int from, int to, int count) {
    System.arraycopy(other.basic, from, basic, to, count);
    System.arraycopy(other.value, from, value, to, count);
    System.arraycopy(other.reducedCost, from, reducedCost, to, count);
    System.arraycopy(other.edgeWeight, from, edgeWeight, to, count);
  }
}
