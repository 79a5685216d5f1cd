package org.drplanner.solver.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Writes the integer program for the subplans that are still free. A step cost that turns out to be
 * a plain sum over them folds into their own costs, which is why a program shrinks so fast as
 * subplans are fixed.
 */
public final class Reduction {
  // Past this many combinations of a resource's users, a column is cheaper than the test.
  private static final int COMBINATIONS_TRIED = 300;
  private static final int RIVALS_TRIED = 20;

  // A use of a shared resource takes two rows. Past this many in all, the cheapest are left out,
  // which understates costs and so loses no plan.
  private static final int SHARED_USES_KEPT = 40_000;

  /** A column that counts what a step cost buys. */
  private record Bought(long key, long upper, long price) {}

  /** The parts of a step cost that get a key. */
  private enum Part {
    POOL,
    LEVEL,
    LEVEL_USER
  }

  private final Selection selection;
  private final Fixings fixings;
  private final boolean[] fixedIn;
  private final int[] subplans;
  private final int[] columnOf;
  private final long[] foldedCost;
  private final List<Bought> bought = new ArrayList<>();
  private final List<Row> purchases = new ArrayList<>();
  private long fixedCost;
  private long stepCostNumber;
  private int combinationsLeft;

  private Reduction(Selection selection, Fixings fixings) {
    this.selection = selection;
    this.fixings = fixings;
    fixedIn = fixings.chosen();
    subplans = new int[fixings.freeCount()];
    columnOf = new int[selection.size()];
    int count = 0;
    for (int subplan = 0; subplan < columnOf.length; subplan++) {
      columnOf[subplan] = fixings.isFree(subplan) ? count : -1;
      if (fixings.isFree(subplan)) {
        subplans[count++] = subplan;
      }
    }
    foldedCost = new long[count];
  }

  public static IntegerProgram of(Selection selection, Fixings fixings) {
    return new Reduction(selection, fixings.copy()).build();
  }

  private IntegerProgram build() {
    long sharedUses = 1;
    for (StepCost stepCost : selection.stepCosts()) {
      sharedUses += stepCost.shared() ? freeIn(stepCost.use()) : 0;
    }
    for (StepCost stepCost : selection.stepCosts()) {
      stepCostNumber++;
      long base = stepCost.used(fixedIn);
      fixedCost += stepCost.cost(base);
      if (freeIn(stepCost.use()) > 0) {
        Row users = freePart(stepCost.use());
        if (stepCost.shared()) {
          addLevels(stepCost, users, base, (long) users.size() * SHARED_USES_KEPT / sharedUses);
        } else {
          addPool(stepCost, users, base);
        }
      }
    }
    int wholeCount = subplans.length + bought.size();
    ShareColumns shares = new ShareColumns(selection, fixedIn, columnOf, wholeCount);
    List<Row> rules = new ArrayList<>();
    for (Expression rule : selection.rules()) {
      Row row = shares.addTo(reduce(rule), rule.lossTerms());
      if (canBreak(row)) {
        rules.add((row.isWithin(wholeCount) ? row.inLowestTerms() : row).withKey(rule.key()));
      }
    }
    Expression goal = selection.objective();
    Row objective = shares.addTo(reduce(goal.withLimit(0)), goal.lossTerms());
    boolean whole = objective.isWithin(wholeCount);
    long[] upper = new long[wholeCount + shares.functions().size()];
    Arrays.setAll(upper, this::upper);
    return new IntegerProgram(
        fixings,
        subplans,
        upper,
        keys(wholeCount),
        whole ? objective.inLowestTerms() : objective,
        whole ? objective.step() : 1,
        -objective.limit(),
        rules,
        purchases,
        shares.functions());
  }

  private long[] keys(int columnCount) {
    long[] keys = new long[columnCount];
    for (int column = 0; column < subplans.length + bought.size(); column++) {
      keys[column] =
          column < subplans.length ? subplans[column] : bought.get(column - subplans.length).key();
    }
    return keys;
  }

  private long upper(int column) {
    int extra = column - subplans.length;
    return extra >= 0 && extra < bought.size() ? bought.get(extra).upper() : 1;
  }

  private int freeIn(Row row) {
    int count = 0;
    for (int subplan : row.columns()) {
      count += columnOf[subplan] < 0 ? 0 : 1;
    }
    return count;
  }

  private Row freePart(Row row) {
    Row.Builder free = new Row.Builder();
    for (int k = 0; k < row.size(); k++) {
      if (columnOf[row.columns()[k]] >= 0) {
        free.add(columnOf[row.columns()[k]], row.weights()[k]);
      }
    }
    return free.atMost(row.limit() - row.sum(fixedIn));
  }

  private Row reduce(Expression expression) {
    Row own = freePart(expression.row());
    if (!expression.stepped()) {
      return own;
    }
    long[] weights = foldedCost.clone();
    for (int k = 0; k < own.size(); k++) {
      weights[own.columns()[k]] += own.weights()[k];
    }
    Row.Builder row = new Row.Builder();
    for (int column = 0; column < weights.length; column++) {
      row.add(column, weights[column]);
    }
    for (int extra = 0; extra < bought.size(); extra++) {
      row.add(subplans.length + extra, bought.get(extra).price());
    }
    return row.atMost(own.limit() - fixedCost);
  }

