package org.drplanner.workbook.wording;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.analysis.Advice;
import org.drplanner.analysis.Advice.Offer;
import org.drplanner.analysis.Alternative;
import org.drplanner.analysis.BudgetCurve;
import org.drplanner.analysis.BudgetCurve.Axis;
import org.drplanner.analysis.BudgetCurve.Point;
import org.drplanner.analysis.Change;
import org.drplanner.analysis.Report;
import org.drplanner.model.Assessment;
import org.drplanner.model.Decision;
import org.drplanner.model.Numbers;
import org.drplanner.model.Rule;
import org.drplanner.model.Settings;
import org.drplanner.model.Subplan;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.schema.Field;
import org.drplanner.workbook.style.Figure;
import org.jspecify.annotations.Nullable;

/** Says what more or less money would change, from the budget curve. */
public final class SpendingWording {
  private final Valuation valuation;
  private final RuleWording rules;
  private final Advice advice;
  private final List<Alternative> alternatives;
  private final ComparisonWording comparison;
  private final Assessment plan;
  private final BudgetCurve curve;
  private final Figures figures;
  private final Settings settings;

  SpendingWording(Report report, Assessment plan, BudgetCurve curve, Figures figures) {
    valuation = report.valuation();
    rules = new RuleWording(valuation, figures);
    advice = report.advice();
    alternatives = report.alternatives();
    comparison = new ComparisonWording(valuation, plan, figures);
    this.plan = plan;
    this.curve = curve;
    this.figures = figures;
    settings = valuation.problem().settings();
  }

  /** What the curve runs along: "Budget", "Capital budget" or "Cost". */
  public String axis() {
    return curve.axis() == Axis.COST ? "Cost" : rules.name(varied());
  }

  /** The least round amount that is enough for the point. */
  public Figure amount(Point point) {
    BigDecimal today = curve.current().budget();
    return point.current() && curve.axis() != Axis.COST
        ? figures.exactMoney(today)
        : figures.moneyNeeded(point.budget(), curve.axis() == Axis.COST ? null : today);
  }

  /** Such as " while the Yearly budget stays at $90,000"; empty where no other budget is set. */
  public String otherBudgets() {
    List<String> held =
        valuation.budgets().stream()
            .filter(rule -> !rule.equals(varied()))
            .map(
                rule ->
                    rule.kind() != Rule.Kind.CAPITAL_YEAR
                        ? "the " + rules.name(rule) + " stays at " + rules.limit(rule)
                        : (curve.axis() == Axis.FIRST_YEAR_CAPITAL ? "later years'" : "each year's")
                            + " capital stays as it is")
            .distinct()
            .toList();
    return held.isEmpty() ? "" : " while " + Phrases.joined(held);
  }

  /** A sentence for each kind of budget without which the best plan would be better. */
  public List<String> heldBack() {
    List<String> sentences = new ArrayList<>();
    for (Rule.Kind kind : valuation.budgets().stream().map(Rule::kind).distinct().toList()) {
      String name = kind == Rule.Kind.CAPITAL_YEAR ? "Capital sheet" : Field.stating(kind).title();
      advice
          .without(kind)
          .ifPresent(waiver -> sentences.add("The " + name + " " + comparison.keepsOut(waiver)));
    }
    return sentences;
  }

  // Under another goal the plan need not be the most that its budget buys.
  private boolean spendsForValue() {
    return curve.leadsTo(settings);
  }

  private @Nullable Point next() {
    if (spendsForValue()) {
      return curve.next();
    }
    // A point below what the plan spends is held back by a cap that the planner does not have.
    BigDecimal spent = curve.axis().spentBy(valuation, plan);
    return curve.points().stream()
        .filter(point -> point.current() || point.budget().compareTo(spent) >= 0)
        .filter(point -> from(point).value().signum() > 0)
        .findFirst()
        .orElse(null);
  }

  public String more() {
    if (settings.tolerancesFirst()) {
      // A step of the curve may get its value by giving up tolerances, and not by spending more.
      return "With Tolerances first, change a budget and solve again to see what it buys.";
    }
    Point next = next();
    if (next == null) {
      return nothingMore();
    }
    Offer offer = advice.nextStep();
    Assessment bought = offer == null ? next.plan() : offer.plan();
    String price =
        spendsForValue()
            ? another(offer == null ? amount(next).amount() : offer.budget())
            : "Spending " + extra(next);
    boolean proven = spendsForValue() ? offer != null : next.proven();
    boolean beaten = spendsForValue() && from(curve.current()).value().signum() > 0;
    return price
        + outcome(bought)
        + (proven ? "" : " Not proven: less money may buy as much.")
        + (beaten ? " Part of that needs no more money, as this plan is not the best." : "");
  }

