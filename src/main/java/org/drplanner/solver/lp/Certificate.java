package org.drplanner.solver.lp;

/**
 * A proven lower bound on c·x over the feasible points, from any multiples π ≥ 0 of the rows:
 *
 * <pre>c·x ≥ (c + πA)·x − π·b ≥ Σ min over each variable's range − π·b</pre>
 *
 * <p>This holds however poor the multiples are, so a simplex error can only weaken the bound
 * (Neumaier and Shcherbina, 2004). The bound is lowered by more than the worst rounding error of
 * these sums, including one rounding of each input.
 */
public final class Certificate {
  private static final double UNIT_ROUNDOFF = 0x1p-53;
  private static final int OTHER_ROUNDINGS = 16;

  private final double[] reducedCosts;
  private final double bound;
  private double sum;
  private double lost;

  /** With no costs, a positive bound proves that there is no feasible point. */
  Certificate(
      SparseMatrix matrix, double[] multiples, double[] costs, double[] lower, double[] upper) {
    reducedCosts = costs.clone();
    Inequality[] rows = matrix.rows;
    double magnitude = 0;
    for (int row = 0; row < rows.length; row++) {
      double multiple = multiples[row];
      if (multiple > 1e-100) {
        add(-multiple * rows[row].limit());
        magnitude += Math.abs(multiple * rows[row].limit()) + addRow(rows[row], multiple);
      }
    }
    for (int column = 0; column < costs.length; column++) {
      double reduced = reducedCosts[column];
      add(reduced * (reduced > 0 ? lower[column] : upper[column]));
      magnitude += Math.abs(costs[column]);
    }
    // A reduced cost is rounded once for each entry of its column; all else, a few times in all.
    double lowered =
        sum + lost - (matrix.longestColumn + OTHER_ROUNDINGS) * UNIT_ROUNDOFF * magnitude;
    bound = Double.isFinite(lowered) ? lowered : Double.NEGATIVE_INFINITY;
  }

  public double bound() {
    return bound;
  }

  /**
   * The bound also holds with this much added for each unit that a variable moves up from its lower
   * bound, if positive, or with its size added for each unit down from its upper bound.
   */
  public double reducedCost(int column) {
    return reducedCosts[column];
  }

  // Knuth's two-sum keeps what each addition rounds away, so the error does not grow with the
  // count.
  private void add(double term) {
    double next = sum + term;
    double taken = next - sum;
    lost += (sum - (next - taken)) + (term - taken);
    sum = next;
  }

  // Every variable lies within [0, 1], so the weights' sizes bound those of the terms.
  private double addRow(Inequality row, double multiple) {
    int[] columns = row.columns();
    double[] weights = row.weights();
    double magnitude = 0;
    for (int k = 0; k < columns.length; k++) {
      double term = multiple * weights[k];
      reducedCosts[columns[k]] += term;
      magnitude += Math.abs(term);
    }
    return magnitude;
  }
}
