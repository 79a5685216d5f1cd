package org.drplanner.experiment;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.drplanner.model.Problem;
import org.drplanner.model.ProblemBuilder;
import org.drplanner.model.ProblemBuilder.ResourceDraft;
import org.drplanner.model.ProblemBuilder.SubplanDraft;

/**
 * One row of the paper's Table 2, which draws random problems by its Table 1. That table is silent
 * on three things: we take reliabilities from 0.72 to 0.99, a floor of 0.85, and every second
 * resource in whole units.
 *
 * @param mostPerSubplan each subplan uses from one to this many resources
 */
public record PaperProblem(int number, int effects, int resources, int mostPerSubplan) {
  /** The twelve problems, in the paper's order. */
  public static final List<PaperProblem> TABLE_2 = table2();

  private static final int MOST_SUBPLANS_PER_EFFECT = 5;
  private static final double RELIABILITY_FLOOR = 0.85;

  /** The same seed gives the same problem on every Java, since {@link Random} is specified. */
  public Problem generate(long seed) {
    // Random's first draws hardly differ between neighbouring seeds, so spread them.
    Random random = new Random((seed * TABLE_2.size() + number) * 0x9E3779B97F4A7C15L);
    ProblemBuilder problem = new ProblemBuilder();
    int[] centsPerUnit = addResources(problem, random);
    long cheapestCover = 0;
    for (int effect = 1; effect <= effects; effect++) {
      problem.effect("Effect " + effect);
      long cheapest = Long.MAX_VALUE;
      int subplans = between(random, 1, MOST_SUBPLANS_PER_EFFECT);
      for (int i = 0; i < subplans; i++) {
        String name = "Subplan " + effect + (char) ('a' + i);
        SubplanDraft subplan =
            problem
                .subplan(name, between(random, 72, 99) / 100.0, "Effect " + effect)
                .value(between(random, 10_00, 50_00) / 100.0);
        cheapest = Math.min(cheapest, addUses(subplan, centsPerUnit, random));
      }
      cheapestCover += cheapest;
    }
    BigDecimal share = BigDecimal.valueOf(between(random, 5500, 7500), 4);
    BigDecimal budget = BigDecimal.valueOf(cheapestCover, 4).multiply(share);
    return problem.build(budget.setScale(2, RoundingMode.HALF_UP).doubleValue(), RELIABILITY_FLOOR);
  }

  private int[] addResources(ProblemBuilder problem, Random random) {
    int[] centsPerUnit = new int[resources];
    for (int resource = 0; resource < resources; resource++) {
      centsPerUnit[resource] = between(random, 50_00, 250_00);
      ResourceDraft draft = problem.resource(nameOf(resource), centsPerUnit[resource] / 100.0);
      if (comesInWholeUnits(resource)) {
        draft.wholeUnits();
      }
    }
    return centsPerUnit;
  }

  /** Returns what the subplan costs when chosen alone, in hundredths of a cent. */
  private long addUses(SubplanDraft subplan, int[] centsPerUnit, Random random) {
    long cost = 0;
    List<Integer> used = new ArrayList<>();
    int count = between(random, 1, mostPerSubplan);
    while (used.size() < count) {
      int resource = random.nextInt(resources);
      if (!used.contains(resource)) {
        used.add(resource);
        int hundredths = between(random, 25, 200);
        subplan.uses(nameOf(resource), hundredths / 100.0);
        long bought = comesInWholeUnits(resource) ? (hundredths + 99) / 100 * 100L : hundredths;
        cost += bought * centsPerUnit[resource];
      }
    }
    return cost;
  }

  private static boolean comesInWholeUnits(int resource) {
    return resource % 2 == 1;
  }

  private static String nameOf(int resource) {
    return "Resource " + (resource + 1);
  }

  private static int between(Random random, int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  private static List<PaperProblem> table2() {
    List<PaperProblem> rows = new ArrayList<>();
    for (int effects : List.of(5, 10, 15)) {
      for (int resources : List.of(25, 50)) {
        for (int mostPerSubplan : List.of(5, 10)) {
          rows.add(new PaperProblem(rows.size() + 1, effects, resources, mostPerSubplan));
        }
      }
    }
    return List.copyOf(rows);
  }
}
