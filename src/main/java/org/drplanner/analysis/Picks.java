package org.drplanner.analysis;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.drplanner.model.Assessment;
import org.drplanner.model.Numbers;
import org.drplanner.model.Plan;

/** The three plans of a trade-off front that deserve a first look. */
record Picks(Plan cheapest, Plan quickestToTest, Plan balanced) {

  /** Picks from a front of at least one plan. Among equals the earlier one wins. */
  static Picks among(List<Assessment> front) {
    List<Triple> figures = front.stream().map(Triple::of).toList();
    ToDoubleFunction<Assessment> distance = plan -> 0;
    for (int axis = 0; axis < Triple.MEASURES.size(); axis++) {
      distance = plus(distance, figures, axis);
    }
    Comparator<Assessment> byCost = Comparator.comparing(Assessment::cost);
    Comparator<Assessment> byHours = Comparator.comparing(Assessment::testHours);
    return new Picks(
        Collections.min(front, byCost.thenComparing(byHours)).plan(),
        Collections.min(front, byHours.thenComparing(byCost)).plan(),
        Collections.min(front, Comparator.comparingDouble(distance).thenComparing(byCost)).plan());
  }

  /** Adds the square of how far a plan is from the best on one axis, as a share of its range. */
  private static ToDoubleFunction<Assessment> plus(
      ToDoubleFunction<Assessment> distance, List<Triple> front, int axis) {
    List<BigDecimal> figures = front.stream().map(triple -> triple.get(axis)).toList();
    BigDecimal best = Collections.min(figures);
    BigDecimal worst = Collections.max(figures);
    if (Numbers.sameCost(best, worst)) {
      return distance;
    }
    double range = worst.subtract(best).doubleValue();
    return plan -> {
      double share = Triple.of(plan).get(axis).subtract(best).doubleValue() / range;
      return distance.applyAsDouble(plan) + share * share;
    };
  }
}
