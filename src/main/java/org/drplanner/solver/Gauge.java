package org.drplanner.solver;

import java.math.BigDecimal;
import java.util.List;
import org.drplanner.solver.program.Row;
import org.drplanner.solver.program.Tally;

/**
 * A measure, signed so that less is better, exactly and in whole numbers. The whole number is never
 * above the exact figure.
 *
 * @param demands the resources whose cost comes on top of the sum
 */
record Gauge(Sum sum, List<Demand> demands, Scale scale, Tally tally) {
  static Gauge of(Sum sum) {
    Scale scale = Scale.of(sum);
    return new Gauge(sum, List.of(), scale, new Tally(scale.atMost(sum, BigDecimal.ZERO), false));
  }

  static Gauge ofMoney(Sum sum, List<Demand> demands, Scale money) {
    Row row = money.atMost(sum.map(Demand.PROHIBITIVE::min), BigDecimal.ZERO);
    return new Gauge(sum, demands, money, new Tally(row, !demands.isEmpty()));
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
