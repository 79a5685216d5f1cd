package org.drplanner.solver.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The bounded dual simplex method (Koberstein, 2005, describes each part). Every variable lies
 * within [0, 1], so any basis can be made dual feasible by putting each variable at the right
 * bound. That is what lets a solve start from the last basis after any change of bounds or rows.
 */
public final class Simplex {
  /** How a solve ended. */
  public enum Status {
    OPTIMAL,
    INFEASIBLE,
    /** The objective has passed the cutoff, and can only rise. */
    CUT_OFF,
    /** Out of iterations, or stopped by numerical trouble. */
    UNFINISHED
  }

  static final double PRIMAL_TOLERANCE = 1e-9;

  // Costs are nudged apart by about this much, or ties between them could make the method cycle.
  private static final double PERTURBATION = 1e-9;

  private final int columns;
  private final double[] costs;
  private final double[] perturbedCosts;
  private final Factorisation factors = new Factorisation();
  private SparseMatrix matrix;
  private double[] lower;
  private double[] upper;
  private Vertex vertex;
  private Vertex saved;
  private Pivoting pivoting;
  private int savedUpdates = -1;
  private boolean slacksBounded;
  private final Work work;

  /** Starts with no rows. Costs are best scaled so that the largest is near 1. */
  public Simplex(double[] costs, Work work) {
    this.work = work;
    this.costs = costs.clone();
    columns = costs.length;
    SplittableRandom random = new SplittableRandom(columns);
    perturbedCosts = new double[columns];
    for (int column = 0; column < columns; column++) {
      perturbedCosts[column] = costs[column] + PERTURBATION * (1 + random.nextDouble());
    }
    matrix = new SparseMatrix(columns, List.of());
    lower = new double[columns];
    upper = new double[columns];
    Arrays.fill(upper, 1);
    vertex = new Vertex(columns, 0);
    saved = vertex;
    pivoting = new Pivoting(matrix, factors, vertex, lower, upper, work);
    refactor();
  }

  /**
   * Keeps some rows, in order, adds others after them, and returns the new count. Only a slack row
   * may be dropped.
   */
  public int changeRows(IntPredicate kept, List<Inequality> added) {
    int[] keptRows = IntStream.range(0, matrix.rows.length).filter(kept).toArray();
    List<Inequality> rows = new ArrayList<>();
    Vertex next = new Vertex(columns, keptRows.length + added.size());
    next.copyVariables(vertex, 0, 0, columns);
    for (int row : keptRows) {
      next.copyVariables(vertex, columns + row, columns + rows.size(), 1);
      rows.add(matrix.rows[row]);
    }
    rows.addAll(added);
    matrix = new SparseMatrix(columns, rows);
    vertex = next;
    saved = new Vertex(columns, rows.size());
    lower = Arrays.copyOf(lower, columns + rows.size());
    upper = Arrays.copyOf(upper, lower.length);
    boundSlacks();
    pivoting = new Pivoting(matrix, factors, vertex, lower, upper, work);
    refactor();
    return rows.size();
  }

  /**
   * Puts columns into the basis in place of the slacks of rows that they are known to make tight,
   * which saves a pivot for each. No row's multiple may turn negative by it.
   *
   * @param columnOfRow the column for each row, or -1
   */
  public void startFrom(int[] columnOfRow) {
    for (int row = 0; row < columnOfRow.length; row++) {
      if (columnOfRow[row] >= 0) {
        vertex.basic[columnOfRow[row]] = true;
        vertex.basic[columns + row] = false;
      }
    }
    refactor();
  }

  /**
   * Starts from a guess at the best basis, which may have too many columns or too few.
   *
   * @param basic for each column, and then for each row whether it is slack
   */
  public void startFromGuess(boolean[] basic) {
    System.arraycopy(basic, 0, vertex.basic, 0, vertex.basic.length);
    slacksBounded = true;
    boundSlacks();
    refactor();
  }

  public boolean isBasic(int column) {
    return vertex.basic[column];
  }

  /** Both bounds lie within [0, 1]. */
  public void setBounds(int column, double least, double most) {
    lower[column] = least;
    upper[column] = most;
  }

  public Status solve(double cutoff, int iterations) {
    if (savedUpdates < 0 && factors.isStale()) {
      refactor();
    }
    followBounds();
    for (int done = 0; done < iterations; done++) {
      if (vertex.objective > cutoff) {
        return Status.CUT_OFF;
      }
      Pivoting.Step step = pivoting.step();
      if (step == Pivoting.Step.OPTIMAL) {
        return Status.OPTIMAL;
      }
      if (step == Pivoting.Step.INFEASIBLE) {
        return Status.INFEASIBLE;
      }
      boolean unstable = step == Pivoting.Step.UNSTABLE;
      if (unstable && (savedUpdates >= 0 || factors.updateCount() == 0)) {
        return Status.UNFINISHED;
      }
      if (savedUpdates < 0 && (unstable || factors.isStale())) {
        refactor();
      }
    }
    return vertex.objective > cutoff ? Status.CUT_OFF : Status.UNFINISHED;
  }

