package org.drplanner.solver.lp;

import java.util.Arrays;

/**
 * One sparse Gaussian elimination of a basis, column by column. Rows and columns with one entry
 * left go first, since they cause no fill, and in these models that is nearly all of them. After
 * that the shortest column goes next, on its shortest row among those with a large enough entry.
 */
final class Elimination {
  private static final double SMALLEST_PIVOT = 1e-10;
  private static final double PIVOT_THRESHOLD = 0.02;

  private final SparseMatrix matrix;
  private final EtaFile lower;
  private final EtaFile upper;
  private final int[] head;
  private final int[] order;
  private int eliminated;
  private final boolean[] waiting;
  private final int[] waitingColumns;
  private int waitingCount;
  private final int[] rowLength;
  private final int[] columnLength;
  // With one waiting column left in a row, the sum of their indices names it.
  private final int[] rowIndexSum;
  private final int[] singleRows;
  private int singleRowCount;
  private final int[] singleColumns;
  private int singleColumnCount;
  private int firstFillingStep = Integer.MAX_VALUE;
  private final SparseVector work;

  Elimination(SparseMatrix matrix, boolean[] basic, EtaFile lower, EtaFile upper) {
    this.matrix = matrix;
    this.lower = lower;
    this.upper = upper;
    int rows = matrix.rows.length;
    int columns = matrix.columnCount;
    head = new int[rows];
    order = new int[rows];
    rowLength = new int[rows];
    rowIndexSum = new int[rows];
    singleRows = new int[2 * rows];
    work = new SparseVector(rows);
    waiting = Arrays.copyOf(basic, columns);
    waitingColumns = new int[columns];
    columnLength = new int[columns];
    singleColumns = new int[2 * columns];
    Arrays.fill(head, -1);
    for (int row = 0; row < rows; row++) {
      if (basic[columns + row]) {
        assign(row, columns + row);
      }
    }
    for (int column = 0; column < columns; column++) {
      if (waiting[column]) {
        count(column);
      }
    }
    for (int row = 0; row < rows; row++) {
      if (rowLength[row] == 1) {
        singleRows[singleRowCount++] = row;
      }
    }
  }

  void run() {
    while (true) {
      if (singleColumnCount > 0) {
        eliminate(singleColumns[--singleColumnCount]);
      } else if (singleRowCount > 0) {
        int row = singleRows[--singleRowCount];
        if (head[row] < 0 && rowLength[row] == 1) {
          eliminate(rowIndexSum[row]);
        }
      } else {
        int column = shortestColumn();
        if (column < 0) {
          break;
        }
        eliminate(column);
      }
    }
    for (int row = 0; row < head.length; row++) {
      if (head[row] < 0) {
        assign(row, matrix.columnCount + row);
      }
    }
  }

  int[] head() {
    return head;
  }

  int[] order() {
    return order;
  }

  private void count(int column) {
    waitingColumns[waitingCount++] = column;
    for (int entry = matrix.columnStart[column]; entry < matrix.columnStart[column + 1]; entry++) {
      int row = matrix.entryRow[entry];
      if (head[row] < 0) {
        columnLength[column]++;
        rowLength[row]++;
        rowIndexSum[row] += column;
      }
    }
    if (columnLength[column] == 1) {
      singleColumns[singleColumnCount++] = column;
    }
  }

  private int shortestColumn() {
    int shortest = -1;
    int kept = 0;
    for (int k = 0; k < waitingCount; k++) {
      int column = waitingColumns[k];
      if (waiting[column]) {
        waitingColumns[kept++] = column;
        if (shortest < 0 || columnLength[column] < columnLength[shortest]) {
          shortest = column;
        }
      }
    }
    waitingCount = kept;
    return shortest;
  }

  private void eliminate(int column) {
    if (!waiting[column]) {
      return;
    }
    waiting[column] = false;
    work.clear();
    for (int entry = matrix.columnStart[column]; entry < matrix.columnStart[column + 1]; entry++) {
      int row = matrix.entryRow[entry];
      work.add(row, matrix.entryWeight[entry]);
      if (head[row] < 0) {
        rowIndexSum[row] -= column;
        if (--rowLength[row] == 1) {
          singleRows[singleRowCount++] = row;
        }
      }
    }
    lower.applyFrom(firstFillingStep, work);
    int pivotRow = choosePivot();
    if (pivotRow >= 0) {
      record(pivotRow);
      assign(pivotRow, column);
      if (rowLength[pivotRow] > 0) {
        shortenColumnsOf(pivotRow);
      }
    }
  }

  private int choosePivot() {
    double largest = 0;
    for (int k = 0; k < work.count; k++) {
      if (head[work.touched[k]] < 0) {
        largest = Math.max(largest, Math.abs(work.values[work.touched[k]]));
      }
    }
    double enough = Math.max(SMALLEST_PIVOT, PIVOT_THRESHOLD * largest);
    int best = -1;
    for (int k = 0; k < work.count; k++) {
      int row = work.touched[k];
      if (head[row] < 0
          && Math.abs(work.values[row]) >= enough
          && (best < 0 || rowLength[row] < rowLength[best])) {
        best = row;
      }
    }
    return best;
  }

  private void record(int pivotRow) {
    double pivot = work.values[pivotRow];
    int lowerEntries = lower.entries();
    for (int k = 0; k < work.count; k++) {
      int row = work.touched[k];
      double value = work.values[row];
      if (row != pivotRow && value != 0) {
        if (head[row] >= 0) {
          upper.add(row, value);
        } else {
          lower.add(row, value / pivot);
        }
      }
    }
    upper.endStep(pivotRow, 1 / pivot);
    if (lower.entries() > lowerEntries) {
      // A step on a row that no waiting column touches cannot change them.
      if (rowLength[pivotRow] > 0) {
        firstFillingStep = Math.min(firstFillingStep, lower.steps());
      }
      lower.endStep(pivotRow, 1);
    }
  }

  private void shortenColumnsOf(int row) {
    for (int column : matrix.rows[row].columns()) {
      if (waiting[column] && --columnLength[column] == 1) {
        singleColumns[singleColumnCount++] = column;
      }
    }
  }

  private void assign(int row, int variable) {
    head[row] = variable;
    order[eliminated++] = row;
  }
}
