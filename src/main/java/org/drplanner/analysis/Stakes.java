package org.drplanner.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drplanner.model.Assessment;
import org.drplanner.model.Problem;
import org.drplanner.model.SparseRow;
import org.drplanner.model.Subplan;
import org.drplanner.model.Valuation;
import org.jspecify.annotations.Nullable;

/** How much rides on each effect and each function, and how much of it a plan protects. */
final class Stakes {
  private final Valuation valuation;
  private final Problem problem;
  private final List<BigDecimal> byEffect;

  Stakes(Valuation valuation) {
    this.valuation = valuation;
    problem = valuation.problem();
    Map<Integer, BigDecimal> mostOffered = new HashMap<>();
    for (Subplan subplan : problem.subplans()) {
      BigDecimal worth = sum(subplan.effects().stream().map(valuation::worth));
      for (int effect : subplan.effects()) {
        mostOffered.merge(effect, partOfValue(subplan, effect, worth), BigDecimal::max);
      }
    }
    byEffect =
        IntStream.range(0, problem.effects().size())
            .mapToObj(effect -> mostOffered.getOrDefault(effect, valuation.worth(effect)))
            .toList();
  }

  List<BigDecimal> byEffect() {
    return byEffect;
  }

  /** No plan is worth more, since it covers each effect at most once. */
  BigDecimal total() {
    return sum(byEffect.stream());
  }

  Coverage coverage(Assessment plan) {
    Map<Integer, Integer> cover = new HashMap<>();
    for (int s : plan.plan().subplans()) {
      problem.subplans().get(s).effects().forEach(effect -> cover.put(effect, s));
    }
    List<BigDecimal> atStake = byFunction(IntStream.range(0, byEffect.size()).boxed().toList());
    List<BigDecimal> covered = byFunction(plan.coveredEffects());
    return new Coverage(
        total(),
        share(plan.value(), total()),
        IntStream.range(0, byEffect.size())
            .mapToObj(j -> new Coverage.EffectCover(j, byEffect.get(j), cover.get(j)))
            .toList(),
        IntStream.range(0, atStake.size())
            .mapToObj(
                k ->
                    new Coverage.FunctionCover(
                        k, atStake.get(k), covered.get(k), share(covered.get(k), atStake.get(k))))
            .toList());
  }

  /** A Value of the planner's own is split among its effects by their worth, or else evenly. */
  private BigDecimal partOfValue(Subplan subplan, int effect, BigDecimal worthOfAll) {
    BigDecimal own = subplan.value();
    if (own == null) {
      return valuation.worth(effect);
    }
    MathContext upwards = new MathContext(20, RoundingMode.CEILING);
    return worthOfAll.signum() == 0
        ? own.divide(BigDecimal.valueOf(subplan.effects().size()), upwards)
        : own.multiply(valuation.worth(effect)).divide(worthOfAll, upwards);
  }

  /** Each function's part of these effects' worth: the sum of p_j h_jk a_k. */
  private List<BigDecimal> byFunction(List<Integer> effects) {
    List<BigDecimal> parts =
        new ArrayList<>(Collections.nCopies(problem.functions().size(), BigDecimal.ZERO));
    for (int effect : effects) {
      SparseRow hit = problem.effects().get(effect).functions();
      for (int i = 0; i < hit.size(); i++) {
        int k = hit.index(i);
        BigDecimal impact = problem.functions().get(k).importance().multiply(hit.amount(i));
        parts.set(k, parts.get(k).add(valuation.likelihood(effect).multiply(impact)));
      }
    }
    return parts;
  }

  private static @Nullable BigDecimal share(BigDecimal part, BigDecimal whole) {
    return whole.signum() == 0 ? null : part.divide(whole, MathContext.DECIMAL64);
  }

  private static BigDecimal sum(Stream<BigDecimal> amounts) {
    return amounts.reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
