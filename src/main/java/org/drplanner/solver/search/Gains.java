package org.drplanner.solver.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.drplanner.solver.program.Barrier;
import org.drplanner.solver.program.Stake;
import org.drplanner.solver.program.Tally;

/** What a draft gains on the stakes of each tally, kept up as its subplans come and go. */
final class Gains {
  /** A barrier with what it saves now. */
  private static final class Standing {
    final Barrier barrier;
    final List<Held> stakes = new ArrayList<>();
    double saved;

    Standing(Barrier barrier) {
      this.barrier = barrier;
    }
  }

  /** A stake with what it gains now. */
  private static final class Held {
    final int tally;
    final long weight;
    final Standing prevention;
    final Standing protection;
    long gain;

    Held(int tally, long weight, Standing prevention, Standing protection) {
      this.tally = tally;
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
  private final int[][] talliesOf;
  private final int[] sizes;

  /** Follows this array, in which nothing is chosen yet. */
  Gains(Tally[] tallies, boolean[] chosen) {
    this.chosen = chosen;
    totals = new long[tallies.length];
    typical = new double[tallies.length];
    for (int subplan = 0; subplan < chosen.length; subplan++) {
      bySubplan.add(new ArrayList<>());
    }
    for (int tally = 0; tally < tallies.length; tally++) {
      double layers = 0;
      for (Stake stake : tallies[tally].stakes()) {
        Held held =
            new Held(
                tally, stake.weight(), standing(stake.prevention()), standing(stake.protection()));
        held.prevention.stakes.add(held);
        held.protection.stakes.add(held);
        typical[tally] += (double) stake.weight();
        layers += stake.prevention().size() + stake.protection().size();
      }
      typical[tally] /= Math.max(1, Math.min(chosen.length, layers));
    }
    talliesOf = new int[chosen.length][];
    sizes = new int[chosen.length];
    for (int subplan = 0; subplan < chosen.length; subplan++) {
      index(subplan);
    }
  }

  long of(int tally) {
    return totals[tally];
  }

  /** About what one subplan adds to the tally's gain. */
  double typical(int tally) {
    return typical[tally];
  }

  /** A measure of the work of one update. */
  int size(int subplan) {
    return sizes[subplan];
  }

  /** Hears that the subplan was flipped, and returns the tallies that this may have changed. */
  int[] update(int subplan) {
    for (Standing standing : bySubplan.get(subplan)) {
      standing.saved = standing.barrier.saved(chosen);
      for (Held held : standing.stakes) {
        long gain =
            (long)
                Math.ceil(held.weight * Stake.saved(held.prevention.saved, held.protection.saved));
        totals[held.tally] += gain - held.gain;
        held.gain = gain;
      }
    }
    return talliesOf[subplan];
  }

  private Standing standing(Barrier barrier) {
    Standing standing = standings.get(barrier.id());
    if (standing == null) {
      standing = new Standing(barrier);
      standings.put(barrier.id(), standing);
      for (int subplan : barrier.subplans()) {
        bySubplan.get(subplan).add(standing);
      }
    }
    return standing;
  }

  private void index(int subplan) {
    Set<Integer> tallies = new LinkedHashSet<>();
    for (Standing standing : bySubplan.get(subplan)) {
      sizes[subplan] += standing.barrier.size() + 2 * standing.stakes.size();
      for (Held held : standing.stakes) {
        tallies.add(held.tally);
      }
    }
    talliesOf[subplan] = new int[tallies.size()];
    int count = 0;
    for (int tally : tallies) {
      talliesOf[subplan][count++] = tally;
    }
  }
}
