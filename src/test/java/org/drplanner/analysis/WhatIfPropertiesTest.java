package org.drplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.drplanner.model.Assessment;
import org.drplanner.model.Estimate;
import org.drplanner.model.Goal;
import org.drplanner.model.Impact;
import org.drplanner.model.Numbers;
import org.drplanner.model.Plan;
import org.drplanner.model.Problem;
import org.drplanner.model.ProblemBuilder;
import org.drplanner.model.Rule;
import org.drplanner.model.Scenario;
import org.drplanner.model.Settings;
import org.drplanner.model.Valuation;
import org.drplanner.solver.Deadline;
import org.drplanner.testing.BruteForce;
import org.drplanner.testing.RandomProblems;
import org.drplanner.testing.Reference;
import org.drplanner.testing.Seeds;
import org.junit.jupiter.api.Test;

/** Ranges, firmness and scenarios against trying every subset. */
class WhatIfPropertiesTest {

  @Test
  void thePlanIsBestJustInsideEachEndAndTheNamedPlanTakesOverJustOutside() {
    int ends = 0;
    for (Problem problem :
        problems(Seeds.share(200)).map(WhatIfPropertiesTest::withoutError).toList()) {
      Report report = Analyst.analyse(problem, Options.DEFAULT);
      if (report.plan() == null) {
        assertThat(report.whatIfs().ranges()).isEmpty();
        continue;
      }
      List<Assessment> allowed = new BruteForce(report.valuation()).allowedWaiving(List.of());
      assertThat(report.whatIfs().ranges().stream().map(EstimateRange::estimate))
          .containsExactlyElementsOf(Estimate.figuresOf(problem).keySet());
      for (EstimateRange range : report.whatIfs().ranges()) {
        assertThat(range.proven()).isTrue();
        ends += judgeEnd(report, allowed, range, -1) + judgeEnd(report, allowed, range, 1);
      }
    }
    assertThat(ends).isGreaterThan(Seeds.share(200));
  }

  @Test
  void firmnessCountsEachDrawsBestPlan() {
    int shaky = 0;
    for (Problem problem : problems(Seeds.all(12)).toList()) {
      Report report = Analyst.analyse(problem, Options.DEFAULT);
      Firmness firmness = report.whatIfs().firmness();
      if (report.plan() != null) {
        judgeFirmness(report.valuation(), report.plan(), firmness);
        shaky += firmness.timesBest() < firmness.draws() ? 1 : 0;
      }
    }
    assertThat(shaky).isGreaterThan(1);
  }

  @Test
  void aPlanThatIsNotTheBestHasFirmnessButNoRanges() {
    Valuation valuation = new Valuation(closeRace(2));
    CheckedSolver solver = new CheckedSolver(valuation);
    Assessment poor = solver.check(Plan.of(0));
    Answer answer = new Answer(Status.FEASIBLE, poor, null, Duration.ZERO);

    WhatIfs whatIfs;
    try (Workers workers = new Workers(2)) {
      whatIfs =
          new WhatIfStudies(solver, Deadline.NONE, () -> false, new Reporter(ProgressListener.NONE))
              .run(Options.DEFAULT, answer, List.of(), workers);
    }

    judgeFirmness(valuation, poor, whatIfs.firmness());
    assertThat(whatIfs.firmness().timesBest()).isZero();
    assertThat(whatIfs.ranges()).isEmpty();
    assertThat(whatIfs.complete()).isTrue();
  }

  @Test
  void eachScenarioGetsItsOwnBestPlanAndJudgesTheRecommendedOne() {
    List<Status> seen = new ArrayList<>();
    for (long seed = 0; seed < Seeds.share(40); seed++) {
      Problem base = withoutError(RandomProblems.layered(seed, 7));
      List<Scenario> scenarios =
          List.of(
              new Scenario("Poor", base.withSettings(base.settings().withBudget(BigDecimal.ZERO))),
              new Scenario("All different", RandomProblems.layered(-1 - seed, 7)));
      Report report = Analyst.analyse(base, new Options(Method.EXACT, false, null, scenarios));

      assertThat(report.whatIfs().scenarios()).hasSize(2);
      for (int i = 0; i < scenarios.size(); i++) {
        judgeScenario(report, scenarios.get(i), report.whatIfs().scenarios().get(i));
        seen.add(report.whatIfs().scenarios().get(i).status());
      }
    }
    assertThat(seen).containsOnly(Status.OPTIMAL, Status.INFEASIBLE);
  }

