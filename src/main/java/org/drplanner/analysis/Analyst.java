package org.drplanner.analysis;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drplanner.model.Assessment;
import org.drplanner.model.Problem;
import org.drplanner.model.Rule;
import org.drplanner.model.Subplan;
import org.drplanner.model.Valuation;
import org.drplanner.solver.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Takes a problem to a report. The best plan may use the whole of the problem's time limit, and the
 * analyses share what it leaves. Unless that limit cuts a solve, the report is the same on every
 * run and every machine, apart from its timings.
 */
public final class Analyst {
  /** Of the time left, for learning how good a heuristic's plan is. */
  private static final double SHARE_FOR_REVIEW = 0.4;

  private final CheckedSolver solver;
  private final Deadline deadline;
  private final Reporter reporter;

  private record Studies(
      @Nullable BudgetCurve curve,
      List<Alternative> alternatives,
      @Nullable TradeOffs tradeOffs,
      Advice advice) {
    static final Studies NONE = new Studies(null, List.of(), null, Advice.NONE);
  }

  private Analyst(CheckedSolver solver, Deadline deadline, Reporter reporter) {
    this.solver = solver;
    this.deadline = deadline;
    this.reporter = reporter;
  }

  public static Report analyse(Problem problem, Options options) {
    return analyse(problem, options, () -> false, ProgressListener.NONE);
  }

  /**
   * Solves and explains the problem within its time limit, counted from now.
   *
   * @param stop asked often, from any thread; once true, the run ends with what it has so far
   * @throws IllegalStateException if the checker rejects a plan of the solver's: an internal fault
   */
  public static Report analyse(
      Problem problem, Options options, BooleanSupplier stop, ProgressListener listener) {
    return analyse(problem, options, stop, listener, Workers.affordable());
  }

  static Report analyse(
      Problem problem,
      Options options,
      BooleanSupplier stop,
      ProgressListener listener,
      int threads) {
    if (!options.method().suits(problem)) {
      throw new IllegalArgumentException(
          options.method() + " is only for the paper's kind of problem");
    }
    long start = System.nanoTime();
    Deadline deadline = Deadline.after(problem.settings().timeLimit()).orWhen(stop);
    Reporter reporter = new Reporter(listener);
    reporter.reached(Progress.Stage.BEST_PLAN, 0);
    Valuation valuation = new Valuation(problem);
    CheckedSolver solver = new CheckedSolver(valuation);
    Duration preparation = Duration.ofNanos(System.nanoTime() - start);
    MethodRunner runner = new MethodRunner(solver, preparation, reporter);
    MethodRunner.Choice choice = runner.run(options.method(), deadline);
    reporter.found(choice.answer());
    if (!options.planOnly()) {
      choice = runner.reviewed(choice, deadline.share(SHARE_FOR_REVIEW));
    }
    Answer answer = choice.answer();

    Assessment plan = answer.plan();
    LossBreakdown stakes = new LossBreakdown(valuation);
    List<Finding> findings = Findings.of(valuation, stakes.byEffect(), plan);
    Coverage coverage = plan == null ? null : stakes.coverage(plan);
    Analyst analyst = new Analyst(solver, deadline, reporter);
    Conflict conflict = answer.status() == Status.INFEASIBLE ? analyst.conflict() : null;
    Studies studies;
    WhatIfs whatIfs;
    try (Workers workers = new Workers(threads)) {
      studies =
          plan == null ? Studies.NONE : analyst.study(plan, answer.costProven(), options, workers);
      whatIfs =
          new WhatIfStudies(solver, deadline, stop, reporter)
              .run(options, answer, studies.alternatives(), workers);
    }
    EarlierPlan earlier = options.lastRun();
    return new Report(
        valuation,
        options.method(),
        answer,
        stop.getAsBoolean(),
        findings,
        coverage,
        coverage == null ? List.of() : Findings.verdicts(problem, findings, coverage),
        studies.curve(),
        studies.alternatives(),
        studies.tradeOffs(),
        conflict,
        IntStream.range(0, problem.vendors().size()).mapToObj(analyst::vendorRisk).toList(),
        choice.methods(),
        plan == null || earlier == null
            ? null
            : SinceLastRun.between(earlier, EarlierPlan.of(problem, plan)),
        whatIfs,
        studies.advice());
  }

  private Conflict conflict() {
    reporter.reached(Progress.Stage.CONFLICT, 0);
    return ConflictSearch.explain(
        solver, deadline, done -> reporter.reached(Progress.Stage.CONFLICT, done));
  }

  private Studies study(Assessment plan, boolean proven, Options options, Workers workers) {
    List<Rule.Kind> waived = proven ? worthWaiving(options) : List.of();
    if (options.planOnly()) {
      AdviceStudy advice = new AdviceStudy(solver, plan, waived, Optional::empty);
      workers.run(List.of(advice), deadline, done -> {});
      return new Studies(null, List.of(), null, advice.advice());
    }
    reporter.reached(Progress.Stage.ANALYSES, 0);
    BudgetStudy budget = new BudgetStudy(solver, plan, proven);
    AdviceStudy advice = new AdviceStudy(solver, plan, waived, () -> Optional.of(budget.curve()));
    AlternativesStudy alternatives = new AlternativesStudy(solver, plan, proven);
    TradeOffStudy tradeOffs =
        TradeOffStudy.appliesTo(solver.problem()) ? new TradeOffStudy(solver, plan) : null;
    List<Study> all =
        Stream.of(budget, advice, alternatives, tradeOffs).filter(Objects::nonNull).toList();
    workers.run(all, deadline, done -> reporter.reached(Progress.Stage.ANALYSES, done));
    return new Studies(
        budget.curve(),
        alternatives.alternatives(),
        tradeOffs == null ? null : tradeOffs.tradeOffs(),
        advice.advice());
  }

  /** Recovery times can cost much and meet no MTD, so every run tells what they cost. */
  private List<Rule.Kind> worthWaiving(Options options) {
    if (options.planOnly()) {
      return List.of(Rule.Kind.RECOVERY_TIMES);
    }
    Rule varied = BudgetCurve.Axis.of(solver.problem().settings()).rule();
    Stream<Rule> otherBudgets =
        solver.valuation().budgets().stream().filter(rule -> !rule.equals(varied));
    return Stream.concat(
            Stream.of(Rule.Kind.RECOVERY_TIMES, Rule.Kind.DECISION), otherBudgets.map(Rule::kind))
        .toList();
  }

  private VendorRisk vendorRisk(int vendor) {
    List<Subplan> subplans = solver.problem().subplans();
    return new VendorRisk(
        vendor,
        solver.valuation().lockOut(vendor),
        solver.valuation().lockOutByCapacity(vendor),
        IntStream.range(0, subplans.size())
            .filter(s -> Objects.equals(subplans.get(s).vendor(), vendor))
            .boxed()
            .toList());
  }
}
