package org.drplanner.solver.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.decision.IntDecision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.drplanner.solver.program.IntegerProgram;
import org.jspecify.annotations.Nullable;

/**
 * Reliability branching (Achterberg, Koch and Martin, 2005): splits the fractional variable whose
 * two sides raise the bound most, by trial solves until its pseudo-costs can be trusted.
 */
final class Branching extends AbstractStrategy<IntVar> {

  private static final int TRUSTED_AFTER = 2;
  private static final int TRIAL_ITERATIONS = 25;
  private static final int TRIALS_WITHOUT_GAIN = 4;

  // Fixing subplans shrinks the program, so a purchase is split only where that is far better.
  private static final double PURCHASE_WEIGHT = 0.01;

  /** A way to branch. It is forced if a trial has proven one side empty. */
  private record Split(
      int variable,
      double value,
      double parentEstimate,
      double downRise,
      double upRise,
      boolean forced) {
    double score() {
      double floor = 1e-6 * (1 + Math.max(downRise, upRise));
      return Math.max(downRise, floor) * Math.max(upRise, floor);
    }
  }

  private final IntegerProgram program;
  private final Domains domains;
  private final @Nullable Relaxation relaxation;
  private final Incumbent incumbent;
  private final PseudoCosts.History[] histories;
  private final double unit;
  private final boolean textbook;
  private final PseudoCosts pseudoCosts;
  private final Map<Integer, Split> splitAtDepth = new HashMap<>();
  private long observedNode = -1;
  private long observedBacktracks = -1;

  Branching(
      Model model,
      IntegerProgram program,
      Domains domains,
      @Nullable Relaxation relaxation,
      Search search,
      PseudoCosts pseudoCosts) {
    super(model, domains.variables);
    this.program = program;
    this.domains = domains;
    this.relaxation = relaxation;
    incumbent = search.incumbent;
    this.pseudoCosts = pseudoCosts;
    textbook = !search.tactics.isBeyondTextbook();
    unit = textbook ? 1 : (double) program.step();
    histories = new PseudoCosts.History[vars.length];
    for (int k = 0; k < vars.length; k++) {
      histories[k] = pseudoCosts.of(program.keys()[domains.columns[k]]);
    }
  }

  static boolean isFractional(double value) {
    return Math.abs(value - Math.rint(value)) > 1e-6;
  }

  /** Whether the search has moved since the relaxation was last solved. */
  boolean isNewNode() {
    return model.getSolver().getNodeCount() != observedNode
        || model.getSolver().getBackTrackCount() != observedBacktracks;
  }

  /** Learns from the relaxation's first solve at a node. */
  void observe() {
    Split split = isNewNode() ? splitAtDepth.get(decisionPath.size() - 1) : null;
    observedNode = model.getSolver().getNodeCount();
    observedBacktracks = model.getSolver().getBackTrackCount();
    if (split != null && relaxation != null) {
      boolean up = vars[split.variable()].getLB() > split.value();
      histories[split.variable()].record(
          up, split.value(), unit * (relaxation.estimate() - split.parentEstimate()));
    }
  }

  @Override
  public @Nullable Decision<IntVar> getDecision() {
    incumbent.countNode();
    int free = 0;
    while (free < program.subplanCount() && vars[free].isInstantiated()) {
      free++;
    }
    if (free == program.subplanCount()) {
      return null;
    }
    splitAtDepth.remove(decisionPath.size());
    if (relaxation == null || !relaxation.isSolved()) {
      return decide(free, 0.5, true);
    }
    List<Split> candidates = candidates(relaxation);
    if (candidates.isEmpty()) {
      return decide(free, 0.5, relaxation.point()[free] > 0.5);
    }
    Split best = choose(candidates, relaxation);
    splitAtDepth.put(decisionPath.size(), best);
    IntDecision decision = decide(best.variable(), best.value(), best.upRise() < best.downRise());
    decision.setRefutable(!best.forced());
    return decision;
  }

  /** Whether the fixings of the subplans say all that was decided on the way to this node. */
  boolean decidedOnlySubplans() {
    for (int depth = 1; depth < decisionPath.size(); depth++) {
      Split split = splitAtDepth.get(depth);
      if (split != null && !split.forced() && split.variable() >= program.subplanCount()) {
        return false;
      }
    }
    return true;
  }

  // The longer a search has run, the more a good choice is worth its trials.
  private int trustedAfter() {
    return textbook ? TRUSTED_AFTER : Math.min(2 * TRUSTED_AFTER, 1 + pseudoCosts.count() / 500);
  }

  private double score(Split split) {
    return split.score()
        * (textbook || split.variable() < program.subplanCount() ? 1 : PURCHASE_WEIGHT);
  }

  private List<Split> candidates(Relaxation solved) {
    List<Split> candidates = new ArrayList<>();
    for (int k = 0; k < vars.length; k++) {
      double value = solved.point()[domains.columns[k]];
      if (isFractional(value) && value > vars[k].getLB() && value < vars[k].getUB()) {
        candidates.add(
            new Split(
                k,
                value,
                solved.estimate(),
                histories[k].expectedRise(false, value),
                histories[k].expectedRise(true, value),
                false));
      }
    }
    candidates.sort((one, other) -> Double.compare(score(other), score(one)));
    return candidates;
  }

  private Split choose(List<Split> candidates, Relaxation solved) {
    Split best = null;
    boolean trying = false;
    int withoutGain = 0;
    for (Split candidate : candidates) {
      Split split = candidate;
      if (histories[candidate.variable()].observations() < trustedAfter()) {
        if (!trying) {
          solved.beginTrials();
          trying = true;
        }
        double down = tryOut(candidate, false, solved);
        double up = tryOut(candidate, true, solved);
        boolean forced = Double.isInfinite(down) || Double.isInfinite(up);
        split =
            new Split(
                candidate.variable(),
                candidate.value(),
                candidate.parentEstimate(),
                down,
                up,
                forced);
      }
      if (best == null || split.forced() || score(split) > score(best)) {
        best = split;
        withoutGain = 0;
      }
      if (++withoutGain > TRIALS_WITHOUT_GAIN || best.forced() || incumbent.mustStop()) {
        break;
      }
    }
    solved.endTrials();
    return Objects.requireNonNull(best);
  }

  /**
   * The rise of the bound on one side, which is infinite only if that side is proven to be empty.
   */
  private double tryOut(Split split, boolean up, Relaxation solved) {
    IntVar variable = vars[split.variable()];
    int column = domains.columns[split.variable()];
    long below = (long) split.value();
    long cutoff = program.toOwnScale(incumbent.cutoff());
    solved.setBounds(column, up ? below + 1 : variable.getLB(), up ? variable.getUB() : below);
    Relaxation.Trial trial = solved.trial(cutoff, TRIAL_ITERATIONS, false);
    solved.setBounds(column, variable.getLB(), variable.getUB());
    double rise = unit * (trial.estimate() - split.parentEstimate());
    if (!Double.isFinite(rise)) {
      return 0;
    }
    histories[split.variable()].record(up, split.value(), rise);
    return trial.bound() > cutoff ? Double.POSITIVE_INFINITY : rise;
  }

  private IntDecision decide(int variable, double value, boolean upFirst) {
    return upFirst
        ? decisionPath.makeIntDecision(
            vars[variable], DecisionOperatorFactory.makeIntReverseSplit(), (int) value + 1)
        : decisionPath.makeIntDecision(
            vars[variable], DecisionOperatorFactory.makeIntSplit(), (int) value);
  }
}