  private boolean canBreak(Row row) {
    long largest = 0;
    for (int k = 0; k < row.size(); k++) {
      largest += Math.max(0, row.weights()[k]) * upper(row.columns()[k]);
    }
    return largest > row.limit();
  }

  /** A column for the units bought beyond those that the fixed subplans need. */
  private void addPool(StepCost stepCost, Row users, long base) {
    long baseUnits = stepCost.units(base);
    long free = users.limit() + baseUnits * stepCost.unit();
    long all = base;
    boolean wholeAmounts = free < stepCost.unit();
    for (long amount : users.weights()) {
      all += amount;
      wholeAmounts &= amount % stepCost.unit() == 0;
    }
    combinationsLeft = COMBINATIONS_TRIED;
    if (wholeAmounts
        || stepCost.units(all) == baseUnits
        || addsUp(stepCost, users, base, new int[users.size()], 0)) {
      for (int k = 0; k < users.size(); k++) {
        foldedCost[users.columns()[k]] +=
            stepCost.cost(base + users.weights()[k]) - stepCost.cost(base);
      }
      return;
    }
    Row.Builder row = new Row.Builder();
    for (int k = 0; k < users.size(); k++) {
      row.add(users.columns()[k], users.weights()[k]);
    }
    long key = key(Part.POOL, 0);
    int pool = addColumn(key, stepCost.units(all) - baseUnits, stepCost.price());
    purchases.add(row.add(pool, -stepCost.unit()).atMost(free).inLowestTerms().withKey(key));
  }

  /**
   * Whether every way to extend these users, given by position, needs the sum of their own units.
   */
  private boolean addsUp(StepCost stepCost, Row users, long base, int[] picked, int count) {
    long used = base;
    long separately = stepCost.units(base);
    for (int i = 0; i < count; i++) {
      used += users.weights()[picked[i]];
      separately += stepCost.units(base + users.weights()[picked[i]]) - stepCost.units(base);
    }
    if (separately != stepCost.units(used)) {
      return false;
    }
    for (int next = count == 0 ? 0 : picked[count - 1] + 1; next < users.size(); next++) {
      if (--combinationsLeft < 0) {
        return false;
      }
      if (rivalsAmong(users, picked, count, next) == 0) {
        picked[count] = next;
        if (!addsUp(stepCost, users, base, picked, count + 1)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * A 0/1 column for each distinct cost among the users of a shared resource, priced at its rise
   * over the one below. A level implies the one below, and a user implies its own level.
   */
  private void addLevels(StepCost stepCost, Row users, long base, long usesKept) {
    List<Integer> falling = new ArrayList<>();
    for (int k = 0; k < users.size(); k++) {
      if (stepCost.cost(users.weights()[k]) > stepCost.cost(base)) {
        falling.add(k);
      }
    }
    falling.sort((one, other) -> Long.compare(users.weights()[other], users.weights()[one]));
    falling.subList((int) Math.min(usesKept, falling.size()), falling.size()).clear();
    int[] rivals = new int[falling.size()];
    int above = -1;
    for (int start = 0, end = 0; start < falling.size(); start = end) {
      long cost = stepCost.cost(users.weights()[falling.get(start)]);
      while (end < falling.size() && stepCost.cost(users.weights()[falling.get(end)]) == cost) {
        end++;
      }
      long key = key(Part.LEVEL, subplans[users.columns()[falling.get(start)]]);
      int level =
          addColumn(
              key,
              1,
              cost
                  - stepCost.cost(end < falling.size() ? users.weights()[falling.get(end)] : base));
      if (above >= 0) {
        purchases.add(new Row.Builder().add(above, 1).add(level, -1).atMost(0).withKey(key));
      }
      above = level;
      for (int i = start; i < end; i++) {
        // Rivals at this level or above share the row, since at most one of them is chosen.
        Row.Builder row = new Row.Builder().add(users.columns()[falling.get(i)], 1).add(level, -1);
        rivals[0] = falling.get(i);
        for (int other = Math.max(0, i - RIVALS_TRIED), count = 1; other < i; other++) {
          if (rivalsAmong(users, rivals, count, falling.get(other)) == count) {
            rivals[count++] = falling.get(other);
            row.add(users.columns()[falling.get(other)], 1);
          }
        }
        purchases.add(
            row.atMost(0).withKey(key(Part.LEVEL_USER, subplans[users.columns()[rivals[0]]])));
      }
    }
  }

  private int rivalsAmong(Row users, int[] picked, int count, int candidate) {
    BitSet rivals = selection.conflicts().rivalsOf(subplans[users.columns()[candidate]]);
    int found = 0;
    for (int i = 0; i < count; i++) {
      found += rivals.get(subplans[users.columns()[picked[i]]]) ? 1 : 0;
    }
    return found;
  }

  @SuppressWarnings("EnumOrdinal") // A key lives only as long as one run.
  private long key(Part part, int subplan) {
    return (stepCostNumber * Part.values().length + part.ordinal()) << Integer.SIZE | subplan;
  }

  private int addColumn(long key, long upper, long price) {
    bought.add(new Bought(key, upper, price));
    return subplans.length + bought.size() - 1;
  }
}
