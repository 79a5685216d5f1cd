package org.drplanner.analysis;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.drplanner.model.Assessment;
import org.drplanner.model.Goal;
import org.drplanner.model.Problem;
import org.drplanner.model.Rule;
import org.drplanner.model.Settings;
import org.drplanner.model.Subplan;
import org.drplanner.model.Valuation;
import org.drplanner.testing.BruteForce;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.RandomProblems;
import org.drplanner.testing.Seeds;
import org.drplanner.testing.reference.Reference;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.wording.Figures;
import org.drplanner.workbook.wording.Wording;
import org.junit.jupiter.api.Test;

/**
 * Follows each piece of advice in the summary, as a planner would, and has brute force say what
 * comes of it. The problems draw every goal, every budget on its own, and every method.
 */
class ClaimPropertiesTest {
  private static final String AMOUNT = "(\\d+(?:,\\d{3})*(?:\\.\\d+)?(?:E-?\\d+)?)";
  private static final Pattern NEXT_STEP =
      Pattern.compile(
          "Another .*?, for a (capital )?budget of "
              + AMOUNT
              + ",.*? would (?:raise the value|cut the yearly loss) by "
              + AMOUNT);
  private static final Pattern BEST_RETURN =
      Pattern.compile(
          "(stops paying at|set to Best return, and) a (capital )?budget of "
              + AMOUNT
              + ".*? net benefit is then "
              + AMOUNT);
  private static final Pattern KEEPS_OUT =
      Pattern.compile(
          "(The Yearly budget|The Capital budget|Enforce recovery times)(?: only.*? It)? keeps out \"S(\\d+)\"");
  private static final Pattern DECISIONS = Pattern.compile("With the Decision column cleared");

  private final Set<String> met = new TreeSet<>();
  private Report report;
  private Settings settings;
  private Figures figures;
  private Assessment plan;

  @Test
  void everyClaimHolds() {
    Seeds.each(Seeds.share(480), this::judge);

    if (FullRun.ON) {
      assertEveryKindWasMet();
    }
  }

  private void assertEveryKindWasMet() {
    assertThat(met)
        .contains(
            "next step",
            "stops paying at",
            "set to Best return, and",
            "decisions",
            "circle",
            "missed MTD",
            "too slow")
        .contains("The Yearly budget", "The Capital budget", "Enforce recovery times");
    for (int budgets = 0; budgets < 4; budgets++) {
      for (Goal goal : Goal.values()) {
        assertThat(met).contains(budgets + " " + goal);
      }
      for (Method method : Method.values()) {
        assertThat(met).contains(budgets + " " + method);
      }
    }
  }

  private void judge(int seed) {
    int budgets = seed % 4;
    Problem problem =
        withBudgets(
            seed % 3 == 0 ? RandomProblems.small(seed) : RandomProblems.layered(seed), budgets);
    Method drawn = Method.values()[seed / 4 % 4];
    Method method = drawn.suits(problem) ? drawn : Method.EXACT;
    report =
        Analyst.analyse(
            WhatIfPropertiesTest.withoutError(problem), new Options(method, false, null));
    new Oracle(report).judge();
    plan = report.plan();
    if (plan == null) {
      return;
    }
    settings = report.problem().settings();
    figures = new Figures(report.valuation(), null);
    met.addAll(List.of(budgets + " " + settings.goal(), budgets + " " + method));
    Wording wording =
        new Wording(
            new Reading(problem, List.of(), false, Map.of(), List.of(), null, Map.of()), report);
    String said = wording.remarks() + " " + wording.warning();
    NEXT_STEP.matcher(said).results().forEach(this::nextStep);
    BEST_RETURN.matcher(said).results().forEach(this::bestReturn);
    KEEPS_OUT.matcher(said).results().forEach(this::keepsOut);
    assertThat(said).doesNotContain("keeps out :");
    if (DECISIONS.matcher(said).find()) {
      met.add("decisions");
      waived(Rule.Kind.DECISION);
    }
    orderOfWork();
    feasibility();
    completeness();
  }

  /** The Budget, the Capital budget or the Yearly budget alone; or else all three. */
  private static Problem withBudgets(Problem problem, int which) {
    Valuation valuation = new Valuation(problem);
    List<Assessment> plans = new BruteForce(valuation).plans();
    Assessment middling = plans.get(plans.size() / 3);
    BigDecimal yearly = middling.yearlyCosts().stream().reduce(BigDecimal.ZERO, BigDecimal::max);
    BigDecimal budget =
        which == 3 ? middling.cost().multiply(BigDecimal.valueOf(2)) : middling.cost();
    return problem.withSettings(
        problem.settings().toBuilder()
            .budget(which == 0 || which == 3 ? budget : null)
            .capitalBudget(which == 1 || which == 3 ? valuation.capitalCost(middling) : null)
            .yearlyBudget(which >= 2 ? yearly : null)
            .build());
  }

  private BruteForce typing(boolean capital, String amount, Goal goal) {
    BigDecimal typed = new BigDecimal(amount.replace(",", ""));
    Settings.Builder changed = settings.toBuilder().goal(goal);
    return new BruteForce(
        new Valuation(
            report
                .problem()
                .withSettings(
                    (capital ? changed.capitalBudget(typed) : changed.budget(typed)).build())));
  }

