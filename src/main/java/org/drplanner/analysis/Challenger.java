package org.drplanner.analysis;

import org.drplanner.model.Plan;

/**
 * An allowed plan, by how it differs from the recommended one. No estimate changes what is allowed,
 * what it costs or what share of an exposure it saves, so its lead under any estimates is one short
 * sum. The differences were taken exactly, so no digits are lost between two plans that are close.
 */
final class Challenger {
  /** A sum this small beside its terms is 0 but for rounding. */
  private static final double NOISE = 1e-12;

  private final Plan plan;
  private final int[] exposures;
  private final double[] gains;
  private final double extraCost;

  /** For each of the exposures, {@code gains} is its lead for each unit of that exposure's loss. */
  Challenger(Plan plan, int[] exposures, double[] gains, double extraCost) {
    this.plan = plan;
    this.exposures = exposures;
    this.gains = gains;
    this.extraCost = extraCost;
  }

  Plan plan() {
    return plan;
  }

  double extraCost() {
    return extraCost;
  }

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
