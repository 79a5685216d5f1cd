package org.drplanner.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.drplanner.model.Problem;
import org.drplanner.model.ProblemBuilder;

/**
 * Seeded problems in the shape of the paper's large city, at any size: four subplans to an effect,
 * values that follow from the effects and so often tie, and half the resources in whole units.
 */
public final class CityProblems {
  private static final int FUNCTIONS = 8;
  private static final int DISASTERS = 6;

  private final SplittableRandom random;
  private final ProblemBuilder builder = new ProblemBuilder();

  private CityProblems(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Each subplan uses from one to {@code mostUses} resources. */
  public static Problem of(long seed, int subplans, int resources, int mostUses) {
    return new CityProblems(seed).build(subplans, resources, mostUses, false);
  }

  /** With a third of the resources reusable, and some of those on hand. */
  public static Problem withStock(long seed, int subplans, int resources, int mostUses) {
    return new CityProblems(seed).build(subplans, resources, mostUses, true);
  }

  private Problem build(int subplans, int resources, int mostUses, boolean stock) {
    int effects = subplans / 4;
    addThreats(effects);
    for (int r = 0; r < resources; r++) {
      ProblemBuilder.ResourceDraft resource =
          builder.resource("R" + r, random.nextInt(2_000_000, 10_000_000) / 100.0);
      if (random.nextBoolean()) {
        resource.wholeUnits();
      }
      if (stock && random.nextInt(3) == 0) {
        resource.reusable().onHand(random.nextInt(3) == 0 ? 1 : 0);
      }
    }
    for (int s = 0; s < subplans; s++) {
      List<String> covers = new ArrayList<>(List.of("E" + s % effects));
      covers.addAll(some("E", effects, random.nextInt(4) > 0 ? 0 : random.nextInt(3) > 0 ? 1 : 2));
      ProblemBuilder.SubplanDraft subplan =
          builder.subplan("S" + s, random.nextInt(70, 100) / 100.0, covers.toArray(String[]::new));
      for (String resource : some("R", resources, random.nextInt(1, mostUses + 1))) {
        subplan.uses(resource, random.nextInt(25, 201) / 100.0);
      }
    }
    for (int q = 0; q < subplans / 10; q++) {
      builder.exclusion(
          "Group " + q, some("S", subplans, random.nextInt(2, 5)).toArray(String[]::new));
    }
    double typicalCost = 60_000 * 1.125 * (1 + mostUses) / 2;
    return builder.build(Math.rint(effects * typicalCost * random.nextDouble(18, 28)) / 100, 0.87);
  }

  private void addThreats(int effects) {
    for (int k = 0; k < FUNCTIONS; k++) {
      builder.function("F" + k, random.nextInt(1, 11), null);
    }
    for (int j = 0; j < effects; j++) {
      Map<String, Double> hit = new HashMap<>();
      some("F", FUNCTIONS, random.nextInt(2, 6))
          .forEach(name -> hit.put(name, random.nextInt(3, 11) / 10.0));
      builder.effect("E" + j, false, hit);
    }
    for (int i = 0; i < DISASTERS; i++) {
      Map<String, Double> caused = new HashMap<>();
      some("E", effects, effects * 2 / 5)
          .forEach(name -> caused.put(name, random.nextInt(2, 13) / 20.0));
      builder.disaster("D" + i, 1, caused);
    }
  }

  private List<String> some(String prefix, int among, int count) {
    return random.ints(0, among).distinct().limit(count).mapToObj(i -> prefix + i).toList();
  }
}