  @Test
  void theFiguresAreTheSameOnAnyNumberOfThreads() {
    for (Problem problem : problems(Seeds.share(3)).toList()) {
      assertThat(onThreads(problem, 5)).isEqualTo(onThreads(problem, 1));
    }
  }

  private static WhatIfs onThreads(Problem problem, int threads) {
    return Analyst.analyse(problem, Options.DEFAULT, () -> false, ProgressListener.NONE, threads)
        .whatIfs();
  }

  /** Problems of both formats that have ranges and firmness. */
  private static Stream<Problem> problems(int count) {
    return LongStream.iterate(0, seed -> seed + 1)
        .mapToObj(
            seed ->
                switch ((int) (seed % 4)) {
                  case 0 -> RandomProblems.layered(seed);
                  case 1 -> RandomProblems.small(seed);
                  default -> closeRace(seed);
                })
        .filter(problem -> problem.settings().goal() != Goal.LOWEST_COST)
        .filter(problem -> problem.subplans().size() <= 10)
        .filter(problem -> problem.subplans().stream().allMatch(s -> s.value() == null))
        .limit(count);
  }

  /** Few rules and a tight budget, so that many plans are nearly as good as the best. */
  private static Problem closeRace(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean layered = random.nextBoolean();
    ProblemBuilder builder = new ProblemBuilder();
    for (int j = 0; j < 5; j++) {
      builder.function("F" + j, 100 * random.nextInt(5), null);
      builder.effect("E" + j, false, Map.of("F" + j, 1.0));
      if (layered && random.nextInt(3) == 0) {
        builder.withFigures(random.nextInt(4) / 2.0, Impact.of(Numbers.of(300)), null, null);
      }
    }
    for (int i = 0; i < 4; i++) {
      builder.disaster("D" + i, random.nextInt(5) / 4.0, Map.of("E" + i, 1.0, "E" + (i + 1), 0.5));
    }
    for (int s = 0; s < 8; s++) {
      var subplan =
          builder
              .subplan("S" + s, random.nextInt(6, 11) / 10.0, "E" + s % 5)
              .implementationCost(20 * random.nextInt(3, 9));
      if (layered) {
        subplan.cuts("E" + (s + 2) % 5, 0.3).prevents("D" + random.nextInt(4), 0.2);
      }
    }
    return builder.build(
        Settings.of(Numbers.of(300), BigDecimal.ZERO).toBuilder()
            .allowOverlap(layered)
            .weightValueByReliability(layered || random.nextBoolean())
            .lossesAreMoney(layered)
            .goal(layered && random.nextBoolean() ? Goal.BEST_RETURN : Goal.MOST_PROTECTION)
            .estimateError(Numbers.of(random.nextBoolean() ? 0.3 : 1))
            .build());
  }

  /** Spares a test the 200 solves for firmness. */
  static Problem withoutError(Problem problem) {
    return problem.withSettings(
        problem.settings().toBuilder().estimateError(BigDecimal.ZERO).build());
  }

  /** Returns how many ends there are: 0 or 1. */
  private static int judgeEnd(
      Report report, List<Assessment> allowed, EstimateRange range, int direction) {
    EstimateRange.End end = direction < 0 ? range.low() : range.high();
    double now = range.figure().doubleValue();
    double far = direction < 0 ? 0 : now == 0 ? 1e12 : now * 1e5;
    double at = end == null ? far : end.figure().doubleValue();
    double inside = end == null ? at : at - direction * Math.min(at * 1e-6, Math.abs(at - now));
    Scores scores = new Scores(report.problem(), Map.of(range.estimate(), Numbers.of(inside)));
    assertThat(scores.of(report.plan()))
        .as("inside %s of %s", range, report.problem())
        .isGreaterThanOrEqualTo(scores.best(allowed) - 1e-7 * scores.size(allowed));
    if (end == null) {
      return 0;
    }
    double outside = at == 0 ? 1e-4 : at * (1 + direction * 1e-4);
    Scores past = new Scores(report.problem(), Map.of(range.estimate(), Numbers.of(outside)));
    List<Integer> subplans = new ArrayList<>(report.plan().plan().subplans());
    subplans.removeAll(end.leaving());
    subplans.addAll(end.entering());
    Assessment next =
        allowed.stream().filter(a -> a.plan().equals(new Plan(subplans))).findAny().orElseThrow();
    assertThat(past.of(next))
        .as("outside %s of %s", range, report.problem())
        .isGreaterThan(past.of(report.plan()));
    assertThat(allowed)
        .as("a cheaper twin outside %s", range)
        .noneMatch(
            twin ->
                past.of(twin) == past.of(next)
                    && next.cost().subtract(twin.cost()).compareTo(Numbers.MONEY_TOLERANCE) > 0);
    return 1;
  }

