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
 */
public record Terms(String value, String before, String after, String saved) {
  static Terms of(Valuation valuation) {
    boolean money = valuation.problem().settings().lossesAreMoney();
    if (valuation.isPapersModel()) {
      return money
          ? new Terms("Yearly loss covered", "Yearly loss", "Left exposed", "Covered")
          : new Terms("Value covered", "At stake", "Left exposed", "Covered");
    }
    return money
        ? new Terms("Yearly loss avoided", "Yearly loss, no plan", "Loss with the plan", "Avoided")
        : new Terms("Value protected", "At stake", "Left exposed", "Protected");
  }

  /** Heads the saved part as a share of the whole. */
  public String share() {
    return "Share " + Phrases.lowerCase(saved);
  }
}
