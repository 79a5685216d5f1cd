package org.drplanner.solver.lp;

import java.util.List;

/**
 * The rows of a linear program, readable by column too. Variable {@code columnCount + i} is the
 * slack of row i.
 */
final class SparseMatrix {
  final int columnCount;
  final Inequality[] rows;
  final int longestColumn;
  final int[] columnStart;
  final int[] entryRow;
  final double[] entryWeight;

  SparseMatrix(int columnCount, List<Inequality> inequalities) {
    this.columnCount = columnCount;
    rows = inequalities.toArray(new Inequality[0]);
    columnStart = new int[columnCount + 1];
    for (Inequality row : rows) {
      for (int column : row.columns()) {
        columnStart[column + 1]++;
      }
    }
    int longest = 0;
    for (int column = 0; column < columnCount; column++) {
      longest = Math.max(longest, columnStart[column + 1]);
      columnStart[column + 1] += columnStart[column];
    }
    longestColumn = longest;
    entryRow = new int[columnStart[columnCount]];
    entryWeight = new double[entryRow.length];
    int[] next = columnStart.clone();
    for (int i = 0; i < rows.length; i++) {
      int[] columns = rows[i].columns();
      double[] weights = rows[i].weights();
      for (int k = 0; k < columns.length; k++) {
        int entry = next[columns[k]]++;
        entryRow[entry] = i;
        entryWeight[entry] = weights[k];
      }
    }
  }

  /** Adds a multiple of a variable's column to a vector over the rows. */
  void addColumn(int variable, double multiple, double[] vector) {
    if (variable >= columnCount) {
      vector[variable - columnCount] += multiple;
      return;
    }
    for (int entry = columnStart[variable]; entry < columnStart[variable + 1]; entry++) {
      vector[entryRow[entry]] += multiple * entryWeight[entry];
    }
  }

  /** The product of a column, not a slack, with a vector over the rows. */
  double dot(int column, double[] vector) {
    double sum = 0;
    for (int entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
      sum += vector[entryRow[entry]] * entryWeight[entry];
    }
    return sum;
  }
}
