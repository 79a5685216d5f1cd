package org.drplanner.solver.lp;

/**
 * Solves with a basis matrix B, kept as sparse LU factors and one product-form update for each
 * pivot since. A basic variable's position is the row on which its column was eliminated.
 */
final class Factorisation {
  private final EtaFile lower = new EtaFile();
  private final EtaFile upper = new EtaFile();
  private final EtaFile lowerTransposed = new EtaFile();
  private final EtaFile upperTransposed = new EtaFile();
  private final EtaFile updates = new EtaFile();

  /**
   * Factors the basis afresh.
   *
   * @param basic by variable; slacks take the place of any columns that depend on the others
   * @return the basic variable at each position
   */
  int[] factor(SparseMatrix matrix, boolean[] basic) {
    lower.truncate(0);
    upper.truncate(0);
    updates.truncate(0);
    Elimination elimination = new Elimination(matrix, basic, lower, upper);
    elimination.run();
    lowerTransposed.transposeOf(lower, elimination.order());
    upperTransposed.transposeOf(upper, elimination.order());
    return elimination.head();
  }

  /** Replaces the vector v by B⁻¹ v. */
  void solve(double[] vector) {
    lower.applyForward(vector);
    upper.applyBackward(vector);
    updates.applyForward(vector);
  }

  /** Replaces the vector v by v B⁻¹. */
  void solveTransposed(double[] vector) {
    updates.applyTransposed(vector);
    upperTransposed.applyForward(vector);
    lowerTransposed.applyBackward(vector);
  }

  /** Puts a column a at this position, given B⁻¹ a and where that is not zero. */
  void replace(int position, double[] solved, int[] nonZeros, int count) {
    for (int k = 0; k < count; k++) {
      if (nonZeros[k] != position) {
        updates.add(nonZeros[k], solved[nonZeros[k]]);
      }
    }
    updates.endStep(position, 1 / solved[position]);
  }

  int updateCount() {
    return updates.steps();
  }

  void undoUpdatesAfter(int count) {
    updates.truncate(count);
  }

  /** Whether factoring afresh would now be cheaper than carrying the updates. */
  boolean isStale() {
    return updates.steps() >= 100
        || (updates.steps() >= 20 && updates.entries() > 2 * (lower.entries() + upper.entries()));
  }
}
