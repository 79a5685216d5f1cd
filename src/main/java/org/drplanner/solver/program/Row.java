package org.drplanner.solver.program;

import java.util.Arrays;

/**
 * The rule {@code Σ weights·x ≤ limit}, in which no column comes twice and no weight is zero.
 *
 * @param key nearly always tells it from a program's other rows, and stays the same in related
 *     programs
 */
@SuppressWarnings("ArrayRecordComponent")
public record Row(int[] columns, long[] weights, long limit, long key) {
  /** No row's terms add up to more than this in size, which leaves room to add a few such sums. */
  public static final long LARGEST_SUM = 1L << 60;

  public int size() {
    return columns.length;
  }

  public Row withLimit(long changed) {
    return new Row(columns, weights, changed, key);
  }

  Row withKey(long changed) {
    return new Row(columns, weights, limit, changed);
  }

  /** Whether it has none but the first so many columns. */
  public boolean isWithin(int columnCount) {
    for (int column : columns) {
      if (column >= columnCount) {
        return false;
      }
    }
    return true;
  }

  /** Whether it says that at most one of its columns is chosen. */
  public boolean isPacking() {
    for (long weight : weights) {
      if (weight != 1) {
        return false;
      }
    }
    return limit == 1;
  }

  public long sum(boolean[] chosen) {
    long sum = 0;
    for (int k = 0; k < columns.length; k++) {
      sum += chosen[columns[k]] ? weights[k] : 0;
    }
    return sum;
  }

  /** How far the point is over the limit. */
  public double excess(double[] point) {
    double sum = 0;
    for (int k = 0; k < columns.length; k++) {
      sum += weights[k] * point[columns[k]];
    }
    return sum - (double) limit;
  }

  /** The sum of its negative weights. */
  public long leastSum() {
    long sum = 0;
    for (long weight : weights) {
      sum += Math.min(0, weight);
    }
    return sum;
  }

  /** The greatest common divisor of the weights, or 1 without any. */
  public long step() {
    long divisor = 0;
    for (int k = 0; k < weights.length && divisor != 1; k++) {
      long other = Math.abs(weights[k]);
      while (other != 0) {
        long rest = divisor % other;
        divisor = other;
        other = rest;
      }
    }
    return Math.max(1, divisor);
  }

  /** The same rule for whole numbers in the smallest weights, which can round the limit down. */
  public Row inLowestTerms() {
    long step = step();
    if (step == 1) {
      return this;
    }
    long[] divided = new long[weights.length];
    for (int k = 0; k < divided.length; k++) {
      divided[k] = weights[k] / step;
    }
    return new Row(columns, divided, Math.floorDiv(limit, step), key);
  }

  /** Collects terms, leaving out zeros. */
  public static final class Builder {
    private int[] columns = new int[8];
    private long[] weights = new long[8];
    private int size;

    public Builder add(int column, long weight) {
      if (weight != 0) {
        if (size == columns.length) {
          columns = Arrays.copyOf(columns, 2 * size);
          weights = Arrays.copyOf(weights, 2 * size);
        }
        columns[size] = column;
        weights[size++] = weight;
      }
      return this;
    }

    public Row atMost(long limit) {
      return new Row(Arrays.copyOf(columns, size), Arrays.copyOf(weights, size), limit, 0);
    }
  }
}
