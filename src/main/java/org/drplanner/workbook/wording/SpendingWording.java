package org.drplanner.workbook.wording;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.drplanner.analysis.Alternative;
import org.drplanner.analysis.BudgetCurve;
import org.drplanner.analysis.BudgetCurve.Axis;
import org.drplanner.analysis.BudgetCurve.Point;
import org.drplanner.analysis.Change;
import org.drplanner.analysis.Report;
import org.drplanner.model.Assessment;
import org.drplanner.model.Goal;
import org.drplanner.model.Rule;
import org.drplanner.model.Settings;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.style.Figure;
import org.jspecify.annotations.Nullable;

/** Says what more or less money would change, from the budget curve. */
public final class SpendingWording {
  private static final int MOST_MOVES = 3;

  private final Valuation valuation;
  private final List<Alternative> alternatives;
  private final Assessment plan;
  private final BudgetCurve curve;
  private final Figures figures;
  private final Settings settings;

  SpendingWording(Report report, Assessment plan, BudgetCurve curve, Figures figures) {
    valuation = report.valuation();
    alternatives = report.alternatives();
    this.plan = plan;
    this.curve = curve;
    this.figures = figures;
    settings = valuation.problem().settings();
  }

  /** What the curve runs along: "Budget", "Capital budget" or "Cost". */
  public String axis() {
    return curve.axis() == Axis.COST ? "Cost" : Budgets.name(varied());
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
    Budgets budgets = new Budgets(settings, figures);
    List<String> held =
        budgets.stated().stream()
            .filter(rule -> !rule.equals(varied()))
            .map(rule -> "the " + Budgets.name(rule) + " stays at " + budgets.amount(rule))
            .toList();
    return held.isEmpty() ? "" : " while " + Phrases.joined(held);
  }

  public String more() {
    StringBuilder text = new StringBuilder(nextStep());
    for (Rule budget : new Budgets(settings, figures).stated()) {
      List<Integer> keptOut = budget.equals(varied()) ? List.of() : keptOutBy(budget);
      if (!keptOut.isEmpty()) {
        String names = Phrases.some(keptOut, new ItemNames(valuation.problem())::subplan);
        text.append(" The %s alone keeps out %s.".formatted(Budgets.name(budget), names));
      }
    }
    return text.toString();
  }

  /** The subplans of some value that would break no rule but this one if they were added. */
  private List<Integer> keptOutBy(Rule budget) {
    return alternatives.stream()
        .filter(each -> !each.chosen() && each.reasons().size() == 1)
        .filter(each -> each.reasons().get(0).rule().equals(budget))
        .map(Alternative::subplan)
        .filter(s -> valuation.value(s).signum() > 0)
        .sorted(Comparator.comparing(valuation::value).reversed())
        .toList();
  }

  // Under another goal the plan need not be the most that its budget buys.
  private boolean spendsForValue() {
    return settings.goal() == Goal.MOST_PROTECTION && curve.axis() != Axis.COST;
  }

  private @Nullable Point next() {
    return spendsForValue()
        ? curve.next()
        : curve.points().stream()
            .filter(point -> from(point).value().signum() > 0)
            .findFirst()
            .orElse(null);
  }

  private String nextStep() {
    Point next = next();
    if (next == null) {
      return nothingMore();
    }
    Change change = from(next);
    Figure needed = amount(next);
    String price =
        spendsForValue()
            ? "Another %s, for a %s of %s,"
                .formatted(
                    figures.exactMoney(needed.amount().subtract(curve.current().budget())),
                    Phrases.lowerCase(axis()),
                    needed)
            : spending(change);
    boolean proven = next.proven() && (curve.nextProven() || !spendsForValue());
    return price + outcome(next) + (proven ? "" : " Not proven: less money may buy as much.");
  }

  Optional<String> less() {
    return curve.points().stream()
        .filter(point -> from(point).value().signum() < 0 && from(point).cost().signum() < 0)
        .reduce((lower, higher) -> higher)
        .map(
            point ->
                spending(from(point))
                    + outcome(point)
                    + (point.proven() ? "" : " Not proven: the loss may be smaller."));
  }

  /** Where the net benefit is highest; empty unless losses are money and that is proven. */
  public Optional<String> stopsPaying() {
    Point best = curve.bestReturn();
    if (best == null) {
      return Optional.empty();
    }
    BigDecimal net = valuation.netBenefit(best.plan());
    if (net.signum() < 0 || best.plan().plan().subplans().isEmpty()) {
      return Optional.of(
          "No plan that meets your other rules saves more than it costs over %s%s."
              .formatted(Phrases.count(settings.years(), "year"), otherBudgets()));
    }
    if (best.plan().plan().equals(plan.plan())) {
      return Optional.of(
          "Money stops paying at this plan: no %s gives a higher net benefit%s."
              .formatted(
                  curve.axis() == Axis.COST ? "plan" : Phrases.lowerCase(axis()), otherBudgets()));
    }
    Point next = next();
    if (next != null && next.plan().plan().equals(best.plan().plan())) {
      return Optional.of(
          "Money stops paying after that next step%s. The net benefit is then %s."
              .formatted(otherBudgets(), figures.value(net)));
    }
    return Optional.of(
        "Money stops paying at a %s of %s%s. The net benefit is then %s, which is %s more.%s"
            .formatted(
                Phrases.lowerCase(axis()),
                amount(best),
                otherBudgets(),
                figures.value(net),
                figures.value(net.subtract(valuation.netBenefit(plan))),
                swap(best.change())));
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

  private String spending(Change change) {
    return change.cost().signum() == 0
        ? "Spending the same"
        : "Spending %s %s"
            .formatted(
                figures.money(change.cost().abs()), change.cost().signum() > 0 ? "more" : "less");
  }

  private String outcome(Point point) {
    Change change = from(point);
    boolean gain = change.value().signum() > 0;
    Figure amount = figures.value(change.value().abs());
    String swap = swap(change);
    if (!settings.lossesAreMoney()) {
      return " would %s the value by %s, to %s.%s"
          .formatted(gain ? "raise" : "lower", amount, figures.value(point.plan().value()), swap);
    }
    BigDecimal net = valuation.netBenefit(point.plan()).subtract(valuation.netBenefit(plan));
    return " would %s the yearly loss by %s, and %s the net benefit by %s.%s"
        .formatted(
            gain ? "cut" : "raise",
            amount,
            net.signum() < 0 ? "lower" : "raise",
            figures.value(net.abs()),
            swap);
  }

  /** A larger reshuffle would bury the figures. The budget sheet's table lists it. */
  private String swap(Change change) {
    return change.entering().size() + change.leaving().size() > MOST_MOVES
        ? ""
        : " It would " + new ItemNames(valuation.problem()).swap(change) + ".";
  }

  private Change from(Point point) {
    return Change.between(plan, point.plan());
  }

  private Rule varied() {
    return curve.axis() == Axis.CAPITAL_BUDGET ? Rule.CAPITAL_BUDGET : Rule.BUDGET;
  }
}
