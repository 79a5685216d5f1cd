package org.drplanner.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.drplanner.solver.lp.Work;
import org.drplanner.solver.program.Charge;
import org.drplanner.solver.program.Conflicts;
import org.drplanner.solver.program.Row;
import org.drplanner.solver.program.Selection;
import org.drplanner.solver.program.Tally;

/**
 * A plan under construction, with running totals, so that the effect of putting one subplan in or
 * out is quick to find. A broken rule brings a fine, at a price of its own. At-most-one rules are
 * not counted: its users keep rivals apart.
 */
final class Draft {
  private static final double FIRST_PRICE = 30;

  final boolean[] chosen;

  /** For each subplan, how many of its rivals are chosen. */
  final int[] chosenRivals;

  private final Work work;
  private final Conflicts conflicts;
  private final Charge[] charges;
  private final Row[] chargeUses;
  private final long[] used;
  private final long[] units;
  private long charged;

  // Tally 0 is the objective.
  private final Tally[] tallies;
  private final Row[] tallyTerms;
  private final long[] totals;
  private final long[] limits;
  private final Gains gains;
  private final double[] typicalWeight;
  private final List<Integer> chargedRules = new ArrayList<>();
  private final double[] fines;
  private final double[] prices;
  private int brokenRules;

  Draft(Selection selection, Work work) {
    this.work = work;
    chosen = new boolean[selection.size()];
    chosenRivals = new int[chosen.length];
    conflicts = selection.conflicts();
    charges = selection.charges().toArray(new Charge[0]);
    used = new long[charges.length];
    units = new long[charges.length];
    List<Row> uses = new ArrayList<>();
    for (Charge charge : charges) {
      uses.add(charge.use());
    }
    chargeUses = bySubplan(uses);
    List<Tally> counted = new ArrayList<>(List.of(selection.objective()));
    List<Row> rows = new ArrayList<>(List.of(selection.objective().row()));
    for (Tally rule : selection.rules()) {
      if (!rule.isPacking()) {
        counted.add(rule);
        rows.add(rule.row());
      }
    }
    tallies = counted.toArray(new Tally[0]);
    tallyTerms = bySubplan(rows);
    totals = new long[tallies.length];
    limits = new long[tallies.length];
    for (int tally = 0; tally < limits.length; tally++) {
      limits[tally] = rows.get(tally).limit();
    }
    gains = new Gains(tallies, chosen);
    typicalWeight = typicalWeights();
    fines = new double[tallies.length];
    prices = new double[tallies.length];
    Arrays.fill(prices, FIRST_PRICE);
    for (int tally = 1; tally < tallies.length; tally++) {
      updateFine(tally);
      if (tallies[tally].charged()) {
        chargedRules.add(tally);
      }
    }
  }

  long objective() {
    return total(0);
  }

  /** The objective, in typical subplans' worth. */
  double scaledObjective() {
    return total(0) / typicalWeight[0];
  }

  boolean breaksARule() {
    return brokenRules > 0;
  }

  /** Multiplies the price of each broken rule by one factor, and that of the others by another. */
  void reprice(double ifBroken, double ifKept) {
    for (int tally = 1; tally < prices.length; tally++) {
      double price = prices[tally] * (excess(tally) > 0 ? ifBroken : ifKept);
      prices[tally] = Math.max(1e-2, Math.min(1e4, price));
    }
  }

  /** The subplan's own weights in the rules, each as a share of the room that the rule has left. */
  double shareOfRoom(int subplan) {
    long chargedBefore = charged;
    flip(subplan);
    long charge = charged - chargedBefore;
    flip(subplan);
    double share = 0;
    Row terms = tallyTerms[subplan];
    for (int k = 0; k < terms.size(); k++) {
      share += shareOfRoom(terms.columns()[k], terms.weights()[k]);
    }
    for (int tally : chargedRules) {
      share += shareOfRoom(tally, charge);
    }
    return share;
  }

  /** Flips the subplan for good. */
  void commit(int subplan) {
    flip(subplan);
    BitSet rivals = conflicts.rivalsOf(subplan);
    for (int rival = rivals.nextSetBit(0); rival >= 0; rival = rivals.nextSetBit(rival + 1)) {
      chosenRivals[rival] += chosen[subplan] ? 1 : -1;
    }
  }

