package org.drplanner.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drplanner.analysis.Alternative.Reason;
import org.drplanner.model.Decision;
import org.drplanner.model.Plan;
import org.drplanner.model.PlanChecker;
import org.drplanner.model.Problem;
import org.drplanner.model.Rule;
import org.drplanner.model.RuleCheck;
import org.drplanner.model.Subplan;
import org.drplanner.model.Valuation;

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
    return plan.contains(subplan)
        ? alone(subplan)
        : started(
            subplan, plan.minus(problem.added(Plan.of(rivals(subplan)))).plus(entering(subplan)));
  }

  /** With this subplan dropped or added, and nothing else changed. */
  Plan alone(int subplan) {
    return plan.contains(subplan)
        ? plan.minus(List.of(subplan))
        : started(subplan, plan.plus(List.of(subplan)));
  }

  /** The subplan takes the first of the starts that break the fewest rules. */
  private Plan started(int subplan, Plan changed) {
    if (problem.latestStart(subplan) <= 1) {
      return changed;
    }
    return IntStream.rangeClosed(1, problem.latestStart(subplan))
        .mapToObj(start -> changed.withStart(subplan, start))
        .min(Comparator.comparing(each -> new PlanChecker(valuation, each).breaches().size()))
        .orElseThrow();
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
        .forEach(
            s ->
                reasons.add(
                    new Reason(
                        problem.subplans().get(s).inPlace() ? Rule.inPlace(s) : Rule.decision(s),
                        List.of(),
                        null)));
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

  /** All the reasons, given the rules that {@link #simplest} breaks. */
  List<Reason> reasons(int subplan, List<RuleCheck> breaches) {
    Map<Rule, Reason> reasons = new LinkedHashMap<>();
    plainReasons(subplan).forEach(reason -> reasons.put(reason.rule(), reason));
    for (RuleCheck breach : breaches) {
      reasons.putIfAbsent(
          breach.rule(), new Reason(breach.rule(), items(breach, subplan), breach.figure()));
    }
    return List.copyOf(reasons.values());
  }

  /** A reason names the functions that wait too long, and otherwise the other subplans. */
  private List<Integer> items(RuleCheck breach, int subplan) {
    if (breach.rule().equals(Rule.RECOVERY_TIMES)) {
      Plan changed = simplest(subplan);
      return breach.subplans().stream()
          .flatMap(s -> valuation.functionsKeptWaiting(s, changed).stream())
          .distinct()
          .sorted()
          .toList();
    }
    boolean rivals = breach.rule().category() == Rule.Category.RIVALRY;
    return breach.subplans().stream().filter(s -> !rivals || s != subplan).sorted().toList();
  }

  /** A rejected subplan and the prerequisites that the plan lacks; nothing for a chosen one. */
  private List<Integer> entering(int subplan) {
    return prerequisites.upTo(subplan).stream().filter(s -> !plan.contains(s)).toList();
  }

  private Stream<Rule> claimsOfEntering(int subplan) {
    return entering(subplan).stream().flatMap(s -> claims.get(s).stream());
  }

  /** Rivals that are required or in place, and forbidden prerequisites. */
  private Stream<Integer> decidedOthers(int subplan) {
    return Stream.concat(rivals(subplan).stream(), entering(subplan).stream())
        .filter(s -> s != subplan && decided(s));
  }

  private boolean decided(int subplan) {
    Subplan typed = problem.subplans().get(subplan);
    return typed.decision() != Decision.OPEN || typed.inPlace();
  }
}
