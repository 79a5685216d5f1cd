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
import org.drplanner.solver.program.Barrier;

/** A problem's layers in floating point. Equal lists of layers share one barrier. */
final class Barriers {
  // Rounding a smaller figure up to this favours the plan, and keeps products from underflowing.
  private static final double SMALLEST = 1e-50;

  private final Map<List<Layer>, Barrier> known = new HashMap<>(Map.of(List.of(), Barrier.NONE));
  private final List<Barrier> protections = new ArrayList<>();
  private final List<Barrier> valuedProtections = new ArrayList<>();
  private final List<Barrier> valuedPreventions = new ArrayList<>();
  private final List<Barrier> covers = new ArrayList<>();

  Barriers(Valuation valuation) {
    Problem problem = valuation.problem();
    for (int effect = 0; effect < problem.effects().size(); effect++) {
      List<Layer> layers = valuation.layers(effect);
      protections.add(of(layers));
      valuedProtections.add(of(valued(problem, layers)));
      List<Layer> certain = new ArrayList<>();
      for (Layer layer : layers) {
        certain.add(new Layer(layer.subplan(), BigDecimal.ONE, BigDecimal.ONE));
      }
      covers.add(of(certain));
    }
    for (int disaster = 0; disaster < problem.disasters().size(); disaster++) {
      valuedPreventions.add(of(valued(problem, valuation.preventions(disaster))));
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

  Barrier protection(int effect) {
    return protections.get(effect);
  }

  Barrier valuedProtection(Exposure exposure) {
    return valuedProtections.get(exposure.effect());
  }

  Barrier valuedPrevention(Exposure exposure) {
    return exposure.disaster() == null ? Barrier.NONE : valuedPreventions.get(exposure.disaster());
  }

  /** Saves everything as soon as the effect is covered. */
  Barrier cover(int effect) {
    return covers.get(effect);
  }

  private Barrier of(List<Layer> layers) {
    List<Layer> useful = new ArrayList<>();
    for (Layer layer : layers) {
      if (layer.chance().signum() > 0 && layer.saving().signum() > 0) {
        useful.add(layer);
      }
    }
    Barrier barrier = known.get(useful);
    if (barrier == null) {
      int size = useful.size();
      barrier = new Barrier(known.size(), new int[size], new double[size], new double[size]);
      for (int n = 0; n < size; n++) {
        barrier.subplans()[n] = useful.get(n).subplan();
        barrier.chances()[n] = Math.max(SMALLEST, useful.get(n).chance().doubleValue());
        barrier.savings()[n] = Math.max(SMALLEST, useful.get(n).saving().doubleValue());
      }
      known.put(useful, barrier);
    }
    return barrier;
  }
}
