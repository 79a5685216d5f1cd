package org.drplanner.solver.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.drplanner.solver.program.IntegerProgram;
import org.drplanner.solver.program.Row;
import org.drplanner.solver.program.SavedShare;
import org.drplanner.solver.search.SubsetSearch.Place;

/**
 * Holds each share's column η under the concave closure of its function, which is the tightest
 * bound that one share alone can give. A cut is {@code η ≤ α + Σ β·y}. It is valid for any prices
 * β, as long as α is the most that a set saves beyond its prices, so only that maximum needs care.
 *
 * <p>The prices of the fractional members come from their best {@link Mixture}. The members at 0 or
 * 1 are then lifted one by one.
 */
final class ShareCuts implements Separator {
  // Prices are whole multiples of one part in this.
  private static final double UNIT = 0x1p48;
  private static final int NODES = 2000;
  private static final double LEAST_EXCESS = 1e-7;

  private final IntegerProgram program;
  private final BooleanSupplier mustStop;
  private final SubsetSearch[] searches;
  private final Mixture mixture = new Mixture();
  private final int[] fractional = new int[Mixture.MOST_MEMBERS];
  private final double[] levels = new double[Mixture.MOST_MEMBERS];

  ShareCuts(IntegerProgram program, BooleanSupplier mustStop) {
    this.program = program;
    this.mustStop = mustStop;
    searches = new SubsetSearch[program.shares().size()];
    Arrays.setAll(searches, index -> new SubsetSearch(program.shares().get(index)));
  }

  @Override
  public void separate(double[] point, List<Row> cuts) {
    for (int index = 0; index < searches.length && !mustStop.getAsBoolean(); index++) {
      SavedShare share = program.shares().get(index);
      int column = program.wholeCount() + index;
      Place[] places = new Place[share.size()];
      double[] prices = new double[share.size()];
      int count = place(share, point, places);
      if (price(searches[index], places, count, prices, point[column] - LEAST_EXCESS)) {
        Row cut = lift(share, searches[index], places, prices, column);
        if (cut.excess(point) > LEAST_EXCESS * UNIT) {
          cuts.add(cut);
        }
      }
    }
  }

  /** Leaves the most fractional members open, and returns how many they are. */
  private int place(SavedShare share, double[] point, Place[] places) {
    int count = 0;
    for (int member = 0; member < places.length; member++) {
      double level = point[share.columns()[member]];
      places[member] = level > 0.5 ? Place.IN : Place.OUT;
      if (Branching.isFractional(level)) {
        int slot = count < levels.length ? count++ : surest(level);
        if (slot >= 0) {
          fractional[slot] = member;
          levels[slot] = level;
        }
      }
    }
    for (int k = 0; k < count; k++) {
      places[fractional[k]] = Place.OPEN;
    }
    return count;
  }

  // The open member nearest to 0 or 1, or -1 if this level is nearer still.
  private int surest(double level) {
    int surest = -1;
    for (int k = 0; k < levels.length; k++) {
      if (Math.abs(levels[k] - 0.5) > Math.abs((surest < 0 ? level : levels[surest]) - 0.5)) {
        surest = k;
      }
    }
    return surest;
  }

  /** Prices the open members, unless some mixture of them saves as much as the point claims. */
  private boolean price(
      SubsetSearch search, Place[] places, int count, double[] prices, double claimed) {
    Arrays.fill(prices, 2);
    mixture.start(levels, count, search.mostProfit(places, prices, 0));
    for (int round = 0; mixture.worth() < claimed; round++) {
      for (int k = 0; k < count; k++) {
        prices[fractional[k]] = onGrid(Math.min(1, mixture.price(k)));
      }
      search.mostProfit(places, prices, NODES);
      int set = 0;
      for (int k = 0; k < count; k++) {
        set |= search.bestHas(fractional[k]) ? 1 << k : 0;
      }
      if (round > 8 * count || !mixture.offer(set, search.bestSaved())) {
        return true;
      }
    }
    return false;
  }

  /** Opens the other members, each at the price that just keeps the cut valid. */
  private static Row lift(
      SavedShare share, SubsetSearch search, Place[] places, double[] prices, int column) {
    int nodes = NODES / share.size();
    double most = search.mostProfit(places, prices, NODES);
    for (Place from : List.of(Place.OUT, Place.IN)) {
      for (int member = 0; member < places.length; member++) {
        if (places[member] == from) {
          places[member] = from == Place.IN ? Place.OUT : Place.IN;
          double turned = search.mostProfit(places, prices, nodes);
          places[member] = Place.OPEN;
          double rise = from == Place.IN ? most - turned : turned - most;
          prices[member] = onGrid(Math.max(0, rise));
          most = from == Place.IN ? Math.min(most, turned) : most;
        }
      }
    }
    Row.Builder cut = new Row.Builder();
    for (int member = 0; member < places.length; member++) {
      cut.add(share.columns()[member], -(long) (prices[member] * UNIT));
    }
    return cut.add(column, (long) UNIT).atMost((long) Math.ceil((most + 2 * share.error()) * UNIT));
  }

  private static double onGrid(double price) {
    return Math.ceil(price * UNIT) / UNIT;
  }
}
