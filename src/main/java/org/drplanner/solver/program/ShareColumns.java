package org.drplanner.solver.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes loss terms in terms of the free subplans. What the fixed ones save is a constant. What the
 * free ones add is a column, or a plain sum if no two of them can be chosen together. Loss terms
 * that differ only in fixed subplans share their column.
 */
final class ShareColumns {
  /**
   * A chain once the fixed subplans have had their effect.
   *
   * @param free the positions of its layers that are still free
   * @param bands what is left to save, cut at the saving of each free layer
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Remainder(
      LayerChain chain, double saved, int[] free, int[] firstBand, double[] bands) {}

  /**
   * What some free layers can add.
   *
   * @param most the share of the loss that they save together
   * @param column -1 if it is a plain sum
   */
  private record Addition(SavedShare function, double most, int column) {}

  private final Conflicts conflicts;
  private final boolean[] fixedIn;
  private final int[] columnOf;
  private final int firstColumn;
  private final Map<Integer, Remainder> remainders = new HashMap<>();
  private final Map<Long, Addition> additions = new HashMap<>();
  private final List<SavedShare> functions = new ArrayList<>();

  /** {@code columnOf} has -1 for a fixed subplan. */
  ShareColumns(Selection selection, boolean[] fixedIn, int[] columnOf, int firstColumn) {
    conflicts = selection.conflicts();
    this.fixedIn = fixedIn;
    this.columnOf = columnOf;
    this.firstColumn = firstColumn;
  }

  List<SavedShare> functions() {
    return functions;
  }

  /** The row less the gains on these loss terms, which are never understated. */
  Row addTo(Row row, List<LossTerm> lossTerms) {
    if (lossTerms.isEmpty()) {
      return row;
    }
    long[] weights = new long[firstColumn + functions.size() + lossTerms.size()];
    for (int k = 0; k < row.size(); k++) {
      weights[row.columns()[k]] = row.weights()[k];
    }
    long limit = row.limit();
    for (LossTerm lossTerm : lossTerms) {
      limit += add(lossTerm, weights);
    }
    Row.Builder whole = new Row.Builder();
    for (int column = 0; column < weights.length; column++) {
      whole.add(column, weights[column]);
    }
    return whole.atMost(limit);
  }

  /** Takes what the free subplans gain off the weights, and returns what is gained anyway. */
  private long add(LossTerm lossTerm, long[] weights) {
    Remainder prevention = remainder(lossTerm.prevention());
    Remainder protection = remainder(lossTerm.protection());
    double saved = LossTerm.saved(prevention.saved(), protection.saved());
    double reaching = 1 - prevention.saved();
    if (protection.free().length == 0) {
      reaching *= 1 - protection.saved();
      protection = remainder(LayerChain.NONE);
    }
    if (prevention.free().length == 0 || reaching <= 0) {
      prevention = remainder(LayerChain.NONE);
    }
    double open = 0;
    if (reaching > 0 && prevention.free().length + protection.free().length > 0) {
      Addition addition = addition(prevention, protection);
      SavedShare function = addition.function();
      open = reaching * addition.most();
      if (addition.column() >= 0) {
        weights[addition.column()] -= lossTerm.roundedUp(open);
        function.lossTerms().put(lossTerm.key(), open);
      }
      for (int member = 0; addition.column() < 0 && member < function.size(); member++) {
        weights[function.columns()[member]] -=
            lossTerm.roundedUp(open * function.gain(member, function.bands()));
      }
    }
    // An allowance is at least 1, which makes up for a share column not being a whole number.
    return lossTerm.roundedUp(saved) + lossTerm.allowance(saved + open);
  }

  private Remainder remainder(LayerChain chain) {
    Remainder known = remainders.get(chain.id());
    if (known != null) {
      return known;
    }
    int[] free = new int[chain.size()];
    int[] firstBand = new int[chain.size()];
    double[] bands = new double[chain.size() + 1];
    int count = 0;
    int band = 0;
    double level = 1;
    double reached = 1;
    for (int n = 0; n < chain.size() && reached > 0; n++) {
      bands[band] += reached * (level - chain.savings()[n]);
      level = chain.savings()[n];
      if (fixedIn[chain.subplans()[n]]) {
        reached *= 1 - chain.chances()[n];
      } else if (columnOf[chain.subplans()[n]] >= 0) {
        band += bands[band] > 0 ? 1 : 0;
        free[count] = n;
        firstBand[count++] = band;
      }
    }
    bands[band] += reached * level;
    Remainder remainder =
        new Remainder(
            chain,
            chain.saved(fixedIn),
            Arrays.copyOf(free, count),
            firstBand,
            Arrays.copyOf(bands, band + 1));
    remainders.put(chain.id(), remainder);
    return remainder;
  }

  private Addition addition(Remainder prevention, Remainder protection) {
    long key = (long) prevention.chain().id() << Integer.SIZE | protection.chain().id();
    Addition known = additions.get(key);
    if (known != null) {
      return known;
    }
    int[] subplans = members(prevention, protection);
    SavedShare function = function(subplans, prevention, protection);
    double most = 0;
    double[] left = function.bands().clone();
    for (int member = 0; member < function.size(); member++) {
      most += function.take(member, left);
    }
    for (int band = 0; most > 0 && band < left.length; band++) {
      function.bands()[band] /= most;
    }
    boolean plainSum = most == 0 || conflicts.amongAll(subplans);
    Addition addition =
        new Addition(function, most, plainSum ? -1 : firstColumn + functions.size());
    if (!plainSum) {
      functions.add(function);
    }
    additions.put(key, addition);
    return addition;
  }

  /** The subplans of the free layers, each once and in rising order. */
  private static int[] members(Remainder prevention, Remainder protection) {
    int[] subplans = new int[prevention.free().length + protection.free().length];
    int count = 0;
    for (Remainder remainder : List.of(prevention, protection)) {
      for (int layer : remainder.free()) {
        subplans[count++] = remainder.chain().subplans()[layer];
      }
    }
    Arrays.sort(subplans);
    count = 0;
    for (int subplan : subplans) {
      if (count == 0 || subplan != subplans[count - 1]) {
        subplans[count++] = subplan;
      }
    }
    return Arrays.copyOf(subplans, count);
  }

  private SavedShare function(int[] subplans, Remainder prevention, Remainder protection) {
    int[] columns = new int[subplans.length];
    for (int member = 0; member < columns.length; member++) {
      columns[member] = columnOf[subplans[member]];
    }
    double[] prevents = new double[subplans.length];
    for (int layer : prevention.free()) {
      int member = Arrays.binarySearch(subplans, prevention.chain().subplans()[layer]);
      prevents[member] = prevention.chain().chances()[layer];
    }
    double[] stops = prevents.clone();
    int[] firstBand = new int[subplans.length];
    for (int k = 0; k < protection.free().length; k++) {
      int layer = protection.free()[k];
      int member = Arrays.binarySearch(subplans, protection.chain().subplans()[layer]);
      stops[member] = LossTerm.saved(prevents[member], protection.chain().chances()[layer]);
      firstBand[member] = protection.firstBand()[k];
    }
    return new SavedShare(
        new LinkedHashMap<>(), columns, prevents, stops, firstBand, protection.bands().clone());
  }
}
