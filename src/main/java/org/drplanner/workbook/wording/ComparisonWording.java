package org.drplanner.workbook.wording;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.drplanner.analysis.Advice.Waiver;
import org.drplanner.analysis.Change;
import org.drplanner.model.Assessment;
import org.drplanner.model.Criterion;
import org.drplanner.model.Goal;
import org.drplanner.model.Settings;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.style.Figure;

/** Says how another plan differs from the recommended one. */
public record ComparisonWording(Valuation valuation, Assessment plan, Figures figures) {
  private static final int MOST_MOVES = 3;

  /** Such as "yearly loss up £100,000, cost down £12,000, net benefit down £440,000." */
  public String figures(Change change) {
    boolean money = valuation.problem().settings().lossesAreMoney();
    String average = valuation.problem().hasRoadmap() ? "average " : "";
    return average
        + (money ? "yearly loss " : "value ")
        + signed(money ? change.value().negate() : change.value(), figures::value)
        + ", cost "
        + signed(change.cost(), figures::money)
        + (money ? ", net benefit " + signed(change.netBenefit(valuation), figures::value) : "")
        + breaches(change)
        + ".";
  }

  /** Orders changes by the goal, with the one that gives up least first. */
  public Comparator<Change> nearestFirst() {
    Settings settings = valuation.problem().settings();
    Function<Criterion, Comparator<Change>> by =
        criterion ->
            Comparator.comparing(
                change -> criterion.gain(valuation, change.value(), change.cost()).negate());
    return Comparator.comparing(
            (Change change) -> settings.tolerancesFirst() ? change.breaches() : 0)
        .thenComparing(by.apply(settings.goal().first()))
        .thenComparing(by.apply(settings.goal().second()));
  }

  /** In words, since a line may break after a minus sign. */
  private static String signed(BigDecimal change, Function<BigDecimal, Figure> figure) {
    return change.signum() == 0
        ? "the same"
        : (change.signum() > 0 ? "up " : "down ") + figure.apply(change.abs());
  }

  /** Such as "raise the value by 2, to 14". */
  String effect(Change change) {
    return onGoal(change) + breaches(change);
  }

  /** What the plan gives up against another on the goal, such as "for $4.4M less net benefit". */
  String price(Assessment other) {
    Goal goal = valuation.problem().settings().goal();
    Change change = Change.between(plan, other);
    BigDecimal lead = goal.first().gain(valuation, change.value(), change.cost());
    BigDecimal tie = goal.first().tolerance(valuation, other.value().max(plan.value()));
    Criterion deciding = lead.abs().compareTo(tie) > 0 ? goal.first() : goal.second();
    BigDecimal lost = deciding.gain(valuation, change.value(), change.cost());
    return lost.signum() <= 0
        ? "at no loss on your Goal"
        : "for "
            + switch (deciding) {
              case VALUE -> figures.brief(lost) + " less " + Terms.of(valuation).noun();
              case NET_BENEFIT -> figures.brief(lost) + " less net benefit";
              case COST -> figures.money(lost) + " more in cost";
            };
  }

  /** Sets the planner's own plan beside this one. */
  String proposal(Assessment own) {
    return own.plan().equals(plan.plan())
        ? "The subplans that you marked Proposed are just this plan."
        : "Yours against this one: "
            + figures(Change.between(plan, own))
            + (valuation.problem().capital().isEmpty() ? "" : " It was given its best starts.");
  }

  private static String breaches(Change change) {
    return change.breaches() == 0
        ? ""
        : ", with "
            + Phrases.count(
                Math.abs(change.breaches()),
                change.breaches() > 0 ? "more breach" : "fewer breach");
  }

  private String onGoal(Change change) {
    boolean gain = change.value().signum() > 0;
    Figure amount = figures.value(change.value().abs());
    if (!valuation.problem().settings().lossesAreMoney()) {
      String total = figures.value(plan.value().add(change.value())).toString();
      // A small change may be lost in the rounding of the total.
      boolean shows = !total.equals(figures.value(plan.value()).toString());
      return (gain ? "raise" : "lower")
          + " the value by "
          + amount
          + (shows ? ", to " + total : "");
    }
    BigDecimal net = change.netBenefit(valuation);
    String benefit =
        net.signum() == 0
            ? "leave the net benefit as it is"
            : (net.signum() < 0 ? "lower" : "raise")
                + " the net benefit by "
                + figures.value(net.abs());
    return "%s the yearly loss by %s%s, and %s"
        .formatted(
            gain ? "cut" : "raise",
            amount,
            valuation.problem().hasRoadmap() ? " on average" : "",
            benefit);
  }

  /**
   * Such as: keeps out "A": without just that rule, the best plan would cost 500 more and raise the
   * value.
   */
  String keepsOut(Waiver waiver) {
    String names = Phrases.some(waiver.keptOut(), new ItemNames(valuation.problem())::subplan);
    return (waiver.keptOut().isEmpty() ? "holds the plan back" : "keeps out " + names)
        + ": without just that rule, the best plan would "
        + outcome(waiver);
  }

  /** What follows "the best plan would", with any MTD that it gives up. */
  String outcome(Waiver waiver) {
    String late = Phrases.some(waiver.late(), new ItemNames(valuation.problem())::function);
    return outcome(Change.between(plan, waiver.plan()))
        + (waiver.late().isEmpty()
            ? ""
            : " But it would give up being back in time for " + late + ".");
  }

  String outcome(Change change) {
    String joint = valuation.problem().settings().lossesAreMoney() ? ", " : " and ";
    return "cost "
        + difference(change)
        + (valuation.costYears() > 0 || valuation.problem().hasRoadmap() ? " in all" : "")
        + (change.value().signum() == 0 ? breaches(change) : joint + effect(change))
        + ".";
  }

  /** In cost, such as "500 more". */
  String difference(Change change) {
    return change.cost().signum() == 0
        ? "the same"
        : figures.money(change.cost().abs()) + (change.cost().signum() > 0 ? " more" : " less");
  }

  /** A sentence with a space before it. It is left out where a reshuffle would bury the figures. */
  String swap(Assessment other) {
    Change change = Change.between(plan, other);
    ItemNames names = new ItemNames(valuation.problem());
    List<Integer> moved = ItemNames.moved(change);
    List<String> moves = new ArrayList<>();
    if (!change.entering().isEmpty()) {
      moves.add("add " + Phrases.some(change.entering(), names::subplan));
    }
    if (!change.leaving().isEmpty()) {
      moves.add("drop " + Phrases.some(change.leaving(), names::subplan));
    }
    if (!moved.isEmpty()) {
      String when =
          moved.size() == 1
              ? names.year(change.starts().getOrDefault(moved.get(0), 1))
              : "other years";
      moves.add("start " + Phrases.some(moved, names::subplan) + " in " + when);
    }
    return change.entering().size() + change.leaving().size() + moved.size() > MOST_MOVES
        ? ""
        : " It would " + String.join(", and ", moves) + ".";
  }
}