  private static void judgeFirmness(
      Valuation valuation, Assessment recommended, Firmness firmness) {
    Problem problem = valuation.problem();
    List<Assessment> allowed = new BruteForce(valuation).allowedWaiving(List.of());
    Draws draws = new Draws(problem);
    List<Double> shortfalls = new ArrayList<>();
    int[] possible = new int[problem.subplans().size()];
    int[] certain = new int[possible.length];
    for (int draw = 0; draw < Firmness.DRAWS; draw++) {
      Scores scores = new Scores(problem, draws.next());
      double best = scores.best(allowed);
      double tie = 1e-9 * scores.size(allowed);
      List<Assessment> tied = allowed.stream().filter(a -> scores.of(a) >= best - tie).toList();
      BigDecimal least = tied.stream().map(Assessment::cost).min(BigDecimal::compareTo).get();
      List<Assessment> winners =
          tied.stream().filter(plan -> Numbers.sameCost(plan.cost(), least)).toList();
      for (int s = 0; s < possible.length; s++) {
        int subplan = s;
        possible[s] += winners.stream().anyMatch(plan -> plan.plan().contains(subplan)) ? 1 : 0;
        certain[s] += winners.stream().allMatch(plan -> plan.plan().contains(subplan)) ? 1 : 0;
      }
      double gap = best - scores.of(recommended);
      shortfalls.add(gap <= tie ? 0 : best == 0 ? 1 : gap / Math.abs(best));
    }

    assertThat(firmness.draws()).isEqualTo(Firmness.DRAWS);
    for (int s = 0; s < possible.length; s++) {
      assertThat(firmness.timesChosen().get(s)).isBetween(certain[s], possible[s]);
    }
    assertThat(firmness.timesBest()).isEqualTo(shortfalls.stream().filter(gap -> gap == 0).count());
    assertThat(firmness.meanShortfall())
        .isCloseTo(
            shortfalls.stream().mapToDouble(gap -> gap).average().orElseThrow(), within(1e-6));
    assertThat(firmness.worstShortfall())
        .isCloseTo(shortfalls.stream().max(Comparator.naturalOrder()).orElseThrow(), within(1e-6));
  }

  private static void judgeScenario(Report report, Scenario scenario, ScenarioResult result) {
    BruteForce every = new BruteForce(new Valuation(scenario.problem()));
    Optional<Assessment> best = every.best();
    assertThat(result.name()).isEqualTo(scenario.name());
    assertThat(result.status()).isEqualTo(best.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
    if (best.isPresent()) {
      assertThat(Numbers.sameValue(result.best().value(), best.get().value())).isTrue();
      assertThat(Numbers.sameCost(result.best().cost(), best.get().cost())).isTrue();
    } else {
      List<Rule> others = new ArrayList<>(scenario.problem().statedRules());
      others.removeAll(result.conflict().rules());
      assertThat(every.allowedWaiving(others)).isEmpty();
    }
    if (report.plan() == null) {
      assertThat(result.recommended()).isNull();
    } else {
      Reference reference = new Reference(scenario.problem());
      List<Integer> plan = report.plan().plan().subplans();
      assertThat(result.recommended().cost()).isEqualByComparingTo(reference.cost(plan));
      assertThat(result.recommended().brokenRules())
          .containsExactlyInAnyOrderElementsOf(reference.broken(plan));
    }
  }

  /** The goal's first figure under other estimates, by the tests' own reference. */
  private static final class Scores {
    private final Reference reference;
    private final boolean net;
    private final Map<Plan, Double> benefits = new HashMap<>();

    Scores(Problem problem, Map<Estimate, BigDecimal> figures) {
      reference = new Reference(problem.withEstimates(figures));
      net = problem.settings().goal() == Goal.BEST_RETURN;
    }

    double of(Assessment plan) {
      return benefit(plan) - (net ? plan.cost().doubleValue() : 0);
    }

    double best(List<Assessment> plans) {
      return most(plans, this::of);
    }

    double size(List<Assessment> plans) {
      return most(plans, this::benefit);
    }

    private double benefit(Assessment plan) {
      return benefits.computeIfAbsent(
          plan.plan(),
          chosen -> reference.value(chosen.subplans()) * (net ? reference.yearsOfBenefit() : 1));
    }

    private static double most(List<Assessment> plans, ToDoubleFunction<Assessment> figure) {
      return plans.stream().mapToDouble(figure).max().orElseThrow();
    }
  }
}
