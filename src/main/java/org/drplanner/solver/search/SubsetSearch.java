package org.drplanner.solver.search;

import java.util.Arrays;
import org.drplanner.solver.lp.Work;
import org.drplanner.solver.program.SavedShare;

/**
 * Finds the set of a share's members whose payoff is furthest above their prices, by branch and
 * bound. A member saves less the more others are in, so what each would save now adds up to a
 * bound.
 */
final class SubsetSearch {
  /** Whether a member must be in the set, may be, or must not be. */
  enum Place {
    IN,
    OPEN,
    OUT
  }

  private static final int DEEPEST = 24;

  private final SavedShare share;
  private final Payoff payoff;
  private final Work work;
  private final double[][] left;
  private final int[][] paying;
  private final double[][] promise;
  private final double[][] gainsUpTo;
  private final int[] path;
  private final int[] bestPath;
  private final int[] open;
  private double[] prices = new double[0];
  private int bestLength;
  private double bestProfit;
  private double bestPayoff;
  private double unexplored;
  private int nodesLeft;

  SubsetSearch(SavedShare share, Payoff payoff, Work work) {
    this.work = work;
    this.share = share;
    this.payoff = payoff;
    int levels = Math.min(DEEPEST, share.size()) + 1;
    left = new double[levels][];
    paying = new int[levels][];
    promise = new double[levels][];
    gainsUpTo = new double[levels][];
    path = new int[levels];
    bestPath = new int[levels];
    open = new int[share.size()];
  }

  /**
   * No set has a higher profit than this, but for {@link SavedShare#error}. It is the highest
   * profit itself unless the nodes run out. Only an open member's price counts.
   */
  double mostProfit(Place[] places, double[] memberPrices, int nodes) {
    prices = memberPrices;
    double[] start = copyTo(0, share.bands());
    double saved = 0;
    int count = 0;
    for (int member = 0; member < places.length; member++) {
      if (places[member] == Place.IN) {
        saved += share.take(member, start);
      } else if (places[member] == Place.OPEN) {
        open[count++] = member;
      }
    }
    bestProfit = Double.NEGATIVE_INFINITY;
    unexplored = Double.NEGATIVE_INFINITY;
    nodesLeft = nodes;
    explore(0, open, count, saved, 0);
    return Math.max(bestProfit, unexplored);
  }

  /** The payoff of the best set that was found. */
  double bestPayoff() {
    return bestPayoff;
  }

  /** Whether the best set that was found has this open member. */
  boolean bestHas(int member) {
    for (int level = 0; level < bestLength; level++) {
      if (bestPath[level] == member) {
        return true;
      }
    }
    return false;
  }

  private void explore(int level, int[] candidates, int count, double saved, double paid) {
    if (payoff.of(saved) - paid > bestProfit) {
      bestPayoff = payoff.of(saved);
      bestProfit = bestPayoff - paid;
      bestLength = level;
      System.arraycopy(path, 0, bestPath, 0, level);
    }
    for (int k = listPaying(level, candidates, count, saved) - 1; k >= 0; k--) {
      int member = paying[level][k];
      double bound = payoff.bound(saved, gainsUpTo[level][k], promise[level][k]) - paid;
      if (bound <= bestProfit) {
        return;
      }
      if (--nodesLeft < 0 || level + 1 == path.length) {
        unexplored = Math.max(unexplored, bound);
        return;
      }
      path[level] = member;
      double gain = share.take(member, copyTo(level + 1, left[level]));
      explore(level + 1, paying[level], k, saved + gain, paid + prices[member]);
    }
  }

  // By rising promise, with the running sum of what they bring.
  private int listPaying(int level, int[] candidates, int count, double saved) {
    int[] members = paying[level];
    double[] promises = promise[level];
    double[] gains = gainsUpTo[level];
    int kept = 0;
    work.add(6 + 2L * count);
    for (int k = 0; k < count; k++) {
      int member = candidates[k];
      double gain = payoff.gain(saved, share.gain(member, left[level]), prices[member]);
      if (gain > 0) {
        double own = payoff.promise(gain, prices[member]);
        int place = kept++;
        for (; place > 0 && promises[place - 1] > own; place--) {
          promises[place] = promises[place - 1];
          gains[place] = gains[place - 1];
          members[place] = members[place - 1];
        }
        promises[place] = own;
        gains[place] = gain;
        members[place] = member;
      }
    }
    for (int k = 1; k < kept; k++) {
      gains[k] += gains[k - 1];
    }
    return kept;
  }

  private double[] copyTo(int level, double[] bands) {
    if (left[level] == null) {
      left[level] = Arrays.copyOf(bands, bands.length);
      paying[level] = new int[share.size()];
      promise[level] = new double[share.size()];
      gainsUpTo[level] = new double[share.size()];
    }
    System.arraycopy(bands, 0, left[level], 0, bands.length);
    return left[level];
  }
}
