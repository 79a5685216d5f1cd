package org.drplanner.solver;

import java.math.BigDecimal;
import java.util.Collection;
import org.drplanner.model.Rule;
import org.drplanner.solver.program.Tally;

/** One linear rule over the subplans, {@code sum ≤ limit}, exactly and in whole numbers. */
record Restriction(Rule rule, Sum sum, BigDecimal limit, Tally scaled) {
  static Restriction of(Rule rule, Sum sum, BigDecimal limit) {
    return new Restriction(rule, sum, limit, new Tally(Scale.of(sum).atMost(sum, limit), false));
  }

  static Restriction atLeastOne(Rule rule, Collection<Integer> subplans) {
    return of(rule, Sum.of(subplans, BigDecimal.ONE.negate()), BigDecimal.ONE.negate());
  }

  static Restriction atMost(int count, Rule rule, Collection<Integer> subplans) {
    return of(rule, Sum.of(subplans, BigDecimal.ONE), BigDecimal.valueOf(count));
  }

  boolean holdsFor(boolean[] chosen) {
    return sum.total(chosen).compareTo(limit) <= 0;
  }
}
