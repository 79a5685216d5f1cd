package org.drplanner.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drplanner.model.Numbers;
import org.drplanner.model.Rule;
import org.drplanner.model.Valuation;
import org.drplanner.solver.program.Barrier;
import org.drplanner.solver.program.Stake;
import org.drplanner.solver.program.Tally;
import org.jspecify.annotations.Nullable;

/** A problem as rules and measures over the subplans: the paper's (1) to (8), and the planner's. */
final class Formulation {
  /** An effect's Minimum protection, as a limit on its protection with the sign turned. */
  record Minimum(Rule rule, Formula formula, BigDecimal limit) {}

  private final Valuation valuation;
  private final Costs costs;
  private final LinearRules linearRules;
  private final List<Minimum> minimums;
  private final Map<Formulas.Kind, Formulas> formulas = new HashMap<>();
  private @Nullable Barriers barriers;

  Formulation(Valuation valuation) {
    this.valuation = valuation;
    costs = new Costs(valuation);
    linearRules = new LinearRules(valuation, costs.demands());
    minimums = new ArrayList<>();
    for (int effect = 0; effect < valuation.problem().effects().size(); effect++) {
      BigDecimal least = valuation.problem().effects().get(effect).minimumProtection();
      if (least != null) {
        minimums.add(
            new Minimum(
                Rule.minimumProtection(effect),
                protection(effect),
                Numbers.TOLERANCE.subtract(least)));
      }
    }
  }

  private Formulation(Formulation original, Valuation revalued) {
    valuation = revalued;
    costs = original.costs;
    linearRules = original.linearRules;
    minimums = original.minimums;
    barriers = original.barriers();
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

  LinearRules linearRules() {
    return linearRules;
  }

  List<Minimum> minimums() {
    return minimums;
  }

  synchronized Barriers barriers() {
    if (barriers == null) {
      barriers = new Barriers(valuation);
    }
    return barriers;
  }

  synchronized Formulas formulasFor(Query query) {
    boolean overlapping = valuation.problem().settings().allowOverlap();
    for (Rule rule : query.waived()) {
      overlapping |= rule.kind() == Rule.Kind.ONE_SUBPLAN_PER_EFFECT;
    }
    boolean withBenefit =
        query.objectives().contains(Measure.NET_BENEFIT)
            || query.caps().containsKey(Measure.NET_BENEFIT);
    return formulas.computeIfAbsent(
        new Formulas.Kind(overlapping, withBenefit), kind -> new Formulas(this, kind));
  }

  private Formula protection(int effect) {
    Scale scale = new Scale().fit(BigDecimal.ONE, 1).finest();
    Stake stake = new Stake(Barrier.NONE, barriers().protection(effect), scale.up(BigDecimal.ONE));
    return new Formula(
        chosen -> valuation.protection(effect, Tracker.planOf(chosen)).negate(),
        scale,
        new Tally(scale.row(new Sum()), false, List.of(stake)));
  }
}
