package org.drplanner.solver.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Choose subplans to minimise one tally while the others stay within their limits. Every figure is
 * rounded in the plan's favour, so no allowed plan is lost; a plan that passes here may still fail
 * in exact decimals.
 */
public final class Selection {
  private final int size;
  private final Tally objective;
  private final List<Tally> rules;
  private final List<Charge> charges;
  private final Conflicts conflicts;
  private final long[] chargesAlone;

  /** The objective's limit is not used. */
  public Selection(int size, Tally objective, List<Tally> rules, List<Charge> charges) {
    this.size = size;
    this.objective = objective;
    this.rules = List.copyOf(rules);
    boolean charged = objective.charged();
    List<Row> rows = new ArrayList<>();
    for (Tally rule : rules) {
      charged |= rule.charged();
      if (rule.isPacking()) {
        rows.add(rule.row());
      }
    }
    this.charges = charged ? charges : List.of();
    conflicts = new Conflicts(size, rows);
    chargesAlone = new long[size];
    for (Charge charge : this.charges) {
      for (int k = 0; k < charge.use().size(); k++) {
        chargesAlone[charge.use().columns()[k]] += charge.cost(charge.use().weights()[k]);
      }
    }
  }

  public int size() {
    return size;
  }

  public Tally objective() {
    return objective;
  }

  public List<Tally> rules() {
    return rules;
  }

  public List<Charge> charges() {
    return charges;
  }

  public Conflicts conflicts() {
    return conflicts;
  }

  /** Whether the plan meets every rule with an objective of at most the cutoff. */
  public boolean admits(boolean[] chosen, long cutoff) {
    long own = objective.beforeCharges(chosen);
    if (own > cutoff) {
      return false;
    }
    long charged = 0;
    for (Charge charge : charges) {
      charged += charge.cost(charge.used(chosen));
    }
    for (Tally rule : rules) {
      if (rule.beforeCharges(chosen) + (rule.charged() ? charged : 0) > rule.row().limit()) {
        return false;
      }
    }
    return own + (objective.charged() ? charged : 0) <= cutoff;
  }

  /**
   * Fixes what follows from single rules, for plans with an objective within the cutoff. This takes
   * away the absurdly dear and the overwhelmingly valuable, which would drown the rest in the LP.
   *
   * @return false if there is no such plan
   */
  public boolean propagate(Fixings fixings, long cutoff) {
    boolean[] possible = fixings.possible();
    List<Tally> limits = new ArrayList<>(rules);
    limits.add(objective.withLimit(cutoff));
    List<Row> rows = new ArrayList<>();
    for (Tally limit : limits) {
      // Charges are never negative, and stakes gain most with every subplan in.
      Row row = limit.row().withLimit(limit.row().limit() + limit.gain(possible));
      rows.add(row);
      long room = limit.charged() ? row.limit() - row.leastSum() : Long.MAX_VALUE;
      for (int subplan = 0; limit.charged() && subplan < size; subplan++) {
        if (chargesAlone[subplan] > room) {
          fixings.fix(subplan, false);
        }
      }
    }
    return fixings.propagate(rows);
  }

  /** A first bound on the objective: each group of rivals gives only its best member. */
  public long optimisticObjective() {
    Row row = objective.row();
    long[] gain = new long[size];
    for (int k = 0; k < row.size(); k++) {
      gain[row.columns()[k]] = Math.min(0, row.weights()[k]);
    }
    long bound = 0;
    for (Tally rule : rules) {
      if (rule.isPacking()) {
        long best = 0;
        for (int subplan : rule.row().columns()) {
          best = Math.min(best, gain[subplan]);
          gain[subplan] = 0;
        }
        bound += best;
      }
    }
    return bound + Arrays.stream(gain).sum() - objective.gain(new Fixings(size).possible());
  }
}
