package org.drplanner.solver;

import java.math.BigDecimal;
import java.util.List;
import org.drplanner.solver.program.Tally;

/**
 * A measure, signed so that less is better, exactly and in whole numbers. The whole number is never
 * above the exact figure.
 *
 * @param demands the resources whose cost comes on top of the sum
 */
record Gauge(Sum sum, List<Demand> demands, Scale scale, Tally tally) {
  static Gauge of(Sum sum) {
    return of(sum, List.of(), Scale.of(sum));
  }

  static Gauge of(Sum sum, List<Demand> demands, Scale scale) {
    return new Gauge(
        sum, demands, scale, new Tally(scale.atMost(sum, BigDecimal.ZERO), !demands.isEmpty()));
  }

  BigDecimal read(boolean[] chosen) {
    BigDecimal figure = sum.total(chosen);
    for (Demand demand : demands) {
      figure = figure.add(demand.cost(chosen));
    }
    return figure;
  }

  Tally atMost(BigDecimal limit) {
    return tally.withLimit(scale.down(limit));
  }
}
