package org.drplanner.solver.lp;

import java.util.Arrays;

/** One step of the dual simplex with steepest-edge pricing, and the work space it needs. */
final class Pivoting {
  /** How a step ended. */
  enum Step {
    MOVED,
    OPTIMAL,
    INFEASIBLE,
    /** The factors have lost accuracy, and nothing was changed. */
    UNSTABLE
  }

  private final SparseMatrix matrix;
  private final Factorisation factors;
  private final Vertex vertex;
  private final double[] lower;
  private final double[] upper;
  private final double[] inverseRow;
  private final double[] column;
  private final double[] flips;
  private final int[] nonZeros;
  private final SparseVector pivotRow;
  private final RatioTest ratioTest;
  private final Work work;
  private double excess;

  Pivoting(
      SparseMatrix matrix,
      Factorisation factors,
      Vertex vertex,
      double[] lower,
      double[] upper,
      Work work) {
    this.work = work;
    this.matrix = matrix;
    this.factors = factors;
    this.vertex = vertex;
    this.lower = lower;
    this.upper = upper;
    int rows = matrix.rows.length;
    inverseRow = new double[rows];
    column = new double[rows];
    flips = new double[rows];
    nonZeros = new int[rows];
    pivotRow = new SparseVector(lower.length);
    ratioTest = new RatioTest(lower.length);
  }

  Step step() {
    work.add(lower.length);
    int position = mostInfeasible();
    if (position < 0) {
      return Step.OPTIMAL;
    }
    double edgeWeight = computePivotRow(position);
    int entering = ratioTest.choose(pivotRow, excess, vertex, lower, upper);
    if (entering < 0) {
      return Step.INFEASIBLE;
    }
    Arrays.fill(column, 0);
    matrix.addColumn(entering, 1, column);
    factors.solve(column);
    double pivot = column[position];
    if (!(Math.abs(pivot - pivotRow.values[entering]) <= 1e-6 * Math.abs(pivot))) {
      return Step.UNSTABLE;
    }
    for (int k = 0; k < ratioTest.flipCount; k++) {
      int variable = ratioTest.candidates[k];
      move(variable, vertex.value[variable] == lower[variable] ? upper[variable] : lower[variable]);
    }
    if (ratioTest.flipCount > 0) {
      finishMoves();
    }
    exchange(position, entering, edgeWeight);
    return Step.MOVED;
  }

  /** Moves a variable that is not basic. The basic ones follow at {@link #finishMoves}. */
  void move(int variable, double target) {
    double distance = target - vertex.value[variable];
    matrix.addColumn(variable, distance, flips);
    vertex.objective += vertex.reducedCost[variable] * distance;
    vertex.value[variable] = target;
  }

  void finishMoves() {
    factors.solve(flips);
    for (int position = 0; position < flips.length; position++) {
      if (flips[position] != 0) {
        vertex.value[vertex.head[position]] -= flips[position];
        flips[position] = 0;
      }
    }
  }

  /** After an infeasible step, the multiples of the rows whose sum cannot hold. */
  double[] infeasibleCombination() {
    double[] multiples = inverseRow.clone();
    for (int row = 0; excess > 0 && row < multiples.length; row++) {
      multiples[row] = -multiples[row];
    }
    return multiples;
  }

  private int mostInfeasible() {
    int[] head = vertex.head;
    double[] value = vertex.value;
    int best = -1;
    double bestScore = 0;
    for (int position = 0; position < head.length; position++) {
      int variable = head[position];
      double outside;
      if (value[variable] < lower[variable] - Simplex.PRIMAL_TOLERANCE) {
        outside = value[variable] - lower[variable];
      } else if (value[variable] > upper[variable] + Simplex.PRIMAL_TOLERANCE) {
        outside = value[variable] - upper[variable];
      } else {
        continue;
      }
      if (outside * outside > bestScore * vertex.edgeWeight[variable]) {
        bestScore = outside * outside / vertex.edgeWeight[variable];
        best = position;
        excess = outside;
      }
    }
    return best;
  }

  // Returns the exact edge weight of the position, which comes free with the row.
  private double computePivotRow(int position) {
    Arrays.fill(inverseRow, 0);
    inverseRow[position] = 1;
    factors.solveTransposed(inverseRow);
    pivotRow.clear();
    double squares = 0;
    for (int row = 0; row < inverseRow.length; row++) {
      double multiple = inverseRow[row];
      if (multiple != 0 && Math.abs(multiple) > 1e-13) {
        squares += multiple * multiple;
        addRow(row, multiple);
      }
    }
    return squares;
  }

  private void addRow(int row, double multiple) {
    int[] columns = matrix.rows[row].columns();
    double[] weights = matrix.rows[row].weights();
    for (int k = 0; k < columns.length; k++) {
      pivotRow.add(columns[k], multiple * weights[k]);
    }
    pivotRow.add(matrix.columnCount + row, multiple);
    work.add(columns.length);
  }

  private void exchange(int position, int entering, double edgeWeight) {
    int leaving = vertex.head[position];
    double pivot = column[position];
    double bound = excess > 0 ? upper[leaving] : lower[leaving];
    double distance = (vertex.value[leaving] - bound) / pivot;
    double dualStep = vertex.reducedCost[entering] / pivot;
    if (dualStep * excess < 0) {
      dualStep = 0;
    }
    vertex.objective += dualStep * pivot * distance;
    updateReducedCosts(dualStep);
    factors.solve(inverseRow);
    int count = updateBasics(distance, pivot, edgeWeight);
    factors.replace(position, column, nonZeros, count);
    vertex.value[leaving] = bound;
    vertex.value[entering] += distance;
    vertex.reducedCost[leaving] = -dualStep;
    vertex.reducedCost[entering] = 0;
    vertex.edgeWeight[entering] = Math.max(1e-4, edgeWeight / (pivot * pivot));
    vertex.basic[leaving] = false;
    vertex.basic[entering] = true;
    vertex.head[position] = entering;
  }

  private void updateReducedCosts(double dualStep) {
    for (int k = 0; k < pivotRow.count; k++) {
      int variable = pivotRow.touched[k];
      if (!vertex.basic[variable]) {
        vertex.reducedCost[variable] -= dualStep * pivotRow.values[variable];
      }
    }
  }

  // The weights follow Forrest and Goldfarb (1992); inverseRow has been solved once more by now.
  private int updateBasics(double distance, double pivot, double edgeWeight) {
    int count = 0;
    for (int position = 0; position < column.length; position++) {
      double entry = column[position];
      if (entry != 0 && Math.abs(entry) > 1e-13) {
        nonZeros[count++] = position;
        int variable = vertex.head[position];
        vertex.value[variable] -= distance * entry;
        double ratio = entry / pivot;
        double weight =
            vertex.edgeWeight[variable] + ratio * (ratio * edgeWeight - 2 * inverseRow[position]);
        vertex.edgeWeight[variable] = weight > 1e-4 ? weight : 1e-4;
      }
    }
    return count;
  }
}
