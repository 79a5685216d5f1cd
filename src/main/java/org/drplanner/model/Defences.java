package org.drplanner.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Who stands against each effect and each disaster. None of this depends on an estimate. */
final class Defences {
  private final Problem problem;
  private final List<List<Layer>> byEffect;
  private final List<List<Layer>> byDisaster;

  /** {@code works} gives the chance that a subplan works, r_s. */
  Defences(Problem problem, IntFunction<BigDecimal> works) {
    this.problem = problem;
    List<List<Layer>> protections = lists(problem.effects().size());
    List<List<Layer>> preventions = lists(problem.disasters().size());
    for (int s = 0; s < problem.subplans().size(); s++) {
      Subplan subplan = problem.subplans().get(s);
      BigDecimal chance = works.apply(s);
      for (int effect : subplan.effects()) {
        protections
            .get(effect)
            .add(
                subplan.shares().has(effect)
                    ? new Layer(
                        s, chance.multiply(subplan.shares().amountFor(effect)), BigDecimal.ONE)
                    : new Layer(
                        s, chance, savedByRecovery(subplan, problem.effects().get(effect))));
      }
      SparseRow prevents = subplan.prevents();
      for (int i = 0; i < prevents.size(); i++) {
        preventions
            .get(prevents.index(i))
            .add(new Layer(s, chance.multiply(prevents.amount(i)), BigDecimal.ONE));
      }
    }
    Comparator<Layer> fallingSaving = Comparator.comparing(Layer::saving).reversed();
    byEffect =
        protections.stream().map(list -> list.stream().sorted(fallingSaving).toList()).toList();
    byDisaster = preventions.stream().map(List::copyOf).toList();
  }

  List<Layer> ofEffect(int effect) {
    return byEffect.get(effect);
  }

  List<Layer> ofDisaster(int disaster) {
    return byDisaster.get(disaster);
  }

  List<Delay> delays(int subplan) {
    List<Delay> delays = new ArrayList<>();
    Subplan candidate = problem.subplans().get(subplan);
    for (int effect : candidate.rtoHours() == null ? List.<Integer>of() : candidate.effects()) {
      SparseRow hit = problem.effects().get(effect).functions();
      for (int i = 0; i < hit.size(); i++) {
        BigDecimal mtd = problem.functions().get(hit.index(i)).mtdHours();
        if (mtd != null && !isWithin(candidate, mtd)) {
          delays.add(new Delay(effect, hit.index(i), recoveringWithin(effect, mtd)));
        }
      }
    }
    return delays;
  }

  // Without overlap no second subplan can stand on the effect, so none can excuse the first.
  private List<Integer> recoveringWithin(int effect, BigDecimal hours) {
    return !problem.settings().allowOverlap()
        ? List.of()
        : ofEffect(effect).stream()
            .map(Layer::subplan)
            .filter(
                s ->
                    problem.subplans().get(s).recovers(effect)
                        && isWithin(problem.subplans().get(s), hours))
            .sorted()
            .toList();
  }

  private static boolean isWithin(Subplan subplan, BigDecimal hours) {
    BigDecimal rto = subplan.rtoHours();
    return rto != null && rto.compareTo(hours.add(Numbers.TOLERANCE)) <= 0;
  }

  /** What an X saves, x_sj: the share of the outage that it cuts short. */
  private static BigDecimal savedByRecovery(Subplan subplan, Effect effect) {
    BigDecimal rto = subplan.rtoHours();
    BigDecimal outage = effect.outageHours();
    return rto == null || outage == null
        ? BigDecimal.ONE
        : outage.subtract(rto).max(BigDecimal.ZERO).divide(outage, MathContext.DECIMAL128);
  }

  private static List<List<Layer>> lists(int count) {
    return Stream.<List<Layer>>generate(ArrayList::new).limit(count).toList();
  }
}