  /**
   * More of one budget may be less in all, and the first year's capital says little of the whole.
   */
  private String extra(Point point) {
    String inAll = comparison.difference(from(point));
    BigDecimal rise =
        curve
            .axis()
            .spentBy(valuation, point.plan())
            .subtract(curve.axis().spentBy(valuation, plan));
    boolean firstYear = curve.axis() == Axis.FIRST_YEAR_CAPITAL;
    if (rise.compareTo(Numbers.MONEY_TOLERANCE) <= 0
        || (!firstYear && from(point).cost().signum() > 0)) {
      return inAll;
    }
    return "%s more %s, and %s in all,"
        .formatted(
            figures.money(rise),
            firstYear ? "in " + new ItemNames(valuation.problem()).year(1) : "capital",
            inAll);
  }

  /** What is unspent goes towards the next step too. */
  private String another(BigDecimal budget) {
    BigDecimal today = curve.current().budget();
    BigDecimal spent = curve.axis().spentBy(valuation, plan);
    return "Another %s, for a %s of %s,%s"
        .formatted(
            figures.exactMoney(budget.subtract(today)),
            StringUtils.uncapitalize(axis()),
            figures.exactMoney(budget),
            today.subtract(spent).compareTo(BigDecimal.ONE) < 0
                ? ""
                : " with the " + figures.money(today.subtract(spent)) + " that is now unspent,");
  }

  Optional<String> less() {
    if (!spendsForValue()) {
      return withoutOne();
    }
    return curve.points().stream()
        .filter(point -> from(point).value().signum() < 0 && from(point).cost().signum() < 0)
        .reduce((lower, higher) -> higher)
        .map(
            point ->
                "Spending "
                    + comparison.difference(from(point))
                    + outcome(point.plan())
                    + (point.proven() ? "" : " Not proven: the loss may be smaller."));
  }

  /** Under another goal, a lower step of the curve may be a poor way to save. */
  private Optional<String> withoutOne() {
    List<Subplan> subplans = valuation.problem().subplans();
    Function<Alternative, Change> change = each -> requireNonNull(each.change());
    return alternatives.stream()
        .filter(each -> each.chosen() && each.change() != null && each.change().cost().signum() < 0)
        .filter(each -> subplans.get(each.subplan()).decision() != Decision.REQUIRE)
        .min(Comparator.comparing(change, comparison.nearestFirst()))
        .map(
            best ->
                "The best plan %swithout %s would %s"
                    .formatted(
                        best.proven() ? "" : "found ",
                        Phrases.quoted(subplans.get(best.subplan()).name()),
                        comparison.outcome(change.apply(best))));
  }

  /** Where the net benefit is highest; empty unless losses are money and that is proven. */
  public Optional<String> stopsPaying() {
    Offer best = advice.bestReturn();
    if (best == null) {
      return Optional.empty();
    }
    BigDecimal net = valuation.netBenefit(best.plan());
    if (net.signum() < 0 || best.plan().plan().equals(valuation.problem().baseline())) {
      return Optional.of(
          "No plan that meets your other rules saves more than it costs over %s%s."
              .formatted(Phrases.count(settings.years(), "year"), otherBudgets()));
    }
    if (best.plan().plan().equals(plan.plan())) {
      return Optional.of(
          "Money stops paying at this plan: no %s gives a higher net benefit%s."
              .formatted(
                  curve.axis() == Axis.COST ? "plan" : StringUtils.uncapitalize(axis()),
                  otherBudgets()));
    }
    if (best.equals(advice.nextStep())) {
      return Optional.of(
          "Money stops paying after that next step%s. The net benefit is then %s."
              .formatted(otherBudgets(), figures.value(net)));
    }
    String where =
        "a %s of %s%s"
            .formatted(
                StringUtils.uncapitalize(rules.name(varied())),
                figures.exactMoney(best.budget()),
                otherBudgets());
    return Optional.of(
        "%s. The net benefit is then %s, which is %s more.%s"
            .formatted(
                best.goal() == settings.goal()
                    ? "Money stops paying at " + where
                    : "The best return needs the Goal set to Best return, and " + where,
                figures.value(net),
                figures.value(net.subtract(valuation.netBenefit(plan))),
                comparison.swap(best.plan())));
  }

  private String nothingMore() {
    if (curve.next() != null || !curve.nextProven() || !curve.current().proven()) {
      return "Not proven: no plan that buys more was found before the search ended.";
    }
    String larger = curve.axis() == Axis.COST ? "More money at the start" : "A larger " + axis();
    return otherBudgets().isEmpty()
        ? "More money would buy nothing: no plan that meets your other rules has more value."
        : larger + " would buy nothing" + otherBudgets() + ".";
  }

  private String outcome(Assessment other) {
    return " would "
        + comparison.effect(Change.between(plan, other))
        + "."
        + comparison.swap(other);
  }

  private Change from(Point point) {
    return Change.between(plan, point.plan());
  }

  private Rule varied() {
    return curve.axis().rule();
  }
}
