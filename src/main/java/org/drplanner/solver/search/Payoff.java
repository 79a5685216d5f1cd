package org.drplanner.solver.search;

/**
 * What saving so much of a share is worth, from 0 to 1, and how to bound a search for the best set.
 */
sealed interface Payoff {
  double of(double saved);

  /**
   * The most that a member brings if it now saves this much more. None with 0 or less is needed.
   */
  double gain(double saved, double more, double price);

  /** Ranks members: the most promising is tried first. */
  double promise(double gain, double price);

  /** The most payoff, less their prices, from adding members with these gains in all. */
  double bound(double saved, double gains, double bestPromise);

  /** Worth just what is saved. */
  record Proportional() implements Payoff {
    @Override
    public double of(double saved) {
      return saved;
    }

    @Override
    public double gain(double saved, double more, double price) {
      return more - price;
    }

    @Override
    public double promise(double gain, double price) {
      return gain;
    }

    @Override
    public double bound(double saved, double gains, double bestPromise) {
      return Math.min(1, saved + gains);
    }
  }

  /** Worth 1 once a minimum is met, and nothing before. */
  record AllOrNothing(double minimum) implements Payoff {
    @Override
    public double of(double saved) {
      return saved >= minimum ? 1 : 0;
    }

    @Override
    public double gain(double saved, double more, double price) {
      return Math.min(more, minimum - saved);
    }

    @Override
    public double promise(double gain, double price) {
      return gain / price;
    }

    @Override
    public double bound(double saved, double gains, double bestPromise) {
      return gains < minimum - saved ? 0 : 1 - (minimum - saved) / bestPromise;
    }
  }
}
