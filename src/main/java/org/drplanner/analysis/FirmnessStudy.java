package org.drplanner.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.drplanner.model.Assessment;
import org.drplanner.model.Estimate;
import org.drplanner.model.Plan;
import org.drplanner.solver.Deadline;

/**
 * Draws the estimates at random, and finds each draw's best plan. A batch counts only once all of
 * it is proven, so a run that is cut short does not favour the easy draws.
 */
final class FirmnessStudy implements Study {
  private static final int BATCH = 8;

  private final CheckedSolver solver;
  private final Workers workers;
  private final Contest contest;
  private final List<Challenger> neighbours;
  private final Draws draws;

  private final Map<Plan, Challenger> winners = new LinkedHashMap<>();

  private final List<Result> results = new ArrayList<>();
  private final List<Draw> batch = new ArrayList<>();

  private record Result(Challenger best, double shortfall) {}

  private static final class Draw {
    private final Map<Estimate, BigDecimal> figures;
    private Optional<Result> result = Optional.empty();

    Draw(Map<Estimate, BigDecimal> figures) {
      this.figures = figures;
    }
  }

  /** {@code proven} tells whether the recommended plan is the best as the estimates stand. */
  FirmnessStudy(
      CheckedSolver solver,
      Workers workers,
      Contest contest,
      List<Challenger> neighbours,
      Assessment recommended,
      boolean proven) {
    this.solver = solver;
    this.workers = workers;
    this.contest = contest;
    this.neighbours = neighbours;
    draws = new Draws(solver.problem());
    if (proven) {
      Challenger itself = contest.challenger(recommended);
      boolean unbeatable =
          !contest.costCounts() && !contest.leavesRoom(Contest.losses(solver.valuation()));
      boolean sure = solver.problem().settings().estimateError().signum() == 0;
      while ((unbeatable || sure) && !finished()) {
        results.add(new Result(itself, 0));
      }
    }
  }

  Firmness firmness() {
    int[] timesChosen = new int[solver.problem().subplans().size()];
    results.forEach(result -> result.best().plan().subplans().forEach(s -> timesChosen[s]++));
    return new Firmness(
        results.size(),
        Arrays.stream(timesChosen).boxed().toList(),
        (int) results.stream().filter(result -> result.shortfall() == 0).count(),
        results.stream().mapToDouble(Result::shortfall).average().orElse(0),
        results.stream().mapToDouble(Result::shortfall).max().orElse(0));
  }

  @Override
  public boolean finished() {
    return results.size() >= Firmness.DRAWS;
  }

  @Override
  public double done() {
    return (double) results.size() / Firmness.DRAWS;
  }

  @Override
  public void advance(Deadline deadline) {
    while (batch.size() < Math.min(BATCH, Firmness.DRAWS - results.size())) {
      batch.add(new Draw(draws.next()));
    }
    List<Draw> open = batch.stream().filter(draw -> draw.result.isEmpty()).toList();
    List<Optional<Result>> solved = workers.map(open, deadline, this::solve);
    for (int i = 0; i < open.size(); i++) {
      open.get(i).result = solved.get(i);
    }
    if (solved.stream().allMatch(Optional::isPresent)) {
      for (Draw draw : batch) {
        Result result = draw.result.orElseThrow();
        results.add(result);
        winners.putIfAbsent(result.best().plan(), result.best());
      }
      batch.clear();
    }
  }

  private Optional<Result> solve(Draw draw, Deadline deadline) {
    if (deadline.passed()) {
      return Optional.empty();
    }
    CheckedSolver varied = solver.withEstimates(draw.figures);
    double[] losses = Contest.losses(varied.valuation());
    CheckedSolver.Reply reply =
        varied.ask(varied.best(deadline).startingFrom(List.of(favourite(losses))));
    Assessment best = reply.plan();
    return best == null || !reply.proven()
        ? Optional.empty()
        : Optional.of(result(contest.challenger(best), losses));
  }

  /** The best of the known plans. Among ties, one that has won before is the cheapest. */
  private Plan favourite(double[] losses) {
    double tie = Contest.TIE * contest.benefit(losses);
    Plan favourite = contest.recommended();
    double toBeat = tie;
    for (Challenger other :
        Stream.concat(winners.values().stream(), neighbours.stream()).toList()) {
      double lead = contest.lead(other, losses);
      if (lead > toBeat) {
        favourite = other.plan();
        toBeat = lead + tie;
      }
    }
    return favourite;
  }

  private Result result(Challenger best, double[] losses) {
    double lead = contest.lead(best, losses);
    double score = Math.abs(contest.score(losses) + lead);
    if (!contest.beats(best, losses)) {
      return new Result(best, 0);
    }
    return new Result(best, score <= Contest.TIE * lead ? 1 : lead / score);
  }
}
