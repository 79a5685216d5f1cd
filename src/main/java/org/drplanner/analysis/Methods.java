package org.drplanner.analysis;

import org.drplanner.model.Assessment;
import org.jspecify.annotations.Nullable;

/**
 * The paper's methods side by side (section 4.3). A method that did not run is null. Each answer
 * has the tightest bound that any of them proved, so its gap is to the optimum when that is known.
 *
 * @param lpRelaxation the value of the LP relaxation; null if not asked for, or not found in time
 * @param phaseOne the cheapest total cover, which ignores the budget
 * @param phaseTwo the most valuable total cover, which ignores the reliability floor too
 */
public record Methods(
    @Nullable Answer exact,
    @Nullable Answer threePhase,
    @Nullable Answer bft,
    @Nullable Double lpRelaxation,
    @Nullable Phase phaseOne,
    @Nullable Phase phaseTwo) {

  /**
   * What a phase of the three-phase heuristic chose.
   *
   * @param plan null if it found none
   * @param totalCover whether it covers every effect; if not, it covers as many as it can
   * @param proven whether the phase was solved to the end
   */
  public record Phase(@Nullable Assessment plan, boolean totalCover, boolean proven) {}
}
