package org.drplanner.analysis;

import java.util.List;
import org.drplanner.model.Assessment;

/**
 * The plans that no other beats on cost without testing, test cost and test hours at once (the
 * paper's section 3.2). They meet every rule but the budget.
 *
 * @param effects those that each plan covers, at least
 * @param options by rising cost without testing; empty and complete when no plan covers them
 * @param complete false when time ran out, so that options may be missing
 */
public record TradeOffs(List<Integer> effects, List<Option> options, boolean complete) {

  /**
   * One plan on the front. Each of the last three marks is on exactly one option.
   *
   * @param proven whether it is proven that no plan beats it
   * @param cheapest the lowest cost, testing included
   * @param balanced the nearest to the best of all three figures, each scaled to its range
   */
  public record Option(
      Assessment plan,
      boolean proven,
      boolean withinBudget,
      boolean cheapest,
      boolean quickestToTest,
      boolean balanced) {}
}
