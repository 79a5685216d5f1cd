package org.drplanner.workbook.wording;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.model.Assessment;
import org.drplanner.model.Decision;
import org.drplanner.model.Plan;
import org.drplanner.model.PlanChecker;
import org.drplanner.model.Problem;
import org.drplanner.model.Rule;
import org.drplanner.model.RuleCheck;
import org.drplanner.model.Subplan;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.schema.Field;
import org.drplanner.workbook.style.Figure;

/**
 * All that is said about each kind of rule: what it demands, and how a plan or a change breaks it.
 */
public record RuleWording(Valuation valuation, Figures figures) {

  /** The name of the setting or the column that states it, with its year if it has one. */
  public String name(Rule rule) {
    String title = Field.stating(rule.kind()).title();
    return rule.kind() == Rule.Kind.CAPITAL_YEAR ? title + " for " + year(rule.item() + 1) : title;
  }

  /** The rule's limit, as the planner typed it. */
  Figure limit(Rule rule) {
    return exactly(rule, requireNonNull(rule.limitIn(problem())));
  }

  /** A figure in the unit of the rule's limit. */
  Figure exactly(Rule rule, BigDecimal figure) {
    return switch (rule.category()) {
      case BUDGET -> figures.exactMoney(figure);
      case RELIABILITY, DEMAND -> Figure.exactPercent(figure);
      case SUPPLY, RECOVERY, RIVALRY, PREREQUISITE -> Figure.quantity(figure);
    };
  }

  /** Such as "a capital budget of $250,000". */
  public String budget(Rule budget) {
    return "a " + StringUtils.uncapitalize(name(budget)) + " of " + limit(budget);
  }

  public List<String> budgets() {
    return valuation.budgets().stream()
        .map(
            rule ->
                rule.kind() == Rule.Kind.CAPITAL_YEAR ? "each year's capital budget" : budget(rule))
        .distinct()
        .toList();
  }

  /** What the rule demands, for a list of rules that clash. */
  String demand(Rule rule) {
    int item = rule.item();
    return switch (rule.kind()) {
      case DECISION -> "The Decision for %s %ss it.".formatted(subplan(item), decided(item));
      case IN_PLACE -> subplan(item) + " is In place, so it is part of every plan.";
      case START ->
          subplan(item)
              + " must be paid for within the years on Capital, and ready within the Years.";
      case MUST_COVER ->
          effect(item)
              + " is marked Must cover"
              + ifCoverable(
                  item,
                  ", and only %s can cover it.".formatted(subplans(valuation.coverers(item))));
      case ONE_SUBPLAN_PER_EFFECT -> "Only one chosen subplan may cover " + effect(item) + ".";
      case EXCLUSION ->
          "The exclusion group %s allows only one of %s."
              .formatted(group(item), subplans(problem().exclusions().get(item).subplans()));
      case NEEDS ->
          "%s needs %s%s."
              .formatted(
                  subplan(item),
                  subplans(problem().subplans().get(item).needs()),
                  problem().hasRoadmap() ? " to be ready no later than it is" : "");
      case RECOVERY_TIMES ->
          "Enforce recovery times forbids every subplan whose RTO exceeds the MTD of a function that it protects"
              + (problem().settings().allowOverlap() ? ", unless a faster X is chosen too." : ".");
      case LIMIT -> "The Limit for %s allows at most %s.".formatted(resource(item), limit(rule));
      case BUDGET -> caps(rule, "");
      case CAPITAL_BUDGET -> caps(rule, " to set up");
      case CAPITAL_YEAR ->
          "The %s lets the plan spend at most %s in that year.".formatted(name(rule), limit(rule));
      case YEARLY_BUDGET -> caps(rule, " to run in any year");
      case MINIMUM_PROTECTION ->
          "The Minimum protection of %s is %s".formatted(effect(item), limit(rule))
              + ifCoverable(item, mostProtection(rule));
      case RELIABILITY_FLOOR ->
          "The %s of the chosen subplans is %s.".formatted(name(rule), limit(rule));
    };
  }

  /**
   * What one subplan adds towards the rule, with a space before it. Empty if there is nothing to
   * say.
   */
  String partOf(int subplan, Rule rule) {
    BigDecimal figure = new PlanChecker(valuation, Plan.of(subplan)).test(rule).figure();
    String own = figure == null ? "" : exactly(rule, figure).toString();
    List<Integer> waiting = valuation.functionsTooSlowFor(subplan);
    Subplan typed = problem().subplans().get(subplan);
    return switch (rule.kind()) {
      case BUDGET -> " On its own it costs " + own + ".";
      case CAPITAL_BUDGET -> " On its own it costs " + own + " to set up.";
      case YEARLY_BUDGET -> " It costs " + own + " to run in its dearest year.";
      case RELIABILITY_FLOOR ->
          " Its reliability is "
              + own
              + (typed.vendor() == null ? "." : ", after its vendor's risk of lock-out.");
      case RECOVERY_TIMES ->
          waiting.isEmpty() ? "" : " It is too slow for " + functions(waiting) + ".";
      case LIMIT ->
          typed.uses().has(rule.item())
              ? " It uses %s of %s."
                  .formatted(
                      exactly(rule, typed.uses().amountFor(rule.item())), resource(rule.item()))
              : "";
      case DECISION,
          MUST_COVER,
          ONE_SUBPLAN_PER_EFFECT,
          EXCLUSION,
          NEEDS,
          MINIMUM_PROTECTION,
          IN_PLACE,
          START,
          CAPITAL_YEAR ->
          "";
    };
  }

