package org.drplanner.workbook.wording;

import java.math.BigDecimal;
import org.drplanner.analysis.Advice.Waiver;
import org.drplanner.analysis.Change;
import org.drplanner.model.Assessment;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.style.Figure;

/** Says how another plan differs from the recommended one. */
record ComparisonWording(Valuation valuation, Assessment plan, Figures figures) {
  private static final int MOST_MOVES = 3;

  /** Such as "raise the value by 2, to 14". */
  String effect(Assessment other) {
    Change change = Change.between(plan, other);
    boolean gain = change.value().signum() > 0;
    Figure amount = figures.value(change.value().abs());
    if (!valuation.problem().settings().lossesAreMoney()) {
      return "%s the value by %s, to %s"
          .formatted(gain ? "raise" : "lower", amount, figures.value(other.value()));
    }
    BigDecimal net = change.netBenefit(valuation);
    String benefit =
        net.signum() == 0
            ? "leave the net benefit as it is"
            : (net.signum() < 0 ? "lower" : "raise")
                + " the net benefit by "
                + figures.value(net.abs());
    return "%s the yearly loss by %s, and %s".formatted(gain ? "cut" : "raise", amount, benefit);
  }

  /** Such as: keeps out "A": without it, the best plan would cost 500 more and raise the value. */
  String keepsOut(Waiver waiver) {
    String names = Phrases.some(waiver.keptOut(), new ItemNames(valuation.problem())::subplan);
    return (waiver.keptOut().isEmpty() ? "holds the plan back" : "keeps out " + names)
        + ": without it, the best plan would "
        + outcome(waiver);
  }

  /** What follows "the best plan would", with any MTD that it gives up. */
  String outcome(Waiver waiver) {
    Change change = Change.between(plan, waiver.plan());
    String joint = valuation.problem().settings().lossesAreMoney() ? ", " : " and ";
    String late = Phrases.some(waiver.late(), new ItemNames(valuation.problem())::function);
    return "cost "
        + difference(change)
        + (change.value().signum() == 0 ? "." : joint + effect(waiver.plan()) + ".")
        + (waiver.late().isEmpty()
            ? ""
            : " But it would give up being back in time for " + late + ".");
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
    return change.entering().size() + change.leaving().size() > MOST_MOVES
        ? ""
        : " It would " + new ItemNames(valuation.problem()).swap(change) + ".";
  }
}
