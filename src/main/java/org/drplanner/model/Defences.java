package org.drplanner.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who stands against each effect and each disaster. None of this depends on an estimate. */
final class Defences {
  private final Problem problem;
  private final List<List<Layer>> byEffect;
  private final List<List<Layer>> byDisaster;
  private final List<List<Route>> routes;

  /** The part of an exposure that no estimate changes. */
  private record Route(@Nullable Integer disaster, SparseRow causes, List<Layer> layers) {}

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
                    ? share(s, chance, subplan.shares().amountFor(effect))
                    : new Layer(
                        s,
                        chance,
                        savedByRecovery(subplan, problem.effects().get(effect)),
                        BigDecimal.ONE));
      }
      SparseRow prevents = subplan.prevents();
      for (int i = 0; i < prevents.size(); i++) {
        preventions.get(prevents.index(i)).add(share(s, chance, prevents.amount(i)));
      }
    }
    Comparator<Layer> fallingSaving = Comparator.comparing(Layer::saving).reversed();
    byEffect =
        protections.stream().map(list -> list.stream().sorted(fallingSaving).toList()).toList();
    byDisaster = preventions.stream().map(List::copyOf).toList();
    routes = findRoutes();
  }

  /** The effect's exposures, with the problem's estimates as they now are. */
  List<Exposure> exposures(int effect, Problem estimated) {
    BigDecimal ownRate = estimated.effects().get(effect).likelihood();
    Impact impact = impactOf(estimated.effects().get(effect), estimated);
    BigDecimal mean = impact.mean();
    List<Exposure> exposures = new ArrayList<>();
    for (Route route : routes.get(effect)) {
      BigDecimal rate =
          ownRate != null
              ? ownRate
              : route.causes().dot(i -> estimated.disasters().get(i).likelihood());
      exposures.add(
          new Exposure(
              effect,
              route.disaster(),
              rate.multiply(mean),
              route.layers(),
              ofEffect(effect),
              route.causes(),
              rate,
              impact));
    }
    return List.copyOf(exposures);
  }

  private static Impact impactOf(Effect effect, Problem problem) {
    return effect.impact() != null
        ? effect.impact()
        : Impact.of(effect.functions().dot(k -> problem.functions().get(k).importance()));
  }

  /** For each effect, a route for each cause that can be prevented, and last one for the others. */
  private List<List<Route>> findRoutes() {
    List<List<Route>> all = lists(byEffect.size());
    List<SparseRow.Builder> others = Stream.generate(SparseRow::builder).limit(all.size()).toList();
    for (int i = 0; i < byDisaster.size(); i++) {
      SparseRow caused = problem.disasters().get(i).effects();
      for (int k = 0; k < caused.size(); k++) {
        int effect = caused.index(k);
        double chance = caused.amount(k).doubleValue();
        if (problem.effects().get(effect).likelihood() != null) {
          continue;
        }
        if (ofDisaster(i).isEmpty()) {
          others.get(effect).put(i, chance);
        } else {
          List<Layer> both =
              Stream.concat(ofDisaster(i).stream(), ofEffect(effect).stream()).toList();
          all.get(effect).add(new Route(i, SparseRow.builder().put(i, chance).build(), both));
        }
      }
    }
    for (int effect = 0; effect < all.size(); effect++) {
      all.get(effect).add(new Route(null, others.get(effect).build(), ofEffect(effect)));
    }
    return all;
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

  private static Layer share(int subplan, BigDecimal works, BigDecimal share) {
    return new Layer(subplan, works.multiply(share), BigDecimal.ONE, share);
  }

  private static <T> List<List<T>> lists(int count) {
    return Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
  }
}
