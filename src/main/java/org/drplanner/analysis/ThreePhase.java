package org.drplanner.analysis;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drplanner.model.Assessment;
import org.drplanner.model.Plan;
import org.drplanner.model.Rule;
import org.drplanner.solver.Deadline;
import org.drplanner.solver.Measure;
import org.drplanner.solver.Query;
import org.drplanner.solver.SearchListener;
import org.jspecify.annotations.Nullable;

/**
 * The paper's second heuristic (section 4.3): find the cheapest total cover and the most valuable
 * one, then solve the whole problem over their subplans alone.
 *
 * @param plan that of Phase III, if it found one
 */
record ThreePhase(Methods.Phase one, Methods.Phase two, @Nullable Assessment plan) {

  static ThreePhase run(CheckedSolver solver, Deadline deadline) {
    Methods.Phase one = cover(solver, Measure.COST, Set.of(Rule.BUDGET), deadline.share(1.0 / 3));
    Methods.Phase two =
        cover(
            solver,
            Measure.VALUE,
            Set.of(Rule.BUDGET, Rule.RELIABILITY_FLOOR),
            deadline.share(0.5));
    List<Plan> covers =
        Stream.of(one.plan(), two.plan()).filter(Objects::nonNull).map(Assessment::plan).toList();
    List<Integer> leftOut =
        IntStream.range(0, solver.problem().subplans().size())
            .filter(s -> covers.stream().noneMatch(cover -> cover.contains(s)))
            .boxed()
            .toList();
    Query restricted = Query.bestPlan(deadline).forcingOut(leftOut).startingFrom(covers);
    return new ThreePhase(one, two, solver.insist(restricted, SearchListener.NONE).plan());
  }

  /** The best plan that covers every effect or, where there is none, as many as can be. */
  private static Methods.Phase cover(
      CheckedSolver solver, Measure objective, Set<Rule> waived, Deadline deadline) {
    List<Integer> effects = IntStream.range(0, solver.problem().effects().size()).boxed().toList();
    CheckedSolver.Reply reply =
        solver.ask(
            Query.optimising(deadline.share(0.7), objective).waiving(waived).covering(effects));
    if (reply.plan() == null) {
      reply =
          solver.ask(
              Query.optimising(deadline, Measure.EFFECTS_COVERED, objective).waiving(waived));
    }
    Assessment plan = reply.plan();
    return new Methods.Phase(
        plan, plan != null && plan.coveredEffects().size() == effects.size(), reply.proven());
  }
}
