package org.drplanner.workbook.wording;

import org.drplanner.model.Valuation;

/**
 * What a workbook's figures are called. The paper's model cannot tell how much of a loss a subplan
 * saves, so there a plan only "covers".
 *
 * @param value heads what a plan or a subplan is worth
 * @param before heads the loss with no plan
 * @param after heads the loss with the plan
 * @param saved heads the difference between those two
 * @param money whether losses are money a year, and not scores
 */
public record Terms(String value, String before, String after, String saved, boolean money) {
  static Terms of(Valuation valuation) {
    boolean money = valuation.problem().settings().lossesAreMoney();
    if (valuation.isPapersModel()) {
      return money
          ? new Terms("Yearly loss covered", "Yearly loss", "Left exposed", "Covered", money)
          : new Terms("Value covered", "At stake", "Left exposed", "Covered", money);
    }
    return money
        ? new Terms(
            "Yearly loss avoided", "Yearly loss, no plan", "Loss with the plan", "Avoided", money)
        : new Terms("Value protected", "At stake", "Left exposed", "Protected", money);
  }

  /** Heads the saved part as a share of the whole. */
  public String share() {
    return "Share " + Phrases.lowerCase(saved);
  }

  /** A plan's worth, inside a sentence. */
  public String noun() {
    return money ? Phrases.lowerCase(value) : "value";
  }

  /** Follows an amount of loss. */
  public String period() {
    return money ? " a year" : "";
  }

  /** Heads amounts of loss, with or without the plan. */
  public String loss() {
    return money ? "Loss in an average year" : "Value at stake";
  }

  /** Marks the budget past which more is not worth spending. */
  public String enough() {
    return money ? "Best return" : "Little more after this";
  }
}
