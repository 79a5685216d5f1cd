package org.drplanner.analysis;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.drplanner.model.Assessment;
import org.drplanner.model.Estimate;
import org.drplanner.model.Plan;
import org.drplanner.solver.Deadline;
import org.drplanner.solver.Query;

/**
 * Draws the estimates at random, and finds each draw's best plan. Draws count in their order, so a
 * run that is cut short does not favour the easy ones.
 */
final class FirmnessStudy implements Study {
  private static final int BATCH = 8;

  private final CheckedSolver solver;
  private final PlanComparison comparison;
  private final List<Challenger> neighbours;
  private final Draws draws;

  /** Each plan that is proven best under some estimates. */
  private final Map<Plan, Challenger> winners = new LinkedHashMap<>();

  private final List<Result> results = new ArrayList<>();
  private final Deque<Map<Estimate, BigDecimal>> batch = new ArrayDeque<>();

  private record Result(Challenger best, double shortfall) {}

  /** {@code proven} tells whether the recommended plan is the best as the estimates stand. */
  FirmnessStudy(
      CheckedSolver solver,
      PlanComparison comparison,
      List<Challenger> neighbours,
      Assessment recommended,
      boolean proven) {
    this.solver = solver;
    this.comparison = comparison;
    this.neighbours = neighbours;
    draws = new Draws(solver.problem());
    if (proven) {
      Challenger itself = comparison.challenger(recommended);
      winners.put(recommended.plan(), itself);
      boolean unbeatable =
          !comparison.costCounts()
              && !comparison.leavesRoom(PlanComparison.losses(solver.valuation()));
      if (unbeatable || solver.problem().settings().estimateError().signum() == 0) {
        results.addAll(Collections.nCopies(Firmness.DRAWS, new Result(itself, 0)));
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
  public Batch<?, ?> nextBatch(Deadline deadline) {
    if (batch.isEmpty()) {
      results.forEach(result -> winners.putIfAbsent(result.best().plan(), result.best()));
      Stream.generate(draws::next)
          .limit(Math.min(BATCH, Firmness.DRAWS - results.size()))
          .forEach(batch::add);
    }
    // A draw is of no use until those before it are done, so each may take all the time.
    return new Batch<>(
        List.copyOf(batch),
        deadline,
        (figures, share) -> solve(figures, deadline),
        (figures, result) -> {
          if (result.isPresent() && figures.equals(batch.element())) {
            results.add(result.get());
            batch.remove();
          }
        });
  }

  private Optional<Result> solve(Map<Estimate, BigDecimal> figures, Deadline deadline) {
    CheckedSolver varied = solver.withEstimates(figures);
    double[] losses = PlanComparison.losses(varied.valuation());
    Plan start = favourite(losses);
    Challenger winner = winners.get(start);
    if (winner != null) {
      // Plans that tie in one draw tie in all, and a winner was the cheapest of those it ties with.
      Query first = comparison.onFirstFigure(deadline).startingFrom(List.of(start));
      Optional<Plan> found = varied.ask(first).optimum().map(Assessment::plan);
      if (found.isEmpty() || found.get().equals(start)) {
        return found.map(same -> result(winner, losses));
      }
      start = found.get();
    }
    Query query = varied.best(deadline).startingFrom(List.of(start));
    return varied.ask(query).optimum().map(best -> result(comparison.challenger(best), losses));
  }

  /** The best of the known plans. Among ties, one that has won before is the cheapest. */
  private Plan favourite(double[] losses) {
    double tie = PlanComparison.TIE * comparison.benefit(losses);
    Plan favourite = comparison.recommended();
    double toBeat = tie;
    for (Challenger other :
        Stream.concat(winners.values().stream(), neighbours.stream()).toList()) {
      double lead = comparison.lead(other, losses);
      if (lead > toBeat) {
        favourite = other.plan();
        toBeat = lead + tie;
      }
    }
    return favourite;
  }

  private Result result(Challenger best, double[] losses) {
    double lead = comparison.lead(best, losses);
    double score = Math.abs(comparison.score(losses) + lead);
    if (!comparison.beats(best, losses)) {
      return new Result(best, 0);
    }
    return new Result(best, score <= PlanComparison.TIE * lead ? 1 : lead / score);
  }
}
