package org.drplanner.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drplanner.model.Assessment;
import org.drplanner.model.Plan;
import org.drplanner.model.PlanChecker;
import org.drplanner.model.Scenario;
import org.drplanner.model.Valuation;
import org.drplanner.solver.Deadline;
import org.jspecify.annotations.Nullable;

/** Finds each scenario's best plan, or the rules that leave it none. */
final class ScenarioStudy implements Study {
  private final CheckedSolver solver;
  private final Workers workers;
  private final List<Scenario> scenarios;
  private final @Nullable Plan recommended;
  private final Map<Integer, ScenarioResult> results = new HashMap<>();

  ScenarioStudy(
      CheckedSolver solver, Workers workers, List<Scenario> scenarios, @Nullable Plan recommended) {
    this.solver = solver;
    this.workers = workers;
    this.scenarios = scenarios;
    this.recommended = recommended;
  }

  List<ScenarioResult> results() {
    return IntStream.range(0, scenarios.size())
        .mapToObj(index -> results.computeIfAbsent(index, this::unsolved))
        .toList();
  }

  @Override
  public boolean finished() {
    return open().isEmpty();
  }

  @Override
  public double done() {
    return finished() ? 1 : 1 - (double) open().size() / scenarios.size();
  }

  @Override
  public void advance(Deadline deadline) {
    List<Integer> batch = open();
    List<Optional<ScenarioResult>> solved =
        workers.map(
            batch,
            deadline,
            (index, time) -> time.passed() ? Optional.empty() : Optional.of(solve(index, time)));
    for (int i = 0; i < batch.size(); i++) {
      int index = batch.get(i);
      solved
          .get(i)
          .filter(result -> result.status() != Status.UNKNOWN)
          .ifPresent(result -> results.put(index, result));
    }
  }

  private List<Integer> open() {
    return IntStream.range(0, scenarios.size())
        .filter(index -> !isSettled(results.get(index)))
        .boxed()
        .toList();
  }

  private static boolean isSettled(@Nullable ScenarioResult result) {
    return result != null
        && result.proven()
        && (result.conflict() == null || result.conflict().minimal());
  }

  private ScenarioResult solve(int index, Deadline deadline) {
    CheckedSolver varied = solver.with(scenarios.get(index).problem());
    ScenarioResult earlier = results.get(index);
    Assessment found = earlier == null ? null : earlier.best();
    List<Plan> starts =
        Stream.of(recommended, found == null ? null : found.plan())
            .filter(Objects::nonNull)
            .toList();
    CheckedSolver.Reply reply = varied.ask(varied.best(deadline).startingFrom(starts));
    Valuation valuation = varied.valuation();
    if (reply.impossible()) {
      Conflict conflict = ConflictSearch.explain(varied, deadline, done -> {});
      return result(index, valuation, Status.INFEASIBLE, null, conflict);
    }
    Status status =
        reply.plan() == null ? Status.UNKNOWN : reply.proven() ? Status.OPTIMAL : Status.FEASIBLE;
    return result(index, valuation, status, reply.plan(), null);
  }

  private ScenarioResult unsolved(int index) {
    return result(index, new Valuation(scenarios.get(index).problem()), Status.UNKNOWN, null, null);
  }

  private ScenarioResult result(
      int index,
      Valuation valuation,
      Status status,
      @Nullable Assessment best,
      @Nullable Conflict conflict) {
    return new ScenarioResult(
        scenarios.get(index).name(),
        valuation,
        status,
        best,
        recommended == null ? null : PlanChecker.check(valuation, recommended),
        conflict);
  }
}
