package org.drplanner.analysis;

import org.drplanner.model.Plan;

/**
 * An allowed plan, by how it differs from the recommended one. No estimate changes what is allowed,
 * what it costs or what share of an exposure it saves, so its lead under any estimates is one short
 * sum. The differences were taken exactly, so no digits are lost between two plans that are close.
 *
 * @param gains for each of the exposures, its lead for each unit of that exposure's loss
 */
@SuppressWarnings("ArrayRecordComponent")
record Challenger(Plan plan, int[] exposures, double[] gains, double extraCost) {
  /** A sum this small beside its terms is 0 but for rounding. */
  private static final double NOISE = 1e-12;

  /** How much more benefit it has than the recommended plan, given each exposure's loss. */
  double gain(double[] losses) {
    double sum = 0;
    double size = 0;
    for (int i = 0; i < exposures.length; i++) {
      double term = gains[i] * losses[exposures[i]];
      sum += term;
      size += Math.abs(term);
    }
    return Math.abs(sum) <= NOISE * size ? 0 : sum;
  }
}
