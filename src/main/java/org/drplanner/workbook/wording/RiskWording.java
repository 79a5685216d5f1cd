package org.drplanner.workbook.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.Optional;
import org.drplanner.analysis.YearlyLoss;
import org.drplanner.model.Settings;
import org.drplanner.workbook.style.Figure;

/** What a bad year costs. */
public record RiskWording(YearlyLoss loss, Figures figures, Terms terms) {
  /** More would claim an accuracy that the method does not have. */
  private static final MathContext DIGITS = new MathContext(3);

  /** Such as "1-in-20 year". */
  public static String year(double chance) {
    return "1-in-" + Figure.count(Math.round(1 / chance)) + " year";
  }

  /** The loss that is exceeded with this chance, which must be one of the curve's. */
  public Figure amount(YearlyLoss.Curve curve, double chance) {
    return figures.value(Objects.requireNonNull(curve.amounts().get(chance)).round(DIGITS));
  }

  /** The 1-in-20 year or, where that costs nothing, the 1-in-100 year. */
  String badYear() {
    for (double chance : YearlyLoss.BAD_YEARS.subList(1, YearlyLoss.BAD_YEARS.size())) {
      Figure before = amount(loss.before(), chance);
      Figure after = amount(loss.after(), chance);
      if (before.amount().signum() > 0) {
        return "One year in %d costs %s or more %s, and %s with the plan."
            .formatted(
                Math.round(1 / chance),
                before,
                terms.withoutPlan(),
                after.amount().signum() == 0 ? "nothing" : after + " or more");
      }
    }
    return "Even a 1-in-100 year costs nothing. " + chanceOfLoss();
  }

  /** A sentence with a space before it; nothing without a Tolerable loss. */
  String overTolerable(Settings settings) {
    return Optional.ofNullable(loss.overTolerable())
        .map(
            over ->
                " The chance that a year's losses pass your Tolerable loss of %s is %s today, %s with the plan, and %s at best, with every subplan."
                    .formatted(
                        figures.exactMoney(Objects.requireNonNull(settings.tolerableLoss())),
                        roughly(over.before()),
                        roughly(over.after()),
                        roughly(over.least())))
        .orElse("");
  }

  /** To a tenth of a percent, which is as close as it is known. */
  private static String roughly(double chance) {
    return chance < 0.001
        ? "under 0.1%"
        : chance > 0.999 ? "over 99.9%" : Figure.percent(BigDecimal.valueOf(chance)).toString();
  }

  public String chanceOfLoss() {
    String before = chanceOfLoss(loss.before());
    String after = chanceOfLoss(loss.after());
    return "The chance of any loss in a year is "
        + before
        + (before.equals(after)
            ? ", with or without"
            : " " + terms.withoutPlan() + ", and " + after + " with")
        + " the plan.";
  }

  private static String chanceOfLoss(YearlyLoss.Curve curve) {
    return curve.chanceOfLoss() > 0.999
        ? "over 99.9%"
        : Figure.percent(BigDecimal.valueOf(curve.chanceOfLoss())).toString();
  }
}
