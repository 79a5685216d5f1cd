package org.drplanner.solver.search;

import java.util.Arrays;

/**
 * The best mixture of sets, in which each of a few members comes no more often than its level: a
 * tiny linear program, solved by the primal simplex as the sets are offered. Its prices are only a
 * guide, so its rounding errors do no harm.
 */
final class Mixture {
  static final int MOST_MEMBERS = 14;

  private static final double TOLERANCE = 1e-10;

  // A row for each member, and a last one that makes the weights add up to 1.
  private final double[][] inverse = new double[MOST_MEMBERS + 1][MOST_MEMBERS + 1];
  private final double[] weights = new double[MOST_MEMBERS + 1];
  private final double[] prices = new double[MOST_MEMBERS + 1];
  private final double[] direction = new double[MOST_MEMBERS + 1];
  private int members;
  private double worth;

  /** Starts with the empty set alone, which is worth so much. */
  void start(double[] levels, int count, double emptyWorth) {
    members = count;
    worth = emptyWorth;
    for (int row = 0; row <= count; row++) {
      Arrays.fill(inverse[row], 0, count + 1, 0);
      inverse[row][row] = 1;
      weights[row] = row < count ? levels[row] : 1;
      prices[row] = row < count ? 0 : emptyWorth;
    }
  }

  double worth() {
    return worth;
  }

  double price(int member) {
    return Math.max(0, prices[member]);
  }

  /** Mixes in the set with these bits, and says whether the prices showed it to be of use. */
  boolean offer(int set, double setWorth) {
    if (!enter(set | 1 << members, setWorth)) {
      return false;
    }
    // A negative price says that the member is better used less than its level allows.
    for (int member = 0, steps = 0; member < members && steps < members; member++) {
      if (prices[member] < -TOLERANCE && enter(1 << member, 0)) {
        member = -1;
        steps++;
      }
    }
    return true;
  }

  private boolean enter(int rows, double columnWorth) {
    double profit = columnWorth - sum(prices, rows);
    int leaving = -1;
    for (int row = 0; profit > TOLERANCE && row <= members; row++) {
      direction[row] = sum(inverse[row], rows);
      if (direction[row] > 1e-7
          && (leaving < 0
              || weights[row] * direction[leaving] < weights[leaving] * direction[row])) {
        leaving = row;
      }
    }
    if (leaving >= 0) {
      pivot(leaving, profit);
    }
    return leaving >= 0;
  }

  private void pivot(int leaving, double profit) {
    double[] pivotRow = inverse[leaving];
    double step = weights[leaving] / direction[leaving];
    for (int k = 0; k <= members; k++) {
      pivotRow[k] /= direction[leaving];
      prices[k] += profit * pivotRow[k];
    }
    for (int row = 0; row <= members; row++) {
      if (row != leaving && direction[row] != 0) {
        weights[row] = Math.max(0, weights[row] - step * direction[row]);
        for (int k = 0; k <= members; k++) {
          inverse[row][k] -= direction[row] * pivotRow[k];
        }
      }
    }
    weights[leaving] = step;
    worth += profit * step;
  }

  private static double sum(double[] figures, int bits) {
    double sum = 0;
    for (int rest = bits; rest != 0; rest &= rest - 1) {
      sum += figures[Integer.numberOfTrailingZeros(rest)];
    }
    return sum;
  }
}
