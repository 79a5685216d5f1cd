package org.drplanner.solver.search;

import java.util.Arrays;
import org.drplanner.solver.program.SavedShare;

/**
 * Finds the set of a share's members that saves most beyond their prices, by branch and bound. A
 * member saves less the more others are in, so one that does not pay now never will, and the
 * profits of those that do add up to a bound. Few still pay after two or three are in, so the
 * search is short.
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
  private final double[][] left;
  private final int[][] paying;
  private final double[][] profitsUpTo;
  private final int[] path;
  private final int[] bestPath;
  private final int[] open;
  private double[] prices = new double[0];
  private int bestLength;
  private double bestProfit;
  private double bestSaved;
  private double unexplored;
  private int nodesLeft;

  SubsetSearch(SavedShare share) {
    this.share = share;
    int levels = Math.min(DEEPEST, share.size()) + 1;
    left = new double[levels][];
    paying = new int[levels][];
    profitsUpTo = new double[levels][];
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

  /** What the best set that was found saves. */
  double bestSaved() {
    return bestSaved;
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
    if (saved - paid > bestProfit) {
      bestProfit = saved - paid;
      bestSaved = saved;
      bestLength = level;
      System.arraycopy(path, 0, bestPath, 0, level);
    }
    for (int k = listPaying(level, candidates, count) - 1; k >= 0; k--) {
      int member = paying[level][k];
      double bound = Math.min(1, saved + profitsUpTo[level][k]) - paid;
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

  // By rising profit, with the running sum of the profits.
  private int listPaying(int level, int[] candidates, int count) {
    int[] members = paying[level];
    double[] profits = profitsUpTo[level];
    int kept = 0;
    for (int k = 0; k < count; k++) {
      double profit = share.gain(candidates[k], left[level]) - prices[candidates[k]];
      if (profit > 0) {
        int place = kept++;
        for (; place > 0 && profits[place - 1] > profit; place--) {
          profits[place] = profits[place - 1];
          members[place] = members[place - 1];
        }
        profits[place] = profit;
        members[place] = candidates[k];
      }
    }
    for (int k = 1; k < kept; k++) {
      profits[k] += profits[k - 1];
    }
    return kept;
  }

  private double[] copyTo(int level, double[] bands) {
    if (left[level] == null) {
      left[level] = Arrays.copyOf(bands, bands.length);
      paying[level] = new int[share.size()];
      profitsUpTo[level] = new double[share.size()];
    }
    System.arraycopy(bands, 0, left[level], 0, bands.length);
    return left[level];
  }
}
