package org.drplanner.solver.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.junit.jupiter.api.Test;

/** The reference here is the dense simplex of Commons Math. */
class SimplexTest {
  private static final double NO_CUTOFF = Double.POSITIVE_INFINITY;

  @Test
  void fillsAKnapsackByValueForWeight() {
    Simplex simplex = knapsack();

    assertThat(simplex.solve(NO_CUTOFF, 10)).isEqualTo(Simplex.Status.OPTIMAL);

    assertThat(simplex.value(0)).isCloseTo(1, within(1e-12));
    assertThat(simplex.value(1)).isCloseTo(0.5, within(1e-12));
    assertThat(simplex.value(2)).isZero();
    assertThat(simplex.certify().bound()).isBetween(-1.25 - 1e-12, -1.25);
    assertThat(simplex.certify().reducedCost(2)).isCloseTo(0.25, within(1e-12));
  }

  @Test
  void stopsOncePastTheCutoff() {
    assertThat(knapsack().solve(-1.5, 10)).isEqualTo(Simplex.Status.CUT_OFF);
  }

  @Test
  void aTrialLeavesNoTrace() {
    Simplex simplex = knapsack();
    simplex.solve(NO_CUTOFF, 10);

    simplex.save();
    simplex.setBounds(1, 1, 1);
    simplex.solve(NO_CUTOFF, 10);
    assertThat(simplex.objective()).isCloseTo(-1, within(1e-6));
    simplex.restore();
    simplex.setBounds(1, 0, 1);
    simplex.endTrials();

    assertThat(simplex.value(1)).isCloseTo(0.5, within(1e-12));
    assertThat(simplex.certify().bound()).isCloseTo(-1.25, within(1e-12));
  }

  @Test
  void agreesWithTheReferenceAsBoundsAndRowsChange() {
    int infeasible = 0;
    for (int seed = 0; seed < 250; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[] costs =
          random.ints(random.nextInt(2, 20), -4, 3).mapToDouble(cost -> cost / 4.0).toArray();
      double[] lower = new double[costs.length];
      double[] upper = new double[costs.length];
      Arrays.fill(upper, 1);
      Simplex simplex = new Simplex(costs, new Work());
      List<Inequality> rows = new ArrayList<>();
      for (int change = 0; change < 5; change++) {
        List<Inequality> added =
            Stream.generate(() -> randomRow(random, costs.length))
                .limit(random.nextInt(5))
                .toList();
        Set<Integer> dropped =
            IntStream.range(0, rows.size())
                .filter(row -> simplex.isSlack(row) && random.nextBoolean())
                .boxed()
                .collect(Collectors.toSet());
        simplex.changeRows(row -> !dropped.contains(row), added);
        dropped.stream().sorted(Comparator.reverseOrder()).forEach(row -> rows.remove((int) row));
        rows.addAll(added);
        int column = random.nextInt(costs.length);
        lower[column] = random.nextInt(2);
        upper[column] = Math.max(lower[column], random.nextInt(2));
        simplex.setBounds(column, lower[column], upper[column]);
        OptionalDouble optimum = reference(costs, rows, lower, upper);

        simplex.solve(NO_CUTOFF, 1);
        assertThat(simplex.certify().bound())
            .as("seed %d, unfinished", seed)
            .isLessThanOrEqualTo(optimum.orElse(NO_CUTOFF) + 1e-9);
        Simplex.Status status = simplex.solve(NO_CUTOFF, 1000);

        assertThat(status)
            .as("seed %d", seed)
            .isEqualTo(optimum.isPresent() ? Simplex.Status.OPTIMAL : Simplex.Status.INFEASIBLE);
        if (optimum.isPresent()) {
          assertThat(simplex.certify().bound())
              .as("seed %d", seed)
              .isCloseTo(optimum.getAsDouble(), within(1e-7));
        } else {
          assertThat(simplex.certifyInfeasible()).as("seed %d", seed).isTrue();
          infeasible++;
        }
      }
    }
    assertThat(infeasible).isBetween(50, 800);
  }

  private static Simplex knapsack() {
    Simplex simplex = new Simplex(new double[] {-1, -0.5, -0.25}, new Work());
    simplex.changeRows(
        row -> true, List.of(new Inequality(new int[] {0, 1, 2}, new double[] {1, 1, 1}, 1.5)));
    return simplex;
  }

  private static Inequality randomRow(SplittableRandom random, int columns) {
    int[] used = random.ints(random.nextInt(1, 8), 0, columns).distinct().toArray();
    double[] weights =
        random
            .ints(-2, 5)
            .filter(weight -> weight != 0)
            .limit(used.length)
            .mapToDouble(weight -> weight / 4.0)
            .toArray();
    return new Inequality(used, weights, random.nextInt(-1, 6) / 4.0);
  }

  private static OptionalDouble reference(
      double[] costs, List<Inequality> rows, double[] lower, double[] upper) {
    List<LinearConstraint> constraints = new ArrayList<>();
    for (Inequality row : rows) {
      double[] dense = new double[costs.length];
      for (int k = 0; k < row.columns().length; k++) {
        dense[row.columns()[k]] = row.weights()[k];
      }
      constraints.add(new LinearConstraint(dense, Relationship.LEQ, row.limit()));
    }
    for (int column = 0; column < costs.length; column++) {
      double[] alone = new double[costs.length];
      alone[column] = 1;
      constraints.add(
          new LinearConstraint(
              alone, lower[column] == 1 ? Relationship.EQ : Relationship.LEQ, upper[column]));
    }
    try {
      return OptionalDouble.of(
          new SimplexSolver()
              .optimize(
                  new LinearObjectiveFunction(costs, 0),
                  new LinearConstraintSet(constraints),
                  new NonNegativeConstraint(true),
                  new MaxIter(10_000))
              .getValue());
    } catch (NoFeasibleSolutionException none) {
      return OptionalDouble.empty();
    }
  }
}
