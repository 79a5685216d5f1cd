package org.drplanner.workbook.write;

import java.util.Optional;
import java.util.function.Supplier;
import org.drplanner.analysis.BudgetCurve;
import org.drplanner.analysis.Report;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.wording.RunFacts;
import org.jspecify.annotations.Nullable;

/**
 * The result sheets, in the order of their tabs. Tabs of one colour answer one kind of question.
 */
enum ResultSheet {
  SUMMARY("Summary", Palette.NAVY),
  PROBLEMS("Problems", Palette.RED),
  PLAN("Plan", Palette.GREEN),
  RESOURCES("Resources", Palette.GREEN),
  DISASTERS("Disasters", Palette.GREEN),
  COVERAGE("Coverage", Palette.GREEN),
  FUNCTIONS("Functions", Palette.GREEN),
  BUDGET("Budget", Palette.ORANGE),
  ALTERNATIVES("Alternatives", Palette.ORANGE),
  GAPS("Gaps", Palette.ORANGE),
  SENSITIVITY("Sensitivity", Palette.BLUE),
  RISK("Risk", Palette.BLUE),
  SCENARIOS("Scenarios", Palette.BLUE),
  METHODS("Methods", Palette.TEAL),
  TRADE_OFFS("Trade-offs", Palette.TEAL),
  VENDORS("Vendors", Palette.TEAL),
  YEARS("Years", Palette.TEAL),
  INPUTS("Inputs", Palette.GREY),
  /** Hidden. */
  CHECKS("Checks", Palette.GREY);

  private final String subject;
  private final Palette tab;

  ResultSheet(String subject, Palette tab) {
    this.subject = subject;
    this.tab = tab;
  }

  /**
   * What the sheet holds for a run with a plan. Empty where it has nothing to show, or is no table.
   */
  Optional<TableSheet> table(Results results) {
    Report report = results.report();
    Optional<BudgetCurve> curve = Optional.ofNullable(report.budgetCurve());
    return switch (this) {
      case SUMMARY, CHECKS -> Optional.empty();
      case PROBLEMS, SCENARIOS -> tableWithoutPlan(results.reading(), report, results.facts());
      case PLAN -> Optional.of(PlanSheet.of(results));
      case RESOURCES ->
          when(!report.problem().resources().isEmpty(), () -> ResourcesSheet.of(results));
      case DISASTERS -> DisastersSheet.of(results);
      case COVERAGE -> Optional.of(CoverageSheet.of(results));
      case FUNCTIONS -> FunctionsSheet.of(results);
      case BUDGET -> curve.map(known -> BudgetSheet.of(results, known));
      case ALTERNATIVES -> curve.map(known -> AlternativesSheet.of(results));
      case GAPS -> Optional.of(GapsSheet.of(results));
      case SENSITIVITY ->
          Optional.ofNullable(report.whatIfs().firmness())
              .map(firmness -> SensitivitySheet.of(results, firmness));
      case RISK ->
          Optional.ofNullable(report.whatIfs().yearlyLoss())
              .map(loss -> RiskSheet.of(results, loss));
      case METHODS ->
          Optional.ofNullable(report.methods()).map(methods -> MethodsSheet.of(results, methods));
      case TRADE_OFFS ->
          Optional.ofNullable(report.tradeOffs()).map(front -> TradeOffsSheet.of(results, front));
      case VENDORS -> when(!report.vendors().isEmpty(), () -> VendorsSheet.of(results));
      case YEARS ->
          when(
              report.problem().subplans().stream().anyMatch(YearsSheet::hasRunningCosts),
              () -> YearsSheet.of(results));
      case INPUTS -> InputsSheet.of(results);
    };
  }

  /** Only two sheets need no plan. The report is null when the workbook has errors. */
  Optional<TableSheet> tableWithoutPlan(Reading reading, @Nullable Report report, RunFacts facts) {
    if (this == SCENARIOS && report != null && !report.whatIfs().scenarios().isEmpty()) {
      return Optional.of(ScenarioSheet.of(reading, report, facts));
    }
    boolean amiss = report == null || report.plan() == null || !reading.diagnostics().isEmpty();
    return when(this == PROBLEMS && amiss, () -> ProblemsSheet.of(reading, report, facts));
  }

  private static Optional<TableSheet> when(boolean applies, Supplier<TableSheet> table) {
    return applies ? Optional.of(table.get()) : Optional.empty();
  }

  /** The name that it has unless a sheet of the planner's has taken it. */
  String usualName() {
    return "Result " + subject;
  }

  String subject() {
    return subject;
  }

  Palette tab() {
    return tab;
  }
}
