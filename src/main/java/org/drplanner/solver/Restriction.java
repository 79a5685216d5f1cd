package org.drplanner.solver;

import java.math.BigDecimal;
import java.util.Collection;
import org.drplanner.model.Rule;
import org.drplanner.solver.program.Tally;

/** One linear rule over the subplans, {@code sum ≤ limit}, exactly and in whole numbers. */
record Restriction(Rule rule, Sum sum, BigDecimal limit, Tally scaled) {
  static Restriction of(Rule rule, Sum sum, BigDecimal limit) {
    return new Restriction(rule, sum, limit, Tally.of(Scale.of(sum).atMost(sum, limit)));
  }

  static Restriction atLeastOne(Rule rule, Collection<Integer> subplans) {
    return of(rule, Sum.of(subplans, BigDecimal.ONE.negate()), BigDecimal.ONE.negate());
  }

  static Restriction atMost(int count, Rule rule, Collection<Integer> subplans) {
    return of(rule, Sum.of(subplans, BigDecimal.ONE), BigDecimal.valueOf(count));
  }

  /** The subplan is chosen only with one of these others. */
  static Restriction onlyWithOneOf(Rule rule, int subplan, Collection<Integer> others) {
    Sum sum = Sum.of(others, BigDecimal.ONE.negate());
    sum.add(subplan, BigDecimal.ONE);
    return of(rule, sum, BigDecimal.ZERO);
  }

  boolean holdsFor(boolean[] chosen) {
    return sum.total(chosen).compareTo(limit) <= 0;
  }
}
