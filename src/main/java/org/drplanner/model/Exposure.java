package org.drplanner.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One loss that a plan can lessen: an effect, from those of its causes that meet the same layers.
 * The checker, the solver, the yearly loss and the results all work from these.
 *
 * @param disaster its only cause, if some subplan prevents that; otherwise null
 * @param loss what it costs a year with no layer at all: the rate times the mean impact
 * @param layers those that prevent it and then its protections, so by falling saving; a subplan
 *     that does both is there twice
 * @param protections the layers that lessen it once it has come
 * @param causes for each disaster that brings it, the chance of that; none where the effect has a
 *     likelihood of its own
 * @param rate how often it comes, if nothing prevents it
 * @param impact what it costs each time, if nothing protects
 */
public record Exposure(
    int effect,
    @Nullable Integer disaster,
    BigDecimal loss,
    List<Layer> layers,
    List<Layer> protections,
    SparseRow causes,
    BigDecimal rate,
    Impact impact) {

  /**
   * @deprecated Leaves out where the loss comes from.
   */
  @Deprecated
  public Exposure(int effect, @Nullable Integer disaster, BigDecimal loss, List<Layer> layers) {
    this(effect, disaster, loss, layers, layers, SparseRow.EMPTY, BigDecimal.ONE, Impact.of(loss));
  }

  /** The layers that keep it from coming. */
  public List<Layer> preventions() {
    return layers.subList(0, layers.size() - protections.size());
  }

  /** The share of the loss that the plan leaves, on average. */
  public BigDecimal shareLeft(Plan plan) {
    return BigDecimal.ONE.subtract(Layer.saved(layers, plan));
  }
}