  /**
   * Flips the subplan on trial, which is undone by flipping it again.
   *
   * @return the change in the fines for broken rules
   */
  double flip(int subplan) {
    chosen[subplan] = !chosen[subplan];
    long sign = chosen[subplan] ? 1 : -1;
    recharge(subplan, sign);
    double change = 0;
    for (int tally : gains.update(subplan)) {
      change += updateFine(tally);
    }
    Row terms = tallyTerms[subplan];
    work.add(2 + terms.size() + chargeUses[subplan].size() + gains.size(subplan) / 2);
    for (int k = 0; k < terms.size(); k++) {
      totals[terms.columns()[k]] += sign * terms.weights()[k];
      change += updateFine(terms.columns()[k]);
    }
    for (int tally : chargedRules) {
      change += updateFine(tally);
    }
    return change;
  }

  private void recharge(int subplan, long sign) {
    Row uses = chargeUses[subplan];
    for (int k = 0; k < uses.size(); k++) {
      int index = uses.columns()[k];
      long amount = uses.weights()[k];
      Charge charge = charges[index];
      if (!charge.shared()) {
        used[index] += sign * amount;
      } else if (amount >= used[index]) {
        used[index] = sign > 0 ? amount : charge.used(chosen);
        work.add(sign > 0 ? 0 : charge.use().size() / 4);
      }
      long room = charge.use().limit() + units[index] * charge.unit() - used[index];
      if (room < 0 || (room >= charge.unit() && units[index] > 0)) {
        long needed = charge.units(used[index]);
        charged += (needed - units[index]) * charge.price();
        units[index] = needed;
      }
    }
  }

  // The square keeps a search from running far past a limit.
  private double updateFine(int tally) {
    if (tally == 0 || (fines[tally] == 0 && total(tally) <= limits[tally])) {
      return 0;
    }
    double excess = Math.max(0, excess(tally));
    double fine = excess * (1 + 3 * excess);
    double change = prices[tally] * (fine - fines[tally]);
    brokenRules += (fine > 0 ? 1 : 0) - (fines[tally] > 0 ? 1 : 0);
    fines[tally] = fine;
    return change;
  }

  private double shareOfRoom(int tally, long weight) {
    return tally == 0 || weight <= 0
        ? 0
        : weight / typicalWeight[tally] / (1 + Math.abs(excess(tally)));
  }

  /** How far the rule is over its limit, in typical subplans' worth; negative if it has room. */
  private double excess(int tally) {
    return (total(tally) - limits[tally]) / typicalWeight[tally];
  }

  private long total(int tally) {
    return totals[tally] - gains.of(tally) + (tallies[tally].charged() ? charged : 0);
  }

  private double[] typicalWeights() {
    double charge = 0;
    for (int subplan = 0; subplan < chosen.length; subplan++) {
      Row uses = chargeUses[subplan];
      for (int k = 0; k < uses.size(); k++) {
        charge += (double) charges[uses.columns()[k]].cost(uses.weights()[k]) / chosen.length;
      }
    }
    double[] typical = new double[tallies.length];
    for (int tally = 0; tally < typical.length; tally++) {
      Row row = tallies[tally].row();
      for (long weight : row.weights()) {
        typical[tally] += (double) Math.abs(weight) / row.size();
      }
      typical[tally] =
          Math.max(
              1, typical[tally] + gains.typical(tally) + (tallies[tally].charged() ? charge : 0));
    }
    return typical;
  }

  private Row[] bySubplan(List<Row> rows) {
    Row.Builder[] builders = new Row.Builder[chosen.length];
    for (int subplan = 0; subplan < builders.length; subplan++) {
      builders[subplan] = new Row.Builder();
    }
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      for (int k = 0; k < row.size(); k++) {
        builders[row.columns()[k]].add(index, row.weights()[k]);
      }
    }
    Row[] transposed = new Row[builders.length];
    for (int subplan = 0; subplan < builders.length; subplan++) {
      transposed[subplan] = builders[subplan].atMost(0);
    }
    return transposed;
  }
}
