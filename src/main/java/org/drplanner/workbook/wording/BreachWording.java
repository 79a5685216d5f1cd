package org.drplanner.workbook.wording;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.drplanner.analysis.Outlay;
import org.drplanner.model.Assessment;
import org.drplanner.model.Problem;
import org.drplanner.model.Rule;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.style.Figure;

/** Names the rules that a plan breaks, each with the plan's own figure, to follow "breaks". */
public record BreachWording(Valuation valuation, Assessment plan, Figures figures) {
  public String upTo(int most) {
    List<Rule> broken = plan.brokenRules();
    int shown = broken.size() > most ? most - 1 : broken.size();
    List<String> phrases = new ArrayList<>();
    broken.subList(0, shown).forEach(rule -> phrases.add(phrase(rule)));
    if (shown < broken.size()) {
      phrases.add(Phrases.count(broken.size() - shown, "more rule"));
    }
    return Phrases.joined(phrases);
  }

  private String phrase(Rule rule) {
    Problem problem = valuation.problem();
    ItemNames names = new ItemNames(problem);
    int item = rule.item();
    return switch (rule.kind()) {
      case BUDGET -> budget(rule, plan.cost());
      case CAPITAL_BUDGET -> budget(rule, valuation.capitalCost(plan));
      case YEARLY_BUDGET -> budget(rule, Outlay.of(valuation, plan).dearestYear());
      case DECISION ->
          "the Decision to %s %s"
              .formatted(
                  plan.plan().contains(item) ? "forbid" : "require",
                  Phrases.quoted(names.subplan(item)));
      case NEEDS ->
          "the Needs of %s (it lacks %s)"
              .formatted(
                  Phrases.quoted(names.subplan(item)), Phrases.some(lacking(item), names::subplan));
      case MUST_COVER -> "Must cover on " + Phrases.quoted(names.effect(item));
      case MINIMUM_PROTECTION ->
          "the Minimum protection of %s (%s)"
              .formatted(
                  Phrases.quoted(names.effect(item)),
                  shortOf(
                      valuation.protection(item, plan.plan()),
                      requireNonNull(problem.effects().get(item).minimumProtection())));
      case LIMIT ->
          "the Limit of %s on %s"
              .formatted(
                  Figure.quantity(requireNonNull(problem.resources().get(item).limit())),
                  Phrases.quoted(names.resource(item)));
      case EXCLUSION -> "the exclusion group " + Phrases.quoted(names.exclusion(item));
      case RELIABILITY_FLOOR ->
          "the Minimum average reliability (%s)"
              .formatted(
                  shortOf(
                      requireNonNull(plan.averageReliability()),
                      problem.settings().reliabilityFloor()));
      case RECOVERY_TIMES ->
          "Enforce recovery times (too slow: %s)"
              .formatted(Phrases.some(tooSlow(), names::subplan));
      case ONE_SUBPLAN_PER_EFFECT ->
          "the rule that only one subplan may cover " + Phrases.quoted(names.effect(item));
    };
  }

  private String budget(Rule rule, BigDecimal needed) {
    Budgets budgets = new Budgets(valuation.problem().settings(), figures);
    Figure limit = budgets.amount(rule);
    return "the %s of %s (it needs %s)"
        .formatted(Budgets.name(rule), limit, figures.moneyBeside(needed, limit.amount()));
  }

  private static String shortOf(BigDecimal share, BigDecimal least) {
    return Figure.percentBeside(share, least) + " against " + Figure.exactPercent(least);
  }

  private List<Integer> lacking(int subplan) {
    return valuation.problem().subplans().get(subplan).needs().stream()
        .filter(needed -> !plan.plan().contains(needed))
        .toList();
  }

  private List<Integer> tooSlow() {
    return plan.plan().subplans().stream()
        .filter(s -> !valuation.functionsKeptWaiting(s, plan.plan()).isEmpty())
        .toList();
  }
}