  /** Remembers the basis, for trial solves that each end in {@link #restore}. */
  public void save() {
    if (factors.isStale()) {
      refactor();
    }
    saved.copyFrom(vertex);
    savedUpdates = factors.updateCount();
  }

  /** Goes back to the saved basis. The caller puts back any bounds that it changed. */
  public void restore() {
    vertex.copyFrom(saved);
    factors.undoUpdatesAfter(savedUpdates);
  }

  public void endTrials() {
    savedUpdates = -1;
  }

  /** An estimate, which rises towards the optimum as the solve goes on. */
  public double objective() {
    return vertex.objective;
  }

  public double value(int column) {
    return vertex.value[column];
  }

  /** Whether the row could go without changing the solution. */
  public boolean isSlack(int row) {
    return vertex.basic[columns + row];
  }

  /** What the present basis proves, however the solve ended. */
  public Certificate certify() {
    work.add(500L + 2L * lower.length);
    return new Certificate(matrix, rowMultiples(costs), costs, lower, upper);
  }

  /** After a solve that ended as infeasible, whether that is proven. */
  public boolean certifyInfeasible() {
    return new Certificate(
                matrix, pivoting.infeasibleCombination(), new double[columns], lower, upper)
            .bound()
        > 0;
  }

  // A guess can give a row a negative multiple. Its slack then needs an upper bound to rest at, and
  // gets one that no feasible point reaches.
  private void boundSlacks() {
    for (int row = 0; row < matrix.rows.length; row++) {
      upper[columns + row] =
          slacksBounded ? 1 + matrix.rows[row].mostSlack() : Double.POSITIVE_INFINITY;
    }
  }

  private double[] rowMultiples(double[] objective) {
    double[] multiples = new double[vertex.head.length];
    for (int position = 0; position < multiples.length; position++) {
      int variable = vertex.head[position];
      multiples[position] = variable < columns ? -objective[variable] : 0;
    }
    factors.solveTransposed(multiples);
    return multiples;
  }

  private void followBounds() {
    boolean moved = false;
    for (int column = 0; column < columns; column++) {
      if (!vertex.basic[column]) {
        double target = restingValue(column);
        if (target != vertex.value[column]) {
          pivoting.move(column, target);
          moved = true;
        }
      }
    }
    if (moved) {
      pivoting.finishMoves();
    }
  }

  private double restingValue(int column) {
    double reduced = vertex.reducedCost[column];
    boolean indifferent = Math.abs(reduced) < PERTURBATION / 10;
    return (indifferent ? vertex.value[column] >= upper[column] : reduced < 0)
        ? upper[column]
        : lower[column];
  }

  // Recomputes every value from the basis alone, which clears the rounding errors of the updates.
  private void refactor() {
    int[] head = factors.factor(matrix, vertex.basic);
    System.arraycopy(head, 0, vertex.head, 0, head.length);
    Arrays.fill(vertex.basic, false);
    for (int variable : head) {
      vertex.basic[variable] = true;
    }
    double[] multiples = rowMultiples(perturbedCosts);
    double[] rest = new double[head.length];
    for (int row = 0; row < rest.length; row++) {
      int slack = columns + row;
      vertex.reducedCost[slack] = vertex.basic[slack] ? 0 : multiples[row];
      boolean atUpper = slacksBounded && vertex.reducedCost[slack] < -PERTURBATION / 10;
      vertex.value[slack] = atUpper ? upper[slack] : 0;
      rest[row] = matrix.rows[row].limit() - vertex.value[slack];
    }
    for (int column = 0; column < columns; column++) {
      vertex.reducedCost[column] = 0;
      if (!vertex.basic[column]) {
        vertex.reducedCost[column] = perturbedCosts[column] + matrix.dot(column, multiples);
        vertex.value[column] = restingValue(column);
        if (vertex.value[column] != 0) {
          matrix.addColumn(column, -vertex.value[column], rest);
        }
      }
    }
    factors.solve(rest);
    for (int position = 0; position < rest.length; position++) {
      vertex.value[head[position]] = rest[position];
    }
    vertex.objective = 0;
    for (int column = 0; column < columns; column++) {
      vertex.objective += perturbedCosts[column] * vertex.value[column];
    }
    work.add(6L * lower.length + 2L * matrix.entryRow.length);
  }
}
