package org.drplanner.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.drplanner.model.Assessment;
import org.drplanner.model.Goal;
import org.drplanner.model.Rule;
import org.jspecify.annotations.Nullable;

/**
 * What the planner would get by changing one setting. Each plan here is proven best for the problem
 * as changed.
 *
 * @param nextStep the least larger budget that buys more; null unless the goal is most protection
 *     within a Budget or a Capital budget, and such a step was proven in time
 * @param bestReturn what leads to the curve's plan of the best return; null if it has none, or that
 *     was not settled in time
 * @param waivers the kinds of rule without which the best plan is better; none unless the
 *     recommended plan is proven best
 * @param complete whether neither the time limit nor the user cut any of this short
 */
public record Advice(
    @Nullable Offer nextStep, @Nullable Offer bestReturn, List<Waiver> waivers, boolean complete) {
  static final Advice NONE = new Advice(null, null, List.of(), true);

  /**
   * The best plan under this goal with this figure for the budget that the curve varies.
   *
   * @param budget rounded up as a planner would type it
   */
  public record Offer(BigDecimal budget, Goal goal, Assessment plan) {}

  /**
   * The best plan without the rules of one kind. It adds no subplan that it could do without.
   *
   * @param keptOut those that it adds, and that would break such a rule beside the recommended plan
   * @param late the functions that only the recommended plan is known to bring back in time
   */
  public record Waiver(
      Rule.Kind kind, Assessment plan, List<Integer> keptOut, List<Integer> late) {}

  public Optional<Waiver> without(Rule.Kind kind) {
    return waivers.stream().filter(waiver -> waiver.kind() == kind).findAny();
  }
}
