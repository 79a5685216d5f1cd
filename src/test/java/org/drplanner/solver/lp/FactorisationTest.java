package org.drplanner.solver.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.drplanner.testing.Seeds;
import org.junit.jupiter.api.Test;

class FactorisationTest {
  @Test
  void solvesBothWaysWithAnyBasisAndAfterUpdates() {
    for (int seed = 0; seed < Seeds.share(300); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int size = random.nextInt(1, 40);
      SparseMatrix matrix = randomMatrix(random, size);
      boolean[] basic = new boolean[2 * size];
      random.ints(0, 2 * size).distinct().limit(size).forEach(variable -> basic[variable] = true);
      Factorisation factors = new Factorisation();

      // Most of these bases are singular, so this also tests that slacks mend them.
      int[] head = factors.factor(matrix, basic);

      assertThat(head).as("seed %d", seed).doesNotHaveDuplicates();
      for (int update = 0; update < 4; update++) {
        assertInverts(seed, matrix, head, factors);
        exchange(random.nextInt(2 * size), matrix, head, factors);
      }
    }
  }

  private static void exchange(
      int entering, SparseMatrix matrix, int[] head, Factorisation factors) {
    double[] column = column(matrix, entering);
    factors.solve(column);
    int[] nonZeros = IntStream.range(0, head.length).filter(i -> column[i] != 0).toArray();
    Arrays.stream(nonZeros)
        .boxed()
        .max(Comparator.comparingDouble(i -> Math.abs(column[i])))
        .ifPresent(
            position -> {
              factors.replace(position, column, nonZeros, nonZeros.length);
              head[position] = entering;
            });
  }

  private static void assertInverts(
      int seed, SparseMatrix matrix, int[] head, Factorisation factors) {
    double[] multiples = IntStream.range(0, head.length).asDoubleStream().toArray();
    factors.solveTransposed(multiples);
    for (int position = 0; position < head.length; position++) {
      double[] column = column(matrix, head[position]);
      double product =
          IntStream.range(0, head.length).mapToDouble(i -> column[i] * multiples[i]).sum();
      assertThat(product).as("seed %d", seed).isCloseTo(position, within(1e-6));
      double[] unit = new double[head.length];
      unit[position] = 1;
      factors.solve(column);
      assertThat(column).as("seed %d", seed).containsExactly(unit, within(1e-7));
    }
  }

  private static double[] column(SparseMatrix matrix, int variable) {
    double[] column = new double[matrix.rows.length];
    matrix.addColumn(variable, 1, column);
    return column;
  }

  private static SparseMatrix randomMatrix(SplittableRandom random, int size) {
    List<Inequality> rows = new ArrayList<>();
    int density = random.nextInt(1, 12);
    for (int row = 0; row < size; row++) {
      int[] columns = random.ints(density, 0, size).distinct().toArray();
      rows.add(
          new Inequality(
              columns,
              random.ints(columns.length, 0, 4).mapToDouble(step -> step - 1.5).toArray(),
              0));
    }
    return new SparseMatrix(size, rows);
  }
}
