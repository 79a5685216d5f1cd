package org.drplanner.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.drplanner.model.Assessment;
import org.drplanner.model.Estimate;
import org.drplanner.model.Goal;
import org.drplanner.model.Plan;
import org.drplanner.model.Problem;
import org.drplanner.solver.Deadline;
import org.jspecify.annotations.Nullable;

/** Makes those of the {@link WhatIfs} that apply, in the time that the other analyses leave. */
final class WhatIfStudies {
  /** The yearly loss needs no solving and seldom this long, so it need not miss a cut run. */
  private static final Duration GRACE_FOR_LOSS = Duration.ofMillis(500);

  private final CheckedSolver solver;
  private final Deadline deadline;
  private final BooleanSupplier stop;
  private final Reporter reporter;

  WhatIfStudies(CheckedSolver solver, Deadline deadline, BooleanSupplier stop, Reporter reporter) {
    this.solver = solver;
    this.deadline = deadline;
    this.stop = stop;
    this.reporter = reporter;
  }

  WhatIfs run(Options options, Answer answer, List<Alternative> alternatives, int threads) {
    Plan proposed = solver.problem().proposal();
    Assessment proposal = proposed.equals(Plan.EMPTY) ? null : solver.check(proposed);
    if (options.planOnly()) {
      return new WhatIfs(List.of(), null, null, List.of(), proposal);
    }
    Assessment plan = answer.plan();
    YearlyLoss loss = yearlyLoss(plan);
    try (Workers workers = new Workers(threads)) {
      ScenarioStudy scenarios =
          new ScenarioStudy(
              solver, workers, options.scenarios(), plan == null ? null : plan.plan());
      List<Study> studies = new ArrayList<>(List.of(scenarios));
      if (plan == null || !restsOnEstimates(solver.problem())) {
        shareTime(studies);
        return new WhatIfs(List.of(), null, loss, scenarios.results(), proposal);
      }
      Contest contest = new Contest(solver.valuation(), plan);
      List<Challenger> neighbours = contest.challengers(alternatives, deadline);
      FirmnessStudy firmness =
          new FirmnessStudy(solver, workers, contest, neighbours, plan, answer.costProven());
      studies.add(firmness);
      // A plan that may not be the best has no range in which it stays so.
      RangeStudy ranges = null;
      if (answer.costProven() || answer.valueProven()) {
        ranges = new RangeStudy(solver, workers, contest, neighbours);
        studies.add(ranges);
      }
      shareTime(studies);
      return new WhatIfs(
          ranges == null ? List.of() : ranges.ranges(),
          firmness.firmness(),
          loss,
          scenarios.results(),
          proposal);
    }
  }

  private static boolean restsOnEstimates(Problem problem) {
    return problem.settings().goal() != Goal.LOWEST_COST
        && problem.subplans().stream().allMatch(subplan -> subplan.value() == null)
        && !Estimate.figuresOf(problem).isEmpty();
  }

  private @Nullable YearlyLoss yearlyLoss(@Nullable Assessment plan) {
    if (plan == null || !solver.problem().settings().lossesAreMoney()) {
      return null;
    }
    Deadline grace = Deadline.after(GRACE_FOR_LOSS).orWhen(stop);
    return YearlyLoss.of(
        solver.valuation(),
        plan.plan(),
        Deadline.NONE.orWhen(() -> grace.passed() && deadline.passed()));
  }

  private void shareTime(List<Study> studies) {
    Study.shareTime(studies, deadline, done -> reporter.reached(Progress.Stage.WHAT_IFS, done));
  }
}
