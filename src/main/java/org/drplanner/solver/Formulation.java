package org.drplanner.solver;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drplanner.model.Rule;
import org.drplanner.model.Valuation;
import org.jspecify.annotations.Nullable;

/** A problem as rules and measures over the subplans: the paper's (1) to (8), and the planner's. */
final class Formulation {
  private final Valuation valuation;
  private final Costs costs;
  private final List<Constraint> constraints;
  private final Map<Measures.Kind, Measures> measures = new HashMap<>();
  private @Nullable LayerChains chains;

  Formulation(Valuation valuation) {
    this.valuation = valuation;
    costs = new Costs(valuation);
    Constraints writer = new Constraints(this, valuation);
    constraints = valuation.rules().stream().flatMap(rule -> writer.of(rule).stream()).toList();
  }

  private Formulation(Formulation original, Valuation revalued) {
    valuation = revalued;
    costs = original.costs;
    constraints = original.constraints;
    chains = original.chains();
  }

  /** For the same problem with other estimates, which change nothing but the value. */
  Formulation revalued(Valuation other) {
    return new Formulation(this, other);
  }

  int size() {
    return valuation.problem().subplans().size();
  }

  Valuation valuation() {
    return valuation;
  }

  Costs costs() {
    return costs;
  }

  List<Constraint> constraints() {
    return constraints;
  }

  /** How far each subplan's reliability is under the floor. */
  Sum reliabilityShortfall() {
    BigDecimal floor = valuation.problem().settings().reliabilityFloor();
    return Sum.over(size(), s -> floor.subtract(valuation.reliability(s)));
  }

  synchronized LayerChains chains() {
    if (chains == null) {
      chains = new LayerChains(valuation);
    }
    return chains;
  }

  synchronized Measures measuresFor(Query query) {
    boolean overlapping = valuation.problem().settings().allowOverlap();
    for (Rule rule : query.waived()) {
      overlapping |= rule.kind() == Rule.Kind.ONE_SUBPLAN_PER_EFFECT;
    }
    boolean withBenefit =
        query.objectives().contains(Measure.NET_BENEFIT)
            || query.caps().containsKey(Measure.NET_BENEFIT);
    return measures.computeIfAbsent(
        new Measures.Kind(overlapping, withBenefit), kind -> new Measures(this, kind));
  }
}
