package org.drplanner.analysis;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.drplanner.analysis.Alternative.Reason;
import org.drplanner.model.Assessment;
import org.drplanner.model.Decision;
import org.drplanner.model.Plan;
import org.drplanner.model.Problem;
import org.drplanner.model.Rule;
import org.drplanner.model.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * The simplest way to reverse one subplan's outcome: drop it if it is chosen, and otherwise swap it
 * in for its rivals, with all that it needs. The rules that this runs into are the reasons for the
 * outcome.
 */
final class Reversal {
  private final Valuation valuation;
  private final Problem problem;
  private final Plan plan;
  private final Prerequisites prerequisites;

  /** For each subplan, the rules under which it shuts out others. */
  private final List<List<Rule>> claims;

  /** For each such rule, the subplan that the plan has for it. */
  private final Map<Rule, Integer> holders = new HashMap<>();

  Reversal(Valuation valuation, Plan plan) {
    this.valuation = valuation;
    this.problem = valuation.problem();
    this.plan = plan;
    prerequisites = new Prerequisites(problem);
    claims = problem.rivalries();
    plan.subplans().forEach(s -> claims.get(s).forEach(claim -> holders.put(claim, s)));
  }

  /** The chosen subplans that no plan with this rejected one can have. */
  List<Integer> rivals(int subplan) {
    return claimsOfEntering(subplan).map(holders::get).filter(Objects::nonNull).distinct().toList();
  }

  Plan simplest(int subplan) {
    List<Integer> subplans = new ArrayList<>(plan.subplans());
    if (!subplans.remove(Integer.valueOf(subplan))) {
      subplans.removeAll(rivals(subplan));
      subplans.addAll(entering(subplan));
    }
    return new Plan(subplans);
  }

  /** Whether a rule plainly bars this rejected subplan from every plan. */
  boolean barred(int subplan) {
    return decidedOthers(subplan).findAny().isPresent()
        || (problem.settings().enforceRecoveryTimes()
            && valuation.delays(subplan).stream().anyMatch(delay -> delay.excusedBy().isEmpty()));
  }

  /** The reasons that need no figures. Those about amounts come from the checker. */
  List<Reason> plainReasons(int subplan) {
    List<Reason> reasons = new ArrayList<>();
    Stream.concat(Stream.of(subplan).filter(this::decided), decidedOthers(subplan))
        .forEach(s -> reasons.add(new Reason(Rule.decision(s), List.of(), null)));
    List<Integer> waiting =
        problem.settings().enforceRecoveryTimes()
            ? valuation.functionsKeptWaiting(subplan, simplest(subplan))
            : List.of();
    if (!waiting.isEmpty() && !plan.contains(subplan)) {
      reasons.add(new Reason(Rule.RECOVERY_TIMES, waiting, null));
    }
    claimsOfEntering(subplan)
        .distinct()
        .filter(holders::containsKey)
        .forEach(
            claim ->
                reasons.add(new Reason(claim, List.of(requireNonNull(holders.get(claim))), null)));
    List<Integer> needed = entering(subplan).stream().filter(s -> s != subplan).toList();
    if (!needed.isEmpty()) {
      reasons.add(new Reason(Rule.needs(subplan), needed, null));
    }
    return List.copyOf(reasons);
  }

  /** All the reasons, given the checker's figures for {@link #simplest}. */
  List<Reason> reasons(int subplan, Assessment simplest) {
    Map<Rule, Reason> reasons = new LinkedHashMap<>();
    plainReasons(subplan).forEach(reason -> reasons.put(reason.rule(), reason));
    simplest
        .brokenRules()
        .forEach(
            rule -> reasons.computeIfAbsent(rule, broken -> breach(broken, simplest, subplan)));
    return List.copyOf(reasons.values());
  }

  private Reason breach(Rule rule, Assessment broken, int subplan) {
    Plan chosen = broken.plan();
    Stream<Integer> items =
        switch (rule.kind()) {
          case EXCLUSION, ONE_SUBPLAN_PER_EFFECT ->
              chosen.subplans().stream().filter(s -> s != subplan && claims.get(s).contains(rule));
          case NEEDS ->
              problem.subplans().get(rule.item()).needs().stream().filter(s -> !chosen.contains(s));
          case RECOVERY_TIMES ->
              chosen.subplans().stream()
                  .flatMap(s -> valuation.functionsKeptWaiting(s, chosen).stream())
                  .distinct()
                  .sorted();
          case DECISION,
              MUST_COVER,
              LIMIT,
              BUDGET,
              CAPITAL_BUDGET,
              YEARLY_BUDGET,
              RELIABILITY_FLOOR,
              MINIMUM_PROTECTION ->
              Stream.empty();
        };
    return new Reason(rule, items.toList(), demandOn(rule, valuation, broken));
  }

  /** The figure at which a rule would just allow the plan; null for a rule without a figure. */
  static @Nullable BigDecimal demandOn(Rule rule, Valuation valuation, Assessment plan) {
    return switch (rule.kind()) {
      case BUDGET -> plan.cost();
      case CAPITAL_BUDGET -> valuation.capitalCost(plan);
      case YEARLY_BUDGET -> Collections.max(plan.yearlyCosts());
      case RELIABILITY_FLOOR -> plan.averageReliability();
      case MINIMUM_PROTECTION -> valuation.protection(rule.item(), plan.plan());
      case LIMIT ->
          plan.purchases().stream()
              .filter(purchase -> purchase.resource() == rule.item())
              .findFirst()
              .orElseThrow()
              .need();
      case DECISION, NEEDS, MUST_COVER, EXCLUSION, RECOVERY_TIMES, ONE_SUBPLAN_PER_EFFECT -> null;
    };
  }

  /** A rejected subplan and the prerequisites that the plan lacks; nothing for a chosen one. */
  private List<Integer> entering(int subplan) {
    return prerequisites.upTo(subplan).stream().filter(s -> !plan.contains(s)).toList();
  }

  private Stream<Rule> claimsOfEntering(int subplan) {
    return entering(subplan).stream().flatMap(s -> claims.get(s).stream());
  }

  /** Required rivals and forbidden prerequisites. */
  private Stream<Integer> decidedOthers(int subplan) {
    return Stream.concat(rivals(subplan).stream(), entering(subplan).stream())
        .filter(s -> s != subplan && decided(s));
  }

  private boolean decided(int subplan) {
    return problem.subplans().get(subplan).decision() != Decision.OPEN;
  }
}
