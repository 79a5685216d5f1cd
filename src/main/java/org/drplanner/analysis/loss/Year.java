package org.drplanner.analysis.loss;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.drplanner.model.Disaster;
import org.drplanner.model.Plan;
import org.drplanner.model.Problem;
import org.drplanner.model.Valuation;
import org.drplanner.solver.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * What can happen in a year under one plan. Each source of loss comes a Poisson number of times, so
 * the logarithm of the total's transform is the sum of rate × {@link Spectrum} over the sources.
 */
final class Year {
  /** Each holds a spectrum while it is worked on. */
  private static final int DISASTERS_AT_ONCE = 256;

  private final List<EffectLoss> losses;

  /** How often each effect comes alone: by its own likelihood, or as a disaster's only effect. */
  private final double[] ratesAlone;

  private final List<Source> disasters = new ArrayList<>();
  private final double chanceOfLoss;

  /** A disaster that gets through this often, and the chance of each effect that it may bring. */
  private record Source(double rate, Map<Integer, Double> effects) {}

  Year(Valuation valuation, Plan plan) {
    Problem problem = valuation.problem();
    losses =
        IntStream.range(0, problem.effects().size())
            .mapToObj(effect -> new EffectLoss(valuation, effect, plan))
            .toList();
    double[] costly = losses.stream().mapToDouble(EffectLoss::chanceOfLoss).toArray();
    ratesAlone = new double[costly.length];
    double costlyRate = 0;
    for (int i = 0; i < problem.disasters().size(); i++) {
      Disaster disaster = problem.disasters().get(i);
      double rate = disaster.likelihood().multiply(valuation.through(i, plan)).doubleValue();
      Map<Integer, Double> effects = new TreeMap<>();
      double harmless = 1;
      for (int k = 0; k < disaster.effects().size() && rate > 0; k++) {
        int effect = disaster.effects().index(k);
        if (problem.effects().get(effect).likelihood() == null && costly[effect] > 0) {
          double chance = disaster.effects().amount(k).doubleValue();
          effects.put(effect, chance);
          harmless *= 1 - chance * costly[effect];
        }
      }
      if (effects.size() > 1) {
        disasters.add(new Source(rate, effects));
        costlyRate += rate * (1 - harmless);
      } else {
        effects.forEach((effect, chance) -> ratesAlone[effect] += rate * chance);
      }
    }
    for (int effect = 0; effect < costly.length; effect++) {
      BigDecimal own = problem.effects().get(effect).likelihood();
      ratesAlone[effect] += own == null ? 0 : own.doubleValue();
      costlyRate += ratesAlone[effect] * costly[effect];
    }
    chanceOfLoss = -Math.expm1(-costlyRate);
  }

  double chanceOfLoss() {
    return chanceOfLoss;
  }

  /** For each cell of the grid, the chance of losing more. Null if time runs out. */
  double @Nullable [] chancesOfMore(Grid grid, double spacing, Deadline deadline) {
    double[] alone = grid.empty();
    for (int effect = 0; effect < ratesAlone.length && !deadline.passed(); effect++) {
      if (ratesAlone[effect] > 0) {
        grid.add(losses.get(effect).outcomes(spacing), ratesAlone[effect], alone);
      }
    }
    Spectrum logarithm = grid.transform(alone);
    for (int first = 0; first < disasters.size(); first += DISASTERS_AT_ONCE) {
      List<Source> some =
          disasters.subList(first, Math.min(disasters.size(), first + DISASTERS_AT_ONCE));
      List<Spectrum> spectra = spectra(some, grid, spacing, deadline);
      for (int i = 0; i < some.size(); i++) {
        logarithm.add(spectra.get(i), some.get(i).rate());
      }
    }
    return deadline.passed() ? null : grid.chancesOfMore(logarithm);
  }

  /** Of each disaster, the loss that one occurrence brings. */
  private List<Spectrum> spectra(List<Source> some, Grid grid, double spacing, Deadline deadline) {
    List<Spectrum> spectra = some.stream().map(unused -> new Spectrum(grid.frequencies())).toList();
    for (int effect = 0; effect < losses.size() && !deadline.passed(); effect++) {
      Spectrum loss = null;
      for (int i = 0; i < some.size(); i++) {
        Double chance = some.get(i).effects().get(effect);
        if (chance != null) {
          if (loss == null) {
            double[] chances = grid.empty();
            grid.add(losses.get(effect).outcomes(spacing), 1, chances);
            loss = grid.transform(chances);
          }
          spectra.get(i).include(loss, chance);
        }
      }
    }
    return spectra;
  }
}
