package org.drplanner.analysis;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.drplanner.model.Assessment;
import org.drplanner.model.Criterion;
import org.drplanner.model.Estimate;
import org.drplanner.model.Plan;
import org.drplanner.model.Problem;
import org.drplanner.solver.Deadline;
import org.jspecify.annotations.Nullable;

/** Makes those of the {@link WhatIfs} that apply, in the time that the other analyses leave. */
record WhatIfStudies(
    CheckedSolver solver, Deadline deadline, BooleanSupplier stop, Reporter reporter) {
  /** The yearly loss needs no solving and seldom this long, so it need not miss a cut run. */
  private static final Duration GRACE_FOR_LOSS = Duration.ofMillis(500);

  WhatIfs run(Options options, Answer answer, List<Alternative> alternatives, Workers workers) {
    Plan proposed = solver.problem().proposal();
    Assessment proposal = proposed.equals(Plan.EMPTY) ? null : solver.check(proposed);
    if (options.planOnly()) {
      return new WhatIfs(List.of(), null, null, List.of(), proposal);
    }
    Assessment plan = answer.plan();
    YearlyLoss loss = yearlyLoss(plan);
    ScenarioStudy scenarios =
        new ScenarioStudy(options.scenarios(), plan == null ? null : plan.plan());
    FirmnessStudy firmness = null;
    RangeStudy ranges = null;
    if (plan != null && restsOnEstimates(solver.problem())) {
      PlanComparison comparison = new PlanComparison(solver.valuation(), plan);
      List<Challenger> neighbours = comparison.challengers(alternatives, deadline);
      firmness = new FirmnessStudy(solver, comparison, neighbours, plan, answer.costProven());
      // A plan that may not be the best has no range in which it stays so.
      if (answer.costProven() || answer.valueProven()) {
        ranges = new RangeStudy(solver, comparison, neighbours);
      }
    }
    List<Study> studies = Stream.of(scenarios, firmness, ranges).filter(Objects::nonNull).toList();
    workers.run(studies, deadline, done -> reporter.reached(Progress.Stage.WHAT_IFS, done));
    return new WhatIfs(
        ranges == null ? List.of() : ranges.ranges(),
        firmness == null ? null : firmness.firmness(),
        loss,
        scenarios.results(),
        proposal);
  }

  private static boolean restsOnEstimates(Problem problem) {
    return problem.settings().goal().first() != Criterion.COST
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
}
