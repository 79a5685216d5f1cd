package org.drplanner.workbook.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.analysis.Change;
import org.drplanner.analysis.Conflict;
import org.drplanner.analysis.ScenarioResult;
import org.drplanner.analysis.ScenarioResult.Standing;
import org.drplanner.model.Assessment;
import org.drplanner.model.Plan;
import org.drplanner.workbook.style.Figure;

/** What the scenarios say about the recommended plan, and about each other. */
public record ScenarioWording(List<ScenarioResult> scenarios, Figures figures) {
  private static final int MOST_RULES = 6;

  /** How the recommended plan fares or, without one, which scenarios allow a plan. */
  public String overview() {
    if (scenarios.get(0).recommended() == null) {
      List<String> allowing =
          scenarios.stream().filter(each -> each.best() != null).map(ScenarioResult::name).toList();
      return allowing.isEmpty()
          ? "No plan was found in any scenario either."
          : "A plan is allowed in " + Phrases.some(allowing) + ".";
    }
    List<String> sentences = new ArrayList<>();
    for (Standing standing : Standing.values()) {
      List<String> names =
          scenarios.stream()
              .filter(each -> each.standing() == standing)
              .map(ScenarioResult::name)
              .toList();
      if (!names.isEmpty()) {
        boolean all = names.size() == scenarios.size() && names.size() > 1;
        String which = all ? "all " + Phrases.count(names.size(), "scenario") : Phrases.some(names);
        sentences.add(
            "%s %s in %s."
                .formatted(sentences.isEmpty() ? "This plan" : "It", predicate(standing), which));
      }
    }
    return String.join(" ", sentences);
  }

  /** What the best plan adds, in each scenario that has one. */
  public List<Plan> plans() {
    return scenarios.stream()
        .flatMap(
            each ->
                Stream.ofNullable(each.best())
                    .map(best -> Plan.of(each.valuation().problem().added(best.plan()))))
        .toList();
  }

  /** Empty unless there are plans to compare. */
  public String wantedByAll() {
    List<Plan> plans = plans();
    if (plans.size() < 2) {
      return "";
    }
    List<Integer> shared =
        plans.get(0).subplans().stream()
            .filter(s -> plans.stream().allMatch(plan -> plan.contains(s)))
            .toList();
    String every = plans.size() == scenarios.size() ? "scenario" : "scenario that has a plan";
    ItemNames names = new ItemNames(scenarios.get(0).valuation().problem());
    return shared.isEmpty()
        ? "No subplan is wanted by every " + every + "."
        : "Every %s wants %s.".formatted(every, Phrases.some(shared, names::subplan));
  }

  /** The rules that clash, a line each, and what would end the clash. */
  public String whyNoPlan(ScenarioResult scenario) {
    Conflict conflict = scenario.conflict();
    if (conflict == null) {
      return "";
    }
    ConflictWording wording =
        new ConflictWording(new RuleWording(scenario.valuation(), figures), conflict);
    int unlisted = conflict.rules().size() - MOST_RULES;
    List<String> lines = new ArrayList<>();
    conflict.rules().stream().limit(MOST_RULES).map(wording::rule).forEach(lines::add);
    if (unlisted > 0) {
      lines.add("And " + Figure.count(unlisted) + " more.");
    }
    if (!conflict.minimal()) {
      lines.add("Some of these rules may play no part.");
    }
    lines.addAll(wording.waysOut().values());
    return String.join("\n", lines);
  }

  public String brokenRules(ScenarioResult scenario) {
    Assessment plan = scenario.recommended();
    return plan == null || plan.allowed()
        ? ""
        : "It breaks "
            + new RuleWording(scenario.valuation(), figures).breaches(plan, MOST_RULES)
            + ".";
  }

  /** What keeping the recommended plan gives up, where it is allowed but beaten. */
  public String shortfall(ScenarioResult scenario) {
    Assessment best = scenario.best();
    Assessment kept = scenario.recommended();
    if (best == null || kept == null || scenario.standing() != Standing.BEATEN) {
      return "";
    }
    return StringUtils.capitalize(
        new ComparisonWording(scenario.valuation(), best, figures)
            .figures(Change.between(best, kept)));
  }

  private static String predicate(Standing standing) {
    return switch (standing) {
      case BEST -> "stays best";
      case BEATEN -> "is allowed, but not the best,";
      case ALLOWED -> "is allowed, but not proven best,";
      case NOT_ALLOWED -> "breaks a rule";
    };
  }
}
