package org.drplanner.solver.search;

import org.drplanner.solver.lp.Work;
import org.drplanner.solver.program.Fixings;
import org.drplanner.solver.program.Selection;
import org.jspecify.annotations.Nullable;

/** What all the parts of the search for one objective have in common. */
final class Search {
  final Selection selection;
  final Incumbent incumbent;
  final Tactics tactics;
  final Work work;
  // What is learnt in cores would mislead the proof, so they keep it to themselves.
  final PseudoCosts inCores = new PseudoCosts();
  private @Nullable Greedy greedy;

  Search(Selection selection, Incumbent incumbent, Tactics tactics, Work work) {
    this.work = work;
    this.selection = selection;
    this.incumbent = incumbent;
    this.tactics = tactics;
  }

  /** Offers the greedy plan within the fixings that starts from these levels of the subplans. */
  void offerGreedyPlan(Fixings fixings, double[] levels) {
    if (tactics != Tactics.FULL) {
      return;
    }
    if (greedy == null) {
      greedy = new Greedy(selection, work, incumbent::mustStop);
    }
    incumbent.offer(greedy.plan(fixings, levels));
  }
}
