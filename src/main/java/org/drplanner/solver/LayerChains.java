package org.drplanner.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drplanner.model.Exposure;
import org.drplanner.model.Layer;
import org.drplanner.model.Problem;
import org.drplanner.model.Valuation;
import org.drplanner.solver.program.LayerChain;

/** A problem's layers in floating point. Equal lists of layers share one chain. */
final class LayerChains {
  // Rounding a smaller figure up to this favours the plan, and keeps products from underflowing.
  private static final double SMALLEST = 1e-50;

  private final Map<List<Layer>, LayerChain> known =
      new HashMap<>(Map.of(List.of(), LayerChain.NONE));
  private final Valuation valuation;
  private final List<Pair> byExposure = new ArrayList<>();

  /** Those layers of an exposure that count towards value. */
  record Pair(LayerChain prevention, LayerChain protection) {}

  LayerChains(Valuation valuation) {
    this.valuation = valuation;
    Problem problem = valuation.problem();
    for (Exposure exposure : valuation.exposures()) {
      byExposure.add(
          new Pair(
              of(valued(problem, exposure.preventions())),
              of(valued(problem, exposure.protections()))));
    }
  }

  /** Those of the layers that count towards value: a subplan's own Value replaces its layers. */
  static List<Layer> valued(Problem problem, List<Layer> layers) {
    List<Layer> valued = new ArrayList<>();
    for (Layer layer : layers) {
      if (problem.subplans().get(layer.subplan()).value() == null) {
        valued.add(layer);
      }
    }
    return valued;
  }

  /** For the exposure at this place in {@link Valuation#exposures()}. */
  Pair ofExposure(int index) {
    return byExposure.get(index);
  }

  /** Saves everything as soon as the effect is covered. */
  LayerChain cover(int effect) {
    BigDecimal all = BigDecimal.ONE;
    return of(
        valuation.layers(effect).stream()
            .map(layer -> new Layer(layer.subplan(), all, all, all))
            .toList());
  }

  synchronized LayerChain of(List<Layer> layers) {
    List<Layer> useful = new ArrayList<>();
    for (Layer layer : layers) {
      if (layer.chance().signum() > 0 && layer.saving().signum() > 0) {
        useful.add(layer);
      }
    }
    LayerChain chain = known.get(useful);
    if (chain == null) {
      int size = useful.size();
      chain = new LayerChain(known.size(), new int[size], new double[size], new double[size]);
      for (int n = 0; n < size; n++) {
        chain.subplans()[n] = useful.get(n).subplan();
        chain.chances()[n] = Math.max(SMALLEST, useful.get(n).chance().doubleValue());
        chain.savings()[n] = Math.max(SMALLEST, useful.get(n).saving().doubleValue());
      }
      known.put(useful, chain);
    }
    return chain;
  }
}
