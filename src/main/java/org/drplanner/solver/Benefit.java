package org.drplanner.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.drplanner.model.Exposure;
import org.drplanner.model.Layer;
import org.drplanner.model.Plan;
import org.drplanner.model.Valuation;
import org.drplanner.solver.program.LossTerm;

/** A plan's value: a sum over its subplans, and the exposures on which several can meet. */
final class Benefit {
  private record Shared(LayerChains.Pair layers, BigDecimal loss) {}

  private final Valuation valuation;
  private final BigDecimal[] own;
  private final List<Shared> shared = new ArrayList<>();

  /** {@code additive} says that no two subplans of an allowed plan meet on an exposure. */
  Benefit(Valuation valuation, boolean additive, Supplier<LayerChains> chains) {
    this.valuation = valuation;
    own = new BigDecimal[valuation.problem().subplans().size()];
    Arrays.fill(own, BigDecimal.ZERO);
    for (int s = 0; s < own.length; s++) {
      if (additive || valuation.problem().subplans().get(s).value() != null) {
        own[s] = valuation.value(s);
      }
    }
    List<Exposure> exposures = additive ? List.of() : valuation.exposures();
    for (int index = 0; index < exposures.size(); index++) {
      BigDecimal loss = exposures.get(index).loss();
      List<Layer> layers = LayerChains.valued(valuation.problem(), exposures.get(index).layers());
      if (loss.signum() > 0 && layers.size() == 1) {
        int only = layers.get(0).subplan();
        own[only] = own[only].add(loss.multiply(Layer.saved(layers, Plan.of(only))));
      } else if (loss.signum() > 0 && layers.size() > 1) {
        shared.add(new Shared(chains.get().ofExposure(index), loss));
      }
    }
  }

  /** What the subplan adds whatever else is chosen. */
  BigDecimal own(int subplan) {
    return own[subplan];
  }

  BigDecimal of(boolean[] chosen) {
    if (!shared.isEmpty()) {
      return valuation.valueOf(Tracker.planOf(chosen));
    }
    BigDecimal value = BigDecimal.ZERO;
    for (int subplan = 0; subplan < own.length; subplan++) {
      value = chosen[subplan] ? value.add(own[subplan]) : value;
    }
    return value;
  }

  /** Makes room in the scale for this multiple of any plan's value. */
  Scale fit(Scale scale, BigDecimal multiple) {
    for (BigDecimal value : own) {
      scale.fit(value.multiply(multiple), 1);
    }
    for (Shared exposure : shared) {
      scale.fit(exposure.loss().multiply(multiple), 1).finest();
    }
    return scale;
  }

  List<LossTerm> lossTerms(Scale scale, BigDecimal multiple) {
    List<LossTerm> lossTerms = new ArrayList<>();
    for (Shared exposure : shared) {
      long weight = scale.up(exposure.loss().multiply(multiple));
      lossTerms.add(
          new LossTerm(exposure.layers().prevention(), exposure.layers().protection(), weight));
    }
    return lossTerms;
  }
}
