package org.drplanner.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drplanner.model.Assessment;
import org.drplanner.model.Disaster;
import org.drplanner.model.Effect;
import org.drplanner.model.Layer;
import org.drplanner.model.Plan;
import org.drplanner.model.Problem;
import org.drplanner.model.SparseRow;
import org.drplanner.model.Subplan;
import org.drplanner.model.Valuation;
import org.jspecify.annotations.Nullable;

/** How much rides on each effect, function and disaster, and how much of it a plan saves. */
final class Stakes {
  private final Valuation valuation;
  private final Problem problem;
  private final List<BigDecimal> byEffect;
  private final BigDecimal total;

  Stakes(Valuation valuation) {
    this.valuation = valuation;
    problem = valuation.problem();
    boolean additive = valuation.isAdditive();
    BigDecimal outside = BigDecimal.ZERO;
    Map<Integer, BigDecimal> mostOffered = new HashMap<>();
    for (Subplan subplan : problem.subplans()) {
      if (additive && !subplan.effects().isEmpty()) {
        BigDecimal worth = worthOfEffects(subplan);
        subplan
            .effects()
            .forEach(j -> mostOffered.merge(j, partOfValue(subplan, j, worth), BigDecimal::max));
      } else if (subplan.value() != null) {
        outside = outside.add(subplan.value());
      }
    }
    byEffect = eachEffect(effect -> mostOffered.getOrDefault(effect, valuation.worth(effect)));
    total = sum(byEffect.stream()).add(outside);
  }

  List<BigDecimal> byEffect() {
    return byEffect;
  }

  /** No plan is worth more, since no effect yields more than its stake. */
  BigDecimal total() {
    return total;
  }

  Coverage coverage(Assessment assessment) {
    Plan plan = assessment.plan();
    List<BigDecimal> protection = eachEffect(j -> valuation.protection(j, plan));
    return new Coverage(
        total,
        share(assessment.value(), total),
        eachEffect(j -> effect(j, plan)),
        functions(plan),
        IntStream.range(0, problem.disasters().size())
            .mapToObj(i -> disaster(i, plan, protection))
            .toList());
  }

  private Coverage.EffectCover effect(int effect, Plan plan) {
    List<Integer> layers = chosen(valuation.layers(effect), plan);
    Integer first = layers.isEmpty() ? null : layers.get(0);
    BigDecimal saved = valuation.worth(effect).subtract(valuation.remaining(effect, plan));
    if (first != null && problem.subplans().get(first).value() != null) {
      Subplan subplan = problem.subplans().get(first);
      saved =
          partOfValue(subplan, effect, worthOfEffects(subplan))
              .multiply(valuation.chanceOfWorking(first));
    }
    BigDecimal stake = byEffect.get(effect);
    return new Coverage.EffectCover(
        effect, stake, first, layers, stake.subtract(saved).max(BigDecimal.ZERO));
  }

  private List<Coverage.FunctionCover> functions(Plan plan) {
    boolean paper = valuation.isPapersModel();
    List<BigDecimal> atStake = byFunction(valuation::likelihood);
    List<BigDecimal> covered = byFunction(j -> paper ? timesCovered(j, plan) : timesSaved(j, plan));
    List<Recovery> recoveries = Recovery.byFunction(valuation, plan);
    return IntStream.range(0, atStake.size())
        .mapToObj(
            k ->
                new Coverage.FunctionCover(
                    k,
                    atStake.get(k),
                    covered.get(k),
                    share(covered.get(k), atStake.get(k)),
                    recoveries.get(k)))
        .toList();
  }

  private BigDecimal timesCovered(int effect, Plan plan) {
    return chosen(valuation.layers(effect), plan).isEmpty()
        ? BigDecimal.ZERO
        : valuation.likelihood(effect);
  }

  /** How many whole occurrences of the effect the plan saves the loss of. */
  private BigDecimal timesSaved(int effect, Plan plan) {
    BigDecimal impact = valuation.impact(effect);
    BigDecimal saved = valuation.worth(effect).subtract(valuation.remaining(effect, plan));
    return impact.signum() == 0 ? BigDecimal.ZERO : saved.divide(impact, MathContext.DECIMAL128);
  }

  /** Each function's loss, when each effect comes this many times. */
  private List<BigDecimal> byFunction(IntFunction<BigDecimal> times) {
    List<BigDecimal> parts =
        new ArrayList<>(Collections.nCopies(problem.functions().size(), BigDecimal.ZERO));
    for (int j = 0; j < problem.effects().size(); j++) {
      Effect effect = problem.effects().get(j);
      SparseRow hit = effect.impact() == null ? effect.functions() : SparseRow.EMPTY;
      BigDecimal count = times.apply(j);
      for (int i = 0; i < hit.size(); i++) {
        int k = hit.index(i);
        BigDecimal impact = problem.functions().get(k).importance().multiply(hit.amount(i));
        parts.set(k, parts.get(k).add(count.multiply(impact)));
      }
    }
    return parts;
  }

  private Coverage.DisasterCover disaster(int index, Plan plan, List<BigDecimal> protection) {
    Disaster disaster = problem.disasters().get(index);
    BigDecimal worth = BigDecimal.ZERO;
    BigDecimal saved = BigDecimal.ZERO;
    for (int i = 0; i < disaster.effects().size(); i++) {
      int effect = disaster.effects().index(i);
      if (problem.effects().get(effect).likelihood() == null) {
        BigDecimal loss =
            disaster
                .likelihood()
                .multiply(disaster.effects().amount(i))
                .multiply(valuation.impact(effect));
        worth = worth.add(loss);
        saved = saved.add(loss.multiply(protection.get(effect)));
      }
    }
    BigDecimal remaining = worth.subtract(saved).multiply(valuation.through(index, plan));
    return new Coverage.DisasterCover(
        index, worth, remaining, chosen(valuation.preventions(index), plan));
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

  private BigDecimal worthOfEffects(Subplan subplan) {
    return sum(subplan.effects().stream().map(valuation::worth));
  }

  private <T> List<T> eachEffect(IntFunction<T> figure) {
    return IntStream.range(0, problem.effects().size()).mapToObj(figure).toList();
  }

  private static List<Integer> chosen(List<Layer> layers, Plan plan) {
    return layers.stream().map(Layer::subplan).filter(plan::contains).toList();
  }

  private static @Nullable BigDecimal share(BigDecimal part, BigDecimal whole) {
    return whole.signum() == 0 ? null : part.divide(whole, MathContext.DECIMAL64);
  }

  private static BigDecimal sum(Stream<BigDecimal> amounts) {
    return amounts.reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
