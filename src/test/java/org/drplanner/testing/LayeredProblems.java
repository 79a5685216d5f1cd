package org.drplanner.testing;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drplanner.model.Goal;
import org.drplanner.model.Numbers;
import org.drplanner.model.Problem;
import org.drplanner.model.ProblemBuilder;
import org.drplanner.model.Settings;

/**
 * Seeded layered problems at any size: overlapping shares and recoveries, some prevention and
 * prerequisites, and resources of which a third are reusable and half come in whole units. Under
 * Lowest cost every effect has a Minimum protection, and under the other goals a few do.
 */
public final class LayeredProblems {
  private static final int FUNCTIONS = 8;
  private static final int DISASTERS = 6;
  private static final double[] LIKELIHOODS = {0.02, 0.05, 0.1, 0.2, 0.5};
  private static final double[] RECOVERY_HOURS = {2, 4, 8, 12, 24, 36};

  private final SplittableRandom random;
  private final ProblemBuilder builder = new ProblemBuilder();
  private final int effects;
  private final int resources;

  private LayeredProblems(long seed, int effects, int resources) {
    random = new SplittableRandom(seed);
    this.effects = effects;
    this.resources = resources;
  }

  public static Problem of(long seed, int effects, int subplans, int resources, Goal goal) {
    return new LayeredProblems(seed, effects, resources).build(subplans, goal);
  }

  private Problem build(int subplans, Goal goal) {
    addThreats(goal == Goal.LOWEST_COST ? 1 : 0.1);
    for (int r = 0; r < resources; r++) {
      ProblemBuilder.ResourceDraft resource =
          builder.resource("R" + r, random.nextInt(200_000, 1_000_000) / 100.0);
      if (random.nextBoolean()) {
        resource.wholeUnits();
      }
      if (random.nextInt(3) == 0) {
        resource.reusable();
      }
    }
    for (int s = 0; s < subplans; s++) {
      addSubplan(s);
    }
    for (int q = 0; q < subplans / 14; q++) {
      builder.exclusion(
          "Group " + q, some("S", subplans, random.nextInt(2, 4)).toArray(String[]::new));
    }
    double typicalCost = resources == 0 ? 13_000 : 30_000;
    double budget = Math.rint(subplans * typicalCost * random.nextDouble(0.2, 0.28));
    return builder.build(
        Settings.of(goal == Goal.LOWEST_COST ? null : Numbers.of(budget), BigDecimal.ZERO)
            .toBuilder()
            .allowOverlap(true)
            .weightValueByReliability(true)
            .lossesAreMoney(true)
            .years(3)
            .discountRate(Numbers.of(0.05))
            .goal(goal)
            .build());
  }

  private void addSubplan(int index) {
    List<String> covered = some("E", effects, Math.min(effects, random.nextInt(3)));
    Map<Boolean, List<String>> byRecovery =
        Stream.concat(Stream.of("E" + index % effects), covered.stream())
            .distinct()
            .collect(Collectors.partitioningBy(effect -> random.nextInt(5) < 2));
    List<String> recovered = byRecovery.get(true);
    ProblemBuilder.SubplanDraft subplan =
        builder
            .subplan("S" + index, random.nextInt(70, 100) / 100.0, recovered.toArray(String[]::new))
            .implementationCost(100 * random.nextInt(20, 200));
    byRecovery.get(false).forEach(effect -> subplan.cuts(effect, random.nextInt(4, 19) / 20.0));
    if (!recovered.isEmpty()) {
      subplan.rtoHours(RECOVERY_HOURS[random.nextInt(RECOVERY_HOURS.length)]);
    }
    if (random.nextInt(8) == 0) {
      subplan.prevents("D" + random.nextInt(DISASTERS), random.nextInt(4, 15) / 20.0);
    }
    if (index > 0 && random.nextInt(6) == 0) {
      subplan.needs("S" + random.nextInt(index));
    }
    if (random.nextInt(4) == 0) {
      subplan.yearlyCost(100 * random.nextInt(5, 60));
    }
    for (String resource : some("R", resources, Math.min(resources, random.nextInt(1, 5)))) {
      subplan.uses(resource, random.nextInt(25, 201) / 100.0);
    }
  }

  private void addThreats(double shareWithMinimum) {
    for (int k = 0; k < FUNCTIONS; k++) {
      builder.function("F" + k, 10_000 * random.nextInt(5, 41), null);
    }
    for (int j = 0; j < effects; j++) {
      Map<String, Double> hit = new HashMap<>();
      some("F", FUNCTIONS, 3).forEach(name -> hit.put(name, random.nextInt(2, 11) / 10.0));
      Double minimum = random.nextDouble() < shareWithMinimum ? random.nextInt(8, 16) / 20.0 : null;
      builder
          .effect("E" + j, false, hit)
          .withFigures(null, null, 24.0 * random.nextInt(2, 6), minimum);
    }
    for (int i = 0; i < DISASTERS; i++) {
      Map<String, Double> caused = new HashMap<>();
      some("E", effects, effects / 2)
          .forEach(name -> caused.put(name, random.nextInt(2, 17) / 20.0));
      builder.disaster("D" + i, LIKELIHOODS[random.nextInt(LIKELIHOODS.length)], caused);
    }
  }

  private List<String> some(String prefix, int among, int count) {
    return random
        .ints(0, Math.max(1, among))
        .distinct()
        .limit(count)
        .mapToObj(i -> prefix + i)
        .toList();
  }
}
