package org.drplanner.solver.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.drplanner.solver.program.Expression;
import org.drplanner.solver.program.LayerChain;
import org.drplanner.solver.program.LossTerm;

/**
 * What a working plan gains on the loss terms of each expression, kept up as its subplans come and
 * go.
 */
final class Gains {
  /** A chain with what it saves now. */
  private static final class ChainState {
    final LayerChain chain;
    final List<TermState> lossTerms = new ArrayList<>();
    double saved;

    ChainState(LayerChain chain) {
      this.chain = chain;
    }
  }

  /** A loss term with what it gains now. */
  private static final class TermState {
    final int expression;
    final long weight;
    final ChainState prevention;
    final ChainState protection;
    long gain;

    TermState(int expression, long weight, ChainState prevention, ChainState protection) {
      this.expression = expression;
      this.weight = weight;
      this.prevention = prevention;
      this.protection = protection;
    }
  }

  private final boolean[] chosen;
  private final long[] totals;
  private final double[] typical;
  private final Map<Integer, ChainState> states = new HashMap<>();
  private final List<List<ChainState>> bySubplan = new ArrayList<>();
  private final int[][] expressionsOf;
  private final int[] sizes;

  /** Follows this array, in which nothing is chosen yet. */
  Gains(Expression[] expressions, boolean[] chosen) {
    this.chosen = chosen;
    totals = new long[expressions.length];
    typical = new double[expressions.length];
    for (int subplan = 0; subplan < chosen.length; subplan++) {
      bySubplan.add(new ArrayList<>());
    }
    for (int expression = 0; expression < expressions.length; expression++) {
      double layers = 0;
      for (LossTerm lossTerm : expressions[expression].lossTerms()) {
        TermState term =
            new TermState(
                expression,
                lossTerm.weight(),
                state(lossTerm.prevention()),
                state(lossTerm.protection()));
        term.prevention.lossTerms.add(term);
        term.protection.lossTerms.add(term);
        typical[expression] += (double) lossTerm.weight();
        layers += lossTerm.prevention().size() + lossTerm.protection().size();
      }
      typical[expression] /= Math.max(1, Math.min(chosen.length, layers));
    }
    expressionsOf = new int[chosen.length][];
    sizes = new int[chosen.length];
    for (int subplan = 0; subplan < chosen.length; subplan++) {
      index(subplan);
    }
  }

  long of(int expression) {
    return totals[expression];
  }

  /** About what one subplan adds to the expression's gain. */
  double typical(int expression) {
    return typical[expression];
  }

  /** A measure of the work of one update. */
  int size(int subplan) {
    return sizes[subplan];
  }

  /** Hears that the subplan was flipped, and returns the expressions that this may have changed. */
  int[] update(int subplan) {
    for (ChainState state : bySubplan.get(subplan)) {
      state.saved = state.chain.saved(chosen);
      for (TermState term : state.lossTerms) {
        long gain =
            (long)
                Math.ceil(
                    term.weight * LossTerm.saved(term.prevention.saved, term.protection.saved));
        totals[term.expression] += gain - term.gain;
        term.gain = gain;
      }
    }
    return expressionsOf[subplan];
  }

  private ChainState state(LayerChain chain) {
    ChainState state = states.get(chain.id());
    if (state == null) {
      state = new ChainState(chain);
      states.put(chain.id(), state);
      for (int subplan : chain.subplans()) {
        bySubplan.get(subplan).add(state);
      }
    }
    return state;
  }

  private void index(int subplan) {
    Set<Integer> expressions = new LinkedHashSet<>();
    for (ChainState state : bySubplan.get(subplan)) {
      sizes[subplan] += state.chain.size() + 2 * state.lossTerms.size();
      for (TermState term : state.lossTerms) {
        expressions.add(term.expression);
      }
    }
    expressionsOf[subplan] = new int[expressions.size()];
    int count = 0;
    for (int expression : expressions) {
      expressionsOf[subplan][count++] = expression;
    }
  }
}
