package org.drplanner.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.drplanner.model.Assessment;
import org.drplanner.model.Plan;
import org.drplanner.model.Valuation;
import org.drplanner.solver.program.Fixings;
import org.drplanner.solver.program.IntegerProgram;
import org.drplanner.solver.program.Reduction;
import org.drplanner.solver.program.Row;
import org.drplanner.solver.program.Selection;
import org.drplanner.solver.search.SearchParts;
import org.drplanner.testing.BruteForce;
import org.drplanner.testing.RandomProblems;
import org.junit.jupiter.api.Test;

/** Scaling, folding and cutting must keep every allowed plan, and never overstate its cost. */
class ReductionPropertyTest {
  @Test
  void noRowOrCutExcludesAnAllowedPlan() {
    int cutsTested = 0;
    for (int seed = 0; seed < 2000; seed++) {
      Valuation valuation = new Valuation(RandomProblems.withSubplans(seed, 6 + seed % 6));
      Formulation formulation = new Formulation(valuation);
      Conditions conditions = new Conditions(formulation, Query.bestPlan(Deadline.NONE));
      Formula cost = conditions.formulas().of(Measure.COST);
      Selection selection = conditions.minimising(cost);
      SplittableRandom random = new SplittableRandom(seed);
      Fixings fixings = new Fixings(selection.size());
      random
          .ints(random.nextInt(3), 0, selection.size())
          .forEach(subplan -> fixings.fix(subplan, random.nextBoolean()));
      List<Assessment> plans =
          new BruteForce(valuation)
              .allowedWaiving(Set.of()).stream()
                  .filter(plan -> agrees(plan.plan(), fixings))
                  .toList();
      if (!selection.propagate(fixings, Row.LARGEST_SUM)) {
        assertThat(plans).as("seed %d", seed).isEmpty();
        continue;
      }
      IntegerProgram program = Reduction.of(selection, fixings);
      List<Row> rows = SearchParts.cutsAtRandomPoints(selection, program, random);
      cutsTested += rows.size() * plans.size();
      rows.addAll(program.rows());

      for (Assessment plan : plans) {
        assertThat(agrees(plan.plan(), fixings)).as("seed %d", seed).isTrue();
        long[] point = cheapestPoint(program, plan.plan());
        assertThat(rows)
            .as("seed %d, %s", seed, plan.plan())
            .allMatch(row -> sum(row, point) <= row.limit());
        BigDecimal scaled =
            cost.scale().toDecimal(program.toSelectionScale(sum(program.objective(), point)));
        BigDecimal roundedAway = cost.scale().toDecimal(100).min(BigDecimal.ONE);
        assertThat(scaled)
            .as("seed %d, %s", seed, plan.plan())
            .isBetween(plan.cost().subtract(roundedAway), plan.cost());
      }
    }
    assertThat(cutsTested).isGreaterThan(100_000);
  }

  private static boolean agrees(Plan plan, Fixings fixings) {
    boolean[] in = fixings.chosen();
    return IntStream.range(0, in.length)
        .allMatch(s -> fixings.isFree(s) || in[s] == plan.contains(s));
  }

  // Raises each purchase column just far enough for its rows.
  private static long[] cheapestPoint(IntegerProgram program, Plan plan) {
    long[] point = new long[program.columnCount()];
    for (int column = 0; column < program.subplanCount(); column++) {
      point[column] = plan.contains(program.subplans()[column]) ? 1 : 0;
    }
    for (Row row : program.purchases()) {
      int bought =
          IntStream.range(0, row.size())
              .filter(k -> row.weights()[k] < 0)
              .findFirst()
              .orElseThrow();
      int column = row.columns()[bought];
      point[column] +=
          Math.max(0, -Math.floorDiv(row.limit() - sum(row, point), -row.weights()[bought]));
      assertThat(point[column]).isLessThanOrEqualTo(program.upper()[column]);
    }
    return point;
  }

  private static long sum(Row row, long[] point) {
    return IntStream.range(0, row.size())
        .mapToLong(k -> Math.multiplyExact(row.weights()[k], point[row.columns()[k]]))
        .reduce(0, Math::addExact);
  }
}
