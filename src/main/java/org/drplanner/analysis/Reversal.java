package org.drplanner.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.drplanner.model.Assessment;
import org.drplanner.model.Decision;
import org.drplanner.model.Plan;
import org.drplanner.model.Problem;
import org.drplanner.model.Rule;
import org.drplanner.model.Subplan;
import org.drplanner.model.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * The simplest way to reverse one subplan's outcome: drop it if it is chosen, and otherwise swap it
 * in for its rivals. The rules that this runs into are the reasons for the outcome.
 */
final class Reversal {
  private final Valuation valuation;
  private final Problem problem;
  private final Plan plan;

  /** For each effect, and each exclusion group, the subplan that the plan has for it. */
  private final Map<Rule, Integer> holders = new HashMap<>();

  /** For each subplan, the rules under which it shuts out others. */
  private final List<List<Rule>> claims = new ArrayList<>();

  Reversal(Valuation valuation, Plan plan) {
    this.valuation = valuation;
    this.problem = valuation.problem();
    this.plan = plan;
    for (Subplan subplan : problem.subplans()) {
      claims.add(
          new ArrayList<>(subplan.effects().stream().map(Rule::oneSubplanPerEffect).toList()));
    }
    for (int q = 0; q < problem.exclusions().size(); q++) {
      for (int member : problem.exclusions().get(q).subplans()) {
        claims.get(member).add(Rule.exclusion(q));
      }
    }
    plan.subplans().forEach(s -> claims.get(s).forEach(claim -> holders.put(claim, s)));
  }

  /** The chosen subplans that cannot stay if this rejected one comes in. */
  List<Integer> rivals(int subplan) {
    return plan.contains(subplan)
        ? List.of()
        : claims.get(subplan).stream()
            .map(holders::get)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
  }

  Plan simplest(int subplan) {
    List<Integer> subplans = new ArrayList<>(plan.subplans());
    if (!subplans.remove(Integer.valueOf(subplan))) {
      subplans.removeAll(rivals(subplan));
      subplans.add(subplan);
    }
    return new Plan(subplans);
  }

  /** Whether a rule plainly bars this rejected subplan from every plan. */
  boolean barred(int subplan) {
    return !tooSlowFor(subplan).isEmpty() || rivals(subplan).stream().anyMatch(this::decided);
  }

  boolean decided(int subplan) {
    return problem.subplans().get(subplan).decision() != Decision.OPEN;
  }

  /** The reasons; those about amounts need the checker's figures for {@link #simplest}. */
  List<Alternative.Reason> reasons(int subplan, @Nullable Assessment simplest) {
    List<Alternative.Reason> reasons = new ArrayList<>();
    Stream.concat(Stream.of(subplan), rivals(subplan).stream())
        .filter(this::decided)
        .forEach(s -> reasons.add(new Alternative.Reason(Rule.decision(s), List.of(), null)));
    List<Integer> waiting = tooSlowFor(subplan);
    if (!waiting.isEmpty()) {
      reasons.add(new Alternative.Reason(Rule.RECOVERY_TIMES, waiting, null));
    }
    for (Rule claim : claims.get(subplan)) {
      Integer holder = holders.get(claim);
      if (holder != null && holder != subplan) {
        reasons.add(new Alternative.Reason(claim, List.of(holder), null));
      }
    }
    if (simplest != null) {
      for (Rule rule : simplest.brokenRules()) {
        if (rule.kind() != Rule.Kind.DECISION && rule.kind() != Rule.Kind.RECOVERY_TIMES) {
          reasons.add(new Alternative.Reason(rule, List.of(), demandOn(rule, simplest)));
        }
      }
    }
    return List.copyOf(reasons);
  }

  /** The figure at which a rule would just allow the plan; null for a rule without a figure. */
  static @Nullable BigDecimal demandOn(Rule rule, Assessment plan) {
    return switch (rule.kind()) {
      case BUDGET -> plan.cost();
      case YEARLY_BUDGET -> Collections.max(plan.yearlyCosts());
      case RELIABILITY_FLOOR -> plan.averageReliability();
      case LIMIT ->
          plan.purchases().stream()
              .filter(purchase -> purchase.resource() == rule.item())
              .findFirst()
              .orElseThrow()
              .need();
      default -> null;
    };
  }

  private List<Integer> tooSlowFor(int subplan) {
    return problem.settings().enforceRecoveryTimes()
        ? valuation.functionsTooSlowFor(subplan)
        : List.of();
  }
}
