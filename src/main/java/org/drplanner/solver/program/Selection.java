package org.drplanner.solver.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Choose subplans to minimise one expression while the others stay within their limits. Every
 * figure is rounded in the plan's favour, so no allowed plan is lost; a plan that passes here may
 * still fail in exact decimals.
 *
 * @param objective its limit is not used
 * @param stepCostsAlone for each subplan, the step costs of choosing nothing else
 */
@SuppressWarnings("ArrayRecordComponent")
public record Selection(
    int size,
    Expression objective,
    List<Expression> rules,
    List<StepCost> stepCosts,
    Conflicts conflicts,
    long[] stepCostsAlone) {
  /** Leaves out the step costs if no expression counts them. */
  public static Selection of(
      int size, Expression objective, List<Expression> rules, List<StepCost> stepCosts) {
    boolean stepped = objective.stepped();
    List<Row> atMostOnes = new ArrayList<>();
    for (Expression rule : rules) {
      stepped |= rule.stepped();
      if (rule.isPacking()) {
        atMostOnes.add(rule.row());
      }
    }
    List<StepCost> counted = stepped ? stepCosts : List.of();
    long[] alone = new long[size];
    for (StepCost stepCost : counted) {
      for (int k = 0; k < stepCost.use().size(); k++) {
        alone[stepCost.use().columns()[k]] += stepCost.cost(stepCost.use().weights()[k]);
      }
    }
    return new Selection(size, objective, rules, counted, new Conflicts(size, atMostOnes), alone);
  }

  /** Whether the plan meets every rule with an objective of at most the cutoff. */
  public boolean admits(boolean[] chosen, long cutoff) {
    long own = objective.beforeStepCosts(chosen);
    if (own > cutoff) {
      return false;
    }
    long stepped = 0;
    for (StepCost stepCost : stepCosts) {
      stepped += stepCost.cost(stepCost.used(chosen));
    }
    for (Expression rule : rules) {
      if (rule.beforeStepCosts(chosen) + (rule.stepped() ? stepped : 0) > rule.row().limit()) {
        return false;
      }
    }
    return own + (objective.stepped() ? stepped : 0) <= cutoff;
  }

  /**
   * Fixes what follows from single rules, for plans with an objective within the cutoff. This takes
   * away the absurdly dear and the overwhelmingly valuable, which would drown the rest in the LP.
   *
   * @return false if there is no such plan
   */
  public boolean propagate(Fixings fixings, long cutoff) {
    boolean[] possible = fixings.possible();
    List<Expression> limits = new ArrayList<>(rules);
    limits.add(objective.withLimit(cutoff));
    List<Row> rows = new ArrayList<>();
    for (Expression limit : limits) {
      // Step costs are never negative, and loss terms gain most with every subplan in.
      Row row = limit.row().withLimit(limit.row().limit() + limit.gain(possible));
      rows.add(row);
      long room = limit.stepped() ? row.limit() - row.leastSum() : Long.MAX_VALUE;
      for (int subplan = 0; limit.stepped() && subplan < size; subplan++) {
        if (stepCostsAlone[subplan] > room) {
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
    for (Expression rule : rules) {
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
