package org.drplanner.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.drplanner.model.Assessment;
import org.drplanner.model.Numbers;
import org.drplanner.model.Plan;
import org.drplanner.model.PlanChecker;
import org.drplanner.model.Problem;
import org.drplanner.model.Valuation;
import org.drplanner.solver.search.Tactics;
import org.drplanner.testing.BruteForce;
import org.drplanner.testing.RandomProblems;
import org.drplanner.testing.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SolverPropertyTest {

  @ParameterizedTest
  @EnumSource(names = {"NO_BOUND", "PLAIN", "FULL"})
  void findsTheBestPlanThatBruteForceFinds(Tactics tactics) {
    for (int seed = 0; seed < Seeds.share(3000); seed++) {
      Valuation valuation = new Valuation(RandomProblems.small(seed));
      assertBest(seed, valuation, new BruteForce(valuation).best(), tactics);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"NO_BOUND", "PLAIN", "FULL"})
  void findsTheBestLayeredPlanForEachGoal(Tactics tactics) {
    for (int seed = 0; seed < Seeds.share(600); seed++) {
      Valuation valuation = new Valuation(RandomProblems.layered(seed));
      assertBest(seed, valuation, new BruteForce(valuation).best(), tactics);
    }
  }

  @Test
  void findsTheBestPlanWhenHugeAndTinyFiguresMeet() {
    for (int seed = 0; seed < Seeds.share(1500); seed++) {
      Valuation valuation = new Valuation(RandomProblems.wild(seed));
      assertBest(seed, valuation, new BruteForce(valuation).best(), Tactics.FULL);
    }
  }

  @Test
  void findsTheSamePlanWithTheBoundSwitchedOff() {
    for (int seed = 0; seed < Seeds.share(1000); seed++) {
      assertSameAs(Tactics.NO_BOUND, seed, RandomProblems.withSubplans(seed, 14 + seed % 12));
    }
  }

  @Test
  void findsTheSamePlanWithoutCutsRestartsAndHeuristics() {
    for (int seed = 0; seed < Seeds.share(150); seed++) {
      assertSameAs(Tactics.PLAIN, seed, RandomProblems.withSubplans(seed, 42 + seed % 20));
    }
    // Fewer seeds, since one in fifty piles up so many layers that a proof can take a minute.
    for (int seed = 0; seed < Seeds.share(80); seed++) {
      assertSameAs(Tactics.PLAIN, seed, RandomProblems.layered(seed, 20 + seed % 30));
    }
  }

  @Test
  void answersAnyQueryAsBruteForceDoes() {
    for (int seed = 0; seed < Seeds.share(3000); seed++) {
      Valuation valuation =
          new Valuation(seed % 2 == 0 ? RandomProblems.small(seed) : RandomProblems.layered(seed));
      List<Assessment> plans = new BruteForce(valuation).plans();
      Query query = randomQuery(new SplittableRandom(seed), valuation, plans);
      List<Assessment> fitting =
          plans.stream().filter(plan -> fits(valuation, plan, query)).toList();

      Outcome outcome = new Solver(valuation).solve(query);

      assertThat(outcome.status())
          .as("seed %d", seed)
          .isEqualTo(fitting.isEmpty() ? Outcome.Status.INFEASIBLE : Outcome.Status.OPTIMAL);
      if (!fitting.isEmpty()) {
        for (Measure measure : query.objectives()) {
          fitting = bestIn(valuation, measure, fitting);
        }
        assertThat(fitting)
            .as("seed %d", seed)
            .extracting(Assessment::plan)
            .contains(outcome.plan());
      }
    }
  }

  @Test
  void givesAnAllowedPlanAndTrueBoundsWhereverItIsStopped() {
    int cutShort = 0;
    for (int seed = 0; seed < Seeds.share(400); seed++) {
      Valuation valuation = new Valuation(RandomProblems.withSubplans(seed, 20 + seed % 40));
      Plan best = solve(valuation, Tactics.FULL).plan();
      int[] looksLeft = {new SplittableRandom(seed).nextInt(1 + seed % 60)};
      List<BigDecimal> bounds = new ArrayList<>();

      Outcome outcome =
          new Solver(valuation)
              .solve(
                  Query.bestPlan(Deadline.NONE.orWhen(() -> looksLeft[0]-- <= 0)),
                  (figure, bound) -> bounds.add(bound));

      if (best == null) {
        assertThat(outcome.plan()).as("seed %d", seed).isNull();
        continue;
      }
      Assessment optimum = PlanChecker.check(valuation, best);
      bounds.add(outcome.bound());
      assertThat(bounds)
          .as("seed %d", seed)
          .allMatch(
              bound ->
                  bound.compareTo(optimum.value()) >= 0
                      || Numbers.sameValue(bound, optimum.value()));
      assertThat(outcome.status()).isNotEqualTo(Outcome.Status.INFEASIBLE);
      if (outcome.proven()) {
        assertThat(outcome.plan()).as("seed %d", seed).isEqualTo(best);
      } else if (outcome.plan() != null) {
        assertThat(PlanChecker.check(valuation, outcome.plan()).brokenRules()).isEmpty();
        cutShort++;
      }
    }
    assertThat(cutShort).isGreaterThan(Seeds.share(50));
  }

  private static void assertSameAs(Tactics simpler, int seed, Problem problem) {
    Valuation valuation = new Valuation(problem);
    Optional<Plan> plan = Optional.ofNullable(solve(valuation, simpler).plan());
    assertBest(
        seed, valuation, plan.map(found -> PlanChecker.check(valuation, found)), Tactics.FULL);
  }

  private static Outcome solve(Valuation valuation, Tactics tactics) {
    Query query = Query.bestFor(valuation.problem().settings().goal(), Deadline.NONE);
    Outcome outcome = new Solver(valuation).solve(query, SearchListener.NONE, tactics);
    assertThat(outcome.proven()).isTrue();
    return outcome;
  }

  private static void assertBest(
      int seed, Valuation valuation, Optional<Assessment> best, Tactics tactics) {
    Outcome outcome = solve(valuation, tactics);
    assertThat(outcome.plan() != null).as("seed %d has a plan", seed).isEqualTo(best.isPresent());
    if (best.isPresent()) {
      Assessment found = PlanChecker.check(valuation, outcome.plan());
      String both = "seed " + seed + ": " + found + " against " + best.get();
      assertThat(found.brokenRules()).as(both).isEmpty();
      assertThat(Numbers.sameValue(found.value(), best.get().value())).as(both).isTrue();
      assertThat(Numbers.sameCost(found.cost(), best.get().cost())).as(both).isTrue();
      Measure first =
          Query.bestFor(valuation.problem().settings().goal(), Deadline.NONE).objectives().get(0);
      assertThat(outcome.bound())
          .as(both)
          .isCloseTo(figure(valuation, first, found), within(tolerance(valuation, first, found)));
    }
  }

  private static Query randomQuery(
      SplittableRandom random, Valuation valuation, List<Assessment> plans) {
    Measure[] measures = Measure.values();
    Measure[] objectives =
        random
            .ints(random.nextInt(4), 0, measures.length)
            .distinct()
            .mapToObj(i -> measures[i])
            .toArray(Measure[]::new);
    Assessment some = plans.get(random.nextInt(plans.size()));
    Measure capped = measures[random.nextInt(measures.length)];
    Problem problem = valuation.problem();
    Query query =
        Query.optimising(Deadline.NONE, objectives)
            .waiving(some.brokenRules().stream().filter(rule -> random.nextInt(4) > 0).toList())
            .forcingIn(maybeOne(random, problem.subplans().size()))
            .forcingOut(maybeOne(random, problem.subplans().size()))
            .covering(maybeOne(random, problem.effects().size()))
            .startingFrom(List.of(plans.get(random.nextInt(plans.size())).plan()));
    return random.nextBoolean() ? query : query.capping(capped, figure(valuation, capped, some));
  }

  private static List<Integer> maybeOne(SplittableRandom random, int among) {
    return random.nextInt(4) == 0 ? List.of(random.nextInt(among)) : List.of();
  }

  private static boolean fits(Valuation valuation, Assessment plan, Query query) {
    return query.waived().containsAll(plan.brokenRules())
        && plan.plan().subplans().containsAll(query.forcedIn())
        && Collections.disjoint(plan.plan().subplans(), query.forcedOut())
        && plan.coveredEffects().containsAll(query.covered())
        && query.caps().entrySet().stream()
            .allMatch(
                cap ->
                    cap.getKey()
                            .signed(figure(valuation, cap.getKey(), plan).subtract(cap.getValue()))
                            .signum()
                        <= 0);
  }

  private static List<Assessment> bestIn(
      Valuation valuation, Measure measure, List<Assessment> plans) {
    Function<Assessment, BigDecimal> signed =
        plan -> measure.signed(figure(valuation, measure, plan));
    Assessment best = plans.stream().min(Comparator.comparing(signed)).orElseThrow();
    BigDecimal worstTie = signed.apply(best).add(tolerance(valuation, measure, best));
    return plans.stream().filter(plan -> signed.apply(plan).compareTo(worstTie) <= 0).toList();
  }

  private static BigDecimal tolerance(Valuation valuation, Measure measure, Assessment plan) {
    return measure.tolerance(
        measure == Measure.NET_BENEFIT
            ? plan.value().multiply(valuation.annuity())
            : figure(valuation, measure, plan));
  }

  private static BigDecimal figure(Valuation valuation, Measure measure, Assessment plan) {
    return switch (measure) {
      case VALUE -> plan.value();
      case COST -> plan.cost();
      case COST_WITHOUT_TESTING -> plan.costWithoutTesting();
      case TEST_COST -> plan.testCost();
      case NET_BENEFIT -> valuation.netBenefit(plan);
      case CAPITAL_COST -> valuation.capitalCost(plan);
      case TEST_HOURS -> plan.testHours();
      case EFFECTS_COVERED -> BigDecimal.valueOf(plan.coveredEffects().size());
      case RELIABILITY_SURPLUS ->
          plan.plan().subplans().stream()
              .map(
                  s ->
                      valuation
                          .reliability(s)
                          .subtract(valuation.problem().settings().reliabilityFloor()))
              .reduce(BigDecimal.ZERO, BigDecimal::add);
    };
  }
}
