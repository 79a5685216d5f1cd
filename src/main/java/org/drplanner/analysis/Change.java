package org.drplanner.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.drplanner.model.Assessment;
import org.drplanner.model.Criterion;
import org.drplanner.model.Numbers;
import org.drplanner.model.Plan;
import org.drplanner.model.Valuation;

/**
 * What happens on moving from one plan to another.
 *
 * @param value the gain in value, negative for a loss, and exactly zero for equal values
 * @param cost the rise in cost, negative for a saving, and exactly zero for equal costs
 */
public record Change(
    List<Integer> entering, List<Integer> leaving, BigDecimal value, BigDecimal cost) {

  public static Change between(Assessment from, Assessment to) {
    return new Change(
        to.plan().without(from.plan()),
        from.plan().without(to.plan()),
        inValue(from.value(), to.value()),
        inCost(from.cost(), to.cost()));
  }

  /** The rise in net benefit. */
  public BigDecimal netBenefit(Valuation valuation) {
    return Criterion.NET_BENEFIT.gain(valuation, value, cost);
  }

  Plan applyTo(Plan from) {
    return new Plan(
        Stream.concat(from.without(new Plan(leaving)).stream(), entering.stream()).toList());
  }

  /** Whether the two plans count as equal in both value and cost. */
  boolean even() {
    return value.signum() == 0 && cost.signum() == 0;
  }

  static BigDecimal inValue(BigDecimal from, BigDecimal to) {
    return Numbers.sameValue(from, to) ? BigDecimal.ZERO : to.subtract(from);
  }

  static BigDecimal inCost(BigDecimal from, BigDecimal to) {
    return Numbers.sameCost(from, to) ? BigDecimal.ZERO : to.subtract(from);
  }
}
