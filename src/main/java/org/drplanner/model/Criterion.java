package org.drplanner.model;

import java.math.BigDecimal;

/** A figure by which a goal ranks plans. Each is linear in a plan's value and cost. */
public enum Criterion {
  VALUE,
  NET_BENEFIT,
  COST;

  /** How much better a plan gets when its value and its cost rise by these amounts. */
  public BigDecimal gain(Valuation valuation, BigDecimal value, BigDecimal cost) {
    return switch (this) {
      case VALUE -> value;
      case NET_BENEFIT -> value.multiply(valuation.annuity()).subtract(cost);
      case COST -> cost.negate();
    };
  }

  /** Two plans this close count as equal, where the more valuable of them has this value. */
  public BigDecimal tolerance(Valuation valuation, BigDecimal value) {
    return switch (this) {
      case VALUE, NET_BENEFIT ->
          gain(valuation, value, BigDecimal.ZERO).multiply(Numbers.VALUE_TOLERANCE);
      case COST -> Numbers.MONEY_TOLERANCE;
    };
  }
}
