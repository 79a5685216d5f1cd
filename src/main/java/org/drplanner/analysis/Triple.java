package org.drplanner.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.drplanner.model.Assessment;
import org.drplanner.model.Numbers;
import org.drplanner.solver.Measure;

/** A plan's three trade-off figures, or a limit on each. Less is better in all three. */
record Triple(List<BigDecimal> figures) {
  static final List<Measure> MEASURES =
      List.of(Measure.COST_WITHOUT_TESTING, Measure.TEST_COST, Measure.TEST_HOURS);
  static final Triple UNLIMITED = new Triple(Collections.nCopies(3, Staircase.UNLIMITED));

  private static final List<BigDecimal> TOLERANCES =
      List.of(Numbers.MONEY_TOLERANCE, Numbers.MONEY_TOLERANCE, Numbers.TOLERANCE);
  private static final BigDecimal JUST_OVER = new BigDecimal("1.001");

  static Triple of(Assessment plan) {
    return new Triple(List.of(plan.costWithoutTesting(), plan.testCost(), plan.testHours()));
  }

  BigDecimal get(int axis) {
    return figures.get(axis);
  }

  Triple with(int axis, BigDecimal figure) {
    List<BigDecimal> changed = new ArrayList<>(figures);
    changed.set(axis, figure);
    return new Triple(List.copyOf(changed));
  }

  /** The greatest figures that are better than these, and do not count as equal to them. */
  Triple justBetter() {
    return new Triple(
        IntStream.range(0, 3)
            .mapToObj(axis -> get(axis).subtract(TOLERANCES.get(axis).multiply(JUST_OVER)))
            .toList());
  }

  /** Whether no figure is above the other's. */
  boolean within(Triple other) {
    return IntStream.range(0, 3).allMatch(axis -> get(axis).compareTo(other.get(axis)) <= 0);
  }

  /** Whether some figure is no more than the other's. */
  boolean somewhereWithin(Triple other) {
    return IntStream.range(0, 3).anyMatch(axis -> get(axis).compareTo(other.get(axis)) <= 0);
  }
}
