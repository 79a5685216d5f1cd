package org.drplanner.solver.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CertificateTest {
  @Test
  void neverExceedsTheSameBoundInExactArithmetic() {
    for (int seed = 0; seed < 3000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int columns = random.nextInt(1, seed % 50 == 0 ? 400 : 12);
      int[] all = IntStream.range(0, columns).toArray();
      Inequality[] rows =
          Stream.generate(() -> new Inequality(all, wild(random, columns), wild(random, 1)[0]))
              .limit(3)
              .toArray(Inequality[]::new);
      double[] multiples = wild(random, rows.length);
      double[] costs = wild(random, columns);
      double[] upper = new double[columns];
      Arrays.fill(upper, 1);

      double bound =
          new Certificate(
                  new SparseMatrix(columns, List.of(rows)),
                  multiples,
                  costs,
                  new double[columns],
                  upper)
              .bound();

      assertThat(new BigDecimal(bound))
          .as("seed %d", seed)
          .isLessThanOrEqualTo(exactBound(rows, multiples, costs));
    }
  }

  @Test
  void provesNothingFromMultiplesThatHaveOverflowed() {
    Inequality[] rows = {new Inequality(new int[] {0}, new double[] {1}, -1)};

    Certificate certificate =
        new Certificate(
            new SparseMatrix(1, List.of(rows)),
            new double[] {Double.POSITIVE_INFINITY},
            new double[1],
            new double[1],
            new double[] {1});

    assertThat(certificate.bound()).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  private static BigDecimal exactBound(Inequality[] rows, double[] multiples, double[] costs) {
    BigDecimal[] reduced =
        Arrays.stream(costs).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
    BigDecimal bound = BigDecimal.ZERO;
    for (int row = 0; row < rows.length; row++) {
      BigDecimal multiple = new BigDecimal(Math.max(0, multiples[row]));
      bound = bound.subtract(multiple.multiply(new BigDecimal(rows[row].limit())));
      for (int column = 0; column < costs.length; column++) {
        reduced[column] =
            reduced[column].add(multiple.multiply(new BigDecimal(rows[row].weights()[column])));
      }
    }
    return Arrays.stream(reduced).map(BigDecimal.ZERO::min).reduce(bound, BigDecimal::add);
  }

  private static double[] wild(SplittableRandom random, int count) {
    return random
        .doubles(count, -1, 1)
        .map(number -> Math.scalb(number, random.nextInt(-30, 30)))
        .toArray();
  }
}