  private void nextStep(MatchResult claim) {
    met.add("next step");
    Assessment got =
        typing(claim.group(1) != null, claim.group(2), settings.goal()).best().orElseThrow();
    assertThat(figures.value(got.value().subtract(plan.value())))
        .as(claim.group())
        .hasToString(claim.group(3));
  }

  private void bestReturn(MatchResult claim) {
    met.add(claim.group(1));
    Goal goal = claim.group(1).startsWith("stops") ? settings.goal() : Goal.BEST_RETURN;
    Assessment got = typing(claim.group(2) != null, claim.group(3), goal).best().orElseThrow();
    assertThat(figures.value(report.valuation().netBenefit(got)))
        .as(claim.group())
        .hasToString(claim.group(4));
  }

  private void keepsOut(MatchResult claim) {
    String subject = claim.group(1);
    met.add(subject);
    Rule.Kind kind =
        subject.contains("Yearly")
            ? Rule.Kind.YEARLY_BUDGET
            : subject.contains("Capital") ? Rule.Kind.CAPITAL_BUDGET : Rule.Kind.RECOVERY_TIMES;
    int subplan = Integer.parseInt(claim.group(2));
    assertThat(waived(kind).plan().contains(subplan)).as(claim.group()).isTrue();
    assertThat(plan.plan().subplans()).doesNotContain(subplan);
    assertThat(new Reference(report.problem()).broken(plan.plan().plus(List.of(subplan))))
        .as(claim.group())
        .anyMatch(rule -> rule.kind() == kind);
  }

  /** The plan that is promised without these rules. It must be the best, and better than ours. */
  private Assessment waived(Rule.Kind kind) {
    BruteForce all = new BruteForce(report.valuation());
    List<Assessment> allowed =
        all.allowedWaiving(
            report.problem().statedRules().stream().filter(rule -> rule.kind() == kind).toList());
    Assessment promised = report.advice().without(kind).orElseThrow().plan();
    assertThat(allowed).map(Assessment::plan).contains(promised.plan());
    Oracle.assertAsGood(promised.value(), promised.cost(), all.bestForGoal(allowed).orElseThrow());
    assertThat(Change.between(plan, promised).even()).isFalse();
    return promised;
  }

  private void orderOfWork() {
    List<Integer> order = report.workOrder().steps().stream().map(WorkOrder.Step::subplan).toList();
    assertThat(order).containsExactlyInAnyOrderElementsOf(plan.plan().subplans());
    for (int subplan : order) {
      for (int needed : allNeededBy(subplan)) {
        if (allNeededBy(needed).contains(subplan)) {
          met.add("circle");
        } else {
          assertThat(order).containsSubsequence(needed, subplan);
        }
      }
    }
  }

  private Set<Integer> allNeededBy(int subplan) {
    List<Subplan> subplans = report.problem().subplans();
    Set<Integer> needed = new HashSet<>(subplans.get(subplan).needs());
    for (int round = 0; round < subplans.size(); round++) {
      List.copyOf(needed).forEach(each -> needed.addAll(subplans.get(each).needs()));
    }
    return needed;
  }

  private void feasibility() {
    Problem problem = report.problem();
    for (Coverage.FunctionCover function : requireNonNull(report.coverage()).functions()) {
      int k = function.function();
      BigDecimal mtd = problem.functions().get(k).mtdHours();
      Recovery.Outcome outcome = function.recovery().against(mtd);
      boolean outlasted =
          mtd != null
              && IntStream.range(0, problem.effects().size())
                  .anyMatch(j -> problem.effects().get(j).functions().has(k) && outlasts(j, mtd));
      if (outlasted) {
        met.add("missed MTD");
        assertThat(outcome).isEqualTo(Recovery.Outcome.MISSED);
        assertThat(verdict(Verdict.Property.FEASIBLE).failed()).isTrue();
      }
      if (report.findings().stream()
          .anyMatch(f -> f.kind() == Finding.Kind.TOO_SLOW && f.items().get(1) == k)) {
        met.add("too slow");
        assertThat(outcome).isNotEqualTo(Recovery.Outcome.MET);
        assertThat(verdict(Verdict.Property.FEASIBLE).clear()).isFalse();
      }
    }
  }

  /** Whether every time that could end the effect is known, and is past the limit. */
  private boolean outlasts(int effect, BigDecimal hours) {
    List<BigDecimal> ends = new ArrayList<>();
    plan.plan().subplans().stream()
        .map(report.problem().subplans()::get)
        .filter(subplan -> subplan.recovers(effect))
        .forEach(subplan -> ends.add(subplan.rtoHours()));
    Optional.ofNullable(report.problem().effects().get(effect).outageHours()).ifPresent(ends::add);
    return !ends.isEmpty()
        && ends.stream().allMatch(end -> end != null && end.compareTo(hours) > 0);
  }

  private void completeness() {
    if (verdict(Verdict.Property.COMPLETE).clear()) {
      assertThat(requireNonNull(report.coverage()).effects())
          .allMatch(
              effect ->
                  !effect.layers().isEmpty()
                      || effect.remaining().compareTo(effect.stake()) < 0
                      || effect.stake().signum() == 0);
    }
  }

  private Verdict verdict(Verdict.Property property) {
    return report.verdicts().stream()
        .filter(each -> each.property() == property)
        .findFirst()
        .orElseThrow();
  }
}
