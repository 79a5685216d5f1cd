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
  private static final class Standing {
    final LayerChain chain;
    final List<Held> lossTerms = new ArrayList<>();
    double saved;

    Standing(LayerChain chain) {
      this.chain = chain;
    }
  }

  /** A loss term with what it gains now. */
  private static final class Held {
    final int expression;
    final long weight;
    final Standing prevention;
    final Standing protection;
    long gain;

    Held(int expression, long weight, Standing prevention, Standing protection) {
      this.expression = expression;
      this.weight = weight;
      this.prevention = prevention;
      this.protection = protection;
    }
  }

  private final boolean[] chosen;
  private final long[] totals;
  private final double[] typical;
  private final Map<Integer, Standing> standings = new HashMap<>();
  private final List<List<Standing>> bySubplan = new ArrayList<>();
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
        Held held =
            new Held(
                expression,
                lossTerm.weight(),
                standing(lossTerm.prevention()),
                standing(lossTerm.protection()));
        held.prevention.lossTerms.add(held);
        held.protection.lossTerms.add(held);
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
    for (Standing standing : bySubplan.get(subplan)) {
      standing.saved = standing.chain.saved(chosen);
      for (Held held : standing.lossTerms) {
        long gain =
            (long)
                Math.ceil(
                    held.weight * LossTerm.saved(held.prevention.saved, held.protection.saved));
        totals[held.expression] += gain - held.gain;
        held.gain = gain;
      }
    }
    return expressionsOf[subplan];
  }

  private Standing standing(LayerChain chain) {
    Standing standing = standings.get(chain.id());
    if (standing == null) {
      standing = new Standing(chain);
      standings.put(chain.id(), standing);
      for (int subplan : chain.subplans()) {
        bySubplan.get(subplan).add(standing);
      }
    }
    return standing;
  }

  private void index(int subplan) {
    Set<Integer> expressions = new LinkedHashSet<>();
    for (Standing standing : bySubplan.get(subplan)) {
      sizes[subplan] += standing.chain.size() + 2 * standing.lossTerms.size();
      for (Held held : standing.lossTerms) {
        expressions.add(held.expression);
      }
    }
    expressionsOf[subplan] = new int[expressions.size()];
    int count = 0;
    for (int expression : expressions) {
      expressionsOf[subplan][count++] = expression;
    }
  }
}