  /** What a required subplan asks of the years on Capital, with a space before it; or nothing. */
  String timing(int subplan, boolean capitalClashes) {
    if (problem().hasRoadmap() && problem().latestStart(subplan) < 1) {
      return " But it has no start at which it is paid for within the years on Capital, and ready within the Years.";
    }
    int lead = problem().subplans().get(subplan).leadYears();
    return !capitalClashes
        ? ""
        : " It costs %s %s."
            .formatted(
                figures.exactMoney(valuation.timeline().capitalIn(subplan, 1, 1)),
                lead > 1 ? "in each of " + lead + " years" : "in the year that it starts");
  }

  /** The rules that a plan breaks, or the first few, to follow "breaks". */
  String breaches(Assessment plan, int most) {
    return breaches(new PlanChecker(valuation, plan.plan()).breaches(), most);
  }

  public String breaches(List<RuleCheck> broken, int most) {
    int shown = broken.size() > most ? most - 1 : broken.size();
    List<String> phrases = new ArrayList<>();
    broken.subList(0, shown).forEach(check -> phrases.add(breach(check)));
    if (shown < broken.size()) {
      phrases.add(Phrases.count(broken.size() - shown, "more rule"));
    }
    return Phrases.joined(phrases);
  }

  /** The rule in a few words, to follow "breaks". */
  public String title(Rule rule) {
    int item = rule.item();
    return switch (rule.kind()) {
      case DECISION -> "the Decision to %s %s".formatted(decided(item), subplan(item));
      case IN_PLACE -> "In place for " + subplan(item);
      case START -> "the years in which " + subplan(item) + " can be paid for and ready";
      case MUST_COVER -> "Must cover on " + effect(item);
      case ONE_SUBPLAN_PER_EFFECT -> "the rule that only one subplan may cover " + effect(item);
      case EXCLUSION -> "the exclusion group " + group(item);
      case NEEDS -> "the Needs of " + subplan(item);
      case RECOVERY_TIMES -> name(rule);
      case LIMIT -> "the Limit of %s on %s".formatted(limit(rule), resource(item));
      case BUDGET, CAPITAL_BUDGET, YEARLY_BUDGET, CAPITAL_YEAR ->
          "the %s of %s".formatted(name(rule), limit(rule));
      case MINIMUM_PROTECTION -> "the Minimum protection of " + effect(item);
      case RELIABILITY_FLOOR -> "the " + name(rule);
    };
  }

  private String breach(RuleCheck check) {
    Rule rule = check.rule();
    BigDecimal figure = Objects.requireNonNullElse(check.figure(), BigDecimal.ZERO);
    return title(rule)
        + switch (rule.kind()) {
          case DECISION, IN_PLACE, START, MUST_COVER, ONE_SUBPLAN_PER_EFFECT, EXCLUSION, LIMIT ->
              "";
          case NEEDS ->
              " (it lacks %s%s)"
                  .formatted(
                      subplans(check.subplans()),
                      problem().hasRoadmap() ? " by the time it is ready" : "");
          case RECOVERY_TIMES -> " (too slow: %s)".formatted(subplans(check.subplans()));
          case BUDGET, CAPITAL_BUDGET, YEARLY_BUDGET, CAPITAL_YEAR ->
              " (it needs %s)".formatted(figures.moneyBeside(figure, rule.limitIn(problem())));
          case MINIMUM_PROTECTION, RELIABILITY_FLOOR ->
              " (%s against %s)".formatted(beside(figure, rule), limit(rule));
        };
  }

  private String caps(Rule budget, String purpose) {
    return "The %s lets the plan cost at most %s%s."
        .formatted(name(budget), limit(budget), purpose);
  }

  private String ifCoverable(int effect, String ending) {
    return valuation.coverers(effect).isEmpty() ? ", but no subplan covers it." : ending;
  }

  private String mostProtection(Rule minimum) {
    List<Integer> candidates = valuation.coverers(minimum.item());
    boolean overlap = problem().settings().allowOverlap();
    BigDecimal most =
        (overlap ? Stream.of(Plan.of(candidates)) : candidates.stream().map(Plan::of))
            .map(
                plan ->
                    valuation.protection(
                        minimum.item(), plan.plus(problem().baseline().subplans())))
            .reduce(BigDecimal.ZERO, BigDecimal::max);
    String give =
        candidates.size() == 1 ? "that gives" : overlap ? "together they give" : "the best gives";
    return ". It can come from %s, and %s %s."
        .formatted(subplans(candidates), give, beside(most, minimum));
  }

  private Figure beside(BigDecimal share, Rule minimum) {
    return Figure.percentBeside(share, requireNonNull(minimum.limitIn(problem())));
  }

  private String decided(int subplan) {
    return problem().subplans().get(subplan).decision() == Decision.REQUIRE ? "require" : "forbid";
  }

  private String year(int year) {
    return new ItemNames(problem()).year(year);
  }

  private String subplan(int index) {
    return subplans(List.of(index));
  }

  private String subplans(List<Integer> indices) {
    return Phrases.some(indices, s -> problem().subplans().get(s).name());
  }

  private String functions(List<Integer> indices) {
    return Phrases.some(indices, k -> problem().functions().get(k).name());
  }

  private String effect(int index) {
    return Phrases.quoted(problem().effects().get(index).name());
  }

  private String resource(int index) {
    return Phrases.quoted(problem().resources().get(index).name());
  }

  private String group(int index) {
    return Phrases.quoted(problem().exclusions().get(index).name());
  }

  private Problem problem() {
    return valuation.problem();
  }
}
