package org.drplanner.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.drplanner.solver.lp.Work;
import org.drplanner.solver.program.Conflicts;
import org.drplanner.solver.program.Expression;
import org.drplanner.solver.program.Row;
import org.drplanner.solver.program.Selection;
import org.drplanner.solver.program.StepCost;

/**
 * A plan under construction, with running totals, so that the effect of putting one subplan in or
 * out is quick to find. A broken rule brings a penalty, at a price of its own. At-most-one rules
 * are not counted: its users keep rivals apart.
 */
final class WorkingPlan {
  private static final double FIRST_PRICE = 30;

  final boolean[] chosen;

  /** For each subplan, how many of its rivals are chosen. */
  final int[] chosenRivals;

  private final Work work;
  private final Conflicts conflicts;
  private final StepCost[] stepCosts;
  private final Row[] stepCostUses;
  private final long[] used;
  private final long[] units;
  private long stepCostTotal;

  // Expression 0 is the objective.
  private final Expression[] expressions;
  private final Row[] expressionTerms;
  private final long[] totals;
  private final long[] limits;
  private final Gains gains;
  private final double[] typicalWeight;
  private final List<Integer> steppedRules = new ArrayList<>();
  private final double[] penalties;
  private final double[] prices;
  private int brokenRules;

  WorkingPlan(Selection selection, Work work) {
    this.work = work;
    chosen = new boolean[selection.size()];
    chosenRivals = new int[chosen.length];
    conflicts = selection.conflicts();
    stepCosts = selection.stepCosts().toArray(new StepCost[0]);
    used = new long[stepCosts.length];
    units = new long[stepCosts.length];
    List<Row> uses = new ArrayList<>();
    for (StepCost stepCost : stepCosts) {
      uses.add(stepCost.use());
    }
    stepCostUses = bySubplan(uses);
    List<Expression> counted = new ArrayList<>(List.of(selection.objective()));
    List<Row> rows = new ArrayList<>(List.of(selection.objective().row()));
    for (Expression rule : selection.rules()) {
      if (!rule.isPacking()) {
        counted.add(rule);
        rows.add(rule.row());
      }
    }
    expressions = counted.toArray(new Expression[0]);
    expressionTerms = bySubplan(rows);
    totals = new long[expressions.length];
    limits = new long[expressions.length];
    for (int expression = 0; expression < limits.length; expression++) {
      limits[expression] = rows.get(expression).limit();
    }
    gains = new Gains(expressions, chosen);
    typicalWeight = typicalWeights();
    penalties = new double[expressions.length];
    prices = new double[expressions.length];
    Arrays.fill(prices, FIRST_PRICE);
    for (int expression = 1; expression < expressions.length; expression++) {
      updatePenalty(expression);
      if (expressions[expression].stepped()) {
        steppedRules.add(expression);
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
    for (int expression = 1; expression < prices.length; expression++) {
      double price = prices[expression] * (excess(expression) > 0 ? ifBroken : ifKept);
      prices[expression] = Math.max(1e-2, Math.min(1e4, price));
    }
  }

  /** The subplan's own weights in the rules, each as a share of the room that the rule has left. */
  double shareOfRoom(int subplan) {
    long totalBefore = stepCostTotal;
    flip(subplan);
    long stepCost = stepCostTotal - totalBefore;
    flip(subplan);
    double share = 0;
    Row terms = expressionTerms[subplan];
    for (int k = 0; k < terms.size(); k++) {
      share += shareOfRoom(terms.columns()[k], terms.weights()[k]);
    }
    for (int expression : steppedRules) {
      share += shareOfRoom(expression, stepCost);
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
   * @return the change in the penalties for broken rules
   */
  double flip(int subplan) {
    chosen[subplan] = !chosen[subplan];
    long sign = chosen[subplan] ? 1 : -1;
    updateStepCosts(subplan, sign);
    double change = 0;
    for (int expression : gains.update(subplan)) {
      change += updatePenalty(expression);
    }
    Row terms = expressionTerms[subplan];
    work.add(2 + terms.size() + stepCostUses[subplan].size() + gains.size(subplan) / 2);
    for (int k = 0; k < terms.size(); k++) {
      totals[terms.columns()[k]] += sign * terms.weights()[k];
      change += updatePenalty(terms.columns()[k]);
    }
    for (int expression : steppedRules) {
      change += updatePenalty(expression);
    }
    return change;
  }

  private void updateStepCosts(int subplan, long sign) {
    Row uses = stepCostUses[subplan];
    for (int k = 0; k < uses.size(); k++) {
      int index = uses.columns()[k];
      long amount = uses.weights()[k];
      StepCost stepCost = stepCosts[index];
      if (!stepCost.shared()) {
        used[index] += sign * amount;
      } else if (amount >= used[index]) {
        used[index] = sign > 0 ? amount : stepCost.used(chosen);
        work.add(sign > 0 ? 0 : stepCost.use().size() / 4);
      }
      long room = stepCost.use().limit() + units[index] * stepCost.unit() - used[index];
      if (room < 0 || (room >= stepCost.unit() && units[index] > 0)) {
        long needed = stepCost.units(used[index]);
        stepCostTotal += (needed - units[index]) * stepCost.price();
        units[index] = needed;
      }
    }
  }

  // The square keeps a search from running far past a limit.
  private double updatePenalty(int expression) {
    if (expression == 0
        || (penalties[expression] == 0 && total(expression) <= limits[expression])) {
      return 0;
    }
    double excess = Math.max(0, excess(expression));
    double penalty = excess * (1 + 3 * excess);
    double change = prices[expression] * (penalty - penalties[expression]);
    brokenRules += (penalty > 0 ? 1 : 0) - (penalties[expression] > 0 ? 1 : 0);
    penalties[expression] = penalty;
    return change;
  }

  private double shareOfRoom(int expression, long weight) {
    return expression == 0 || weight <= 0
        ? 0
        : weight / typicalWeight[expression] / (1 + Math.abs(excess(expression)));
  }

  /** How far the rule is over its limit, in typical subplans' worth; negative if it has room. */
  private double excess(int expression) {
    return (total(expression) - limits[expression]) / typicalWeight[expression];
  }

  private long total(int expression) {
    return totals[expression]
        - gains.of(expression)
        + (expressions[expression].stepped() ? stepCostTotal : 0);
  }

  private double[] typicalWeights() {
    double stepCost = 0;
    for (int subplan = 0; subplan < chosen.length; subplan++) {
      Row uses = stepCostUses[subplan];
      for (int k = 0; k < uses.size(); k++) {
        stepCost += (double) stepCosts[uses.columns()[k]].cost(uses.weights()[k]) / chosen.length;
      }
    }
    double[] typical = new double[expressions.length];
    for (int expression = 0; expression < typical.length; expression++) {
      Row row = expressions[expression].row();
      for (long weight : row.weights()) {
        typical[expression] += (double) Math.abs(weight) / row.size();
      }
      typical[expression] =
          Math.max(
              1,
              typical[expression]
                  + gains.typical(expression)
                  + (expressions[expression].stepped() ? stepCost : 0));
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
