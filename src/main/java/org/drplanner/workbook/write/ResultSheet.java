package org.drplanner.workbook.write;

import java.util.Optional;
import org.drplanner.analysis.BudgetCurve;
import org.drplanner.analysis.Report;
import org.drplanner.workbook.style.Page;
import org.drplanner.workbook.style.Palette;

/**
 * The result sheets, in the order of their tabs. Tabs of one colour answer one kind of question.
 */
enum ResultSheet {
  SUMMARY("Summary", Palette.NAVY),
  PROBLEMS("Problems", Palette.RED),
  PLAN("Plan", Palette.GREEN),
  LOSSES("Losses", Palette.GREEN),
  TOLERANCES("Tolerances", Palette.GREEN),
  WHAT_IF("What if", Palette.ORANGE),
  BUDGET("Budget", Palette.ORANGE),
  UNCERTAINTY("Uncertainty", Palette.BLUE),
  SCENARIOS("Scenarios", Palette.BLUE),
  METHODS("Methods", Palette.TEAL),
  INPUTS("Inputs", Palette.GREY),
  /** Hidden. */
  CHECKS("Checks", Palette.GREY);

  private final String subject;
  private final Palette tab;

  ResultSheet(String subject, Palette tab) {
    this.subject = subject;
    this.tab = tab;
  }

  /** What fills the sheet. Empty where it has nothing to show. */
  Optional<? extends Content> content(Results results) {
    Report report = results.report();
    if (report.plan() == null && this != PROBLEMS && this != SCENARIOS) {
      return Optional.empty();
    }
    Optional<BudgetCurve> curve = Optional.ofNullable(report.budgetCurve());
    return switch (this) {
      case CHECKS -> Optional.empty();
      case SUMMARY -> Optional.of(new SummarySheet(results).sheet());
      case PROBLEMS -> new ProblemsSheet(results.reading(), results.facts()).sheet(results);
      case PLAN -> Optional.of(new PlanSheet(results).sheet());
      case LOSSES -> Optional.of(new LossesSheet(results).sheet());
      case TOLERANCES -> TolerancesSheet.of(results).flatMap(TolerancesSheet::sheet);
      case WHAT_IF -> curve.<Content>map(known -> page -> new WhatIfSheet(results, page).write());
      case BUDGET -> curve.map(known -> new BudgetSheet(results, known).sheet());
      case UNCERTAINTY -> new UncertaintySheet(results).sheet();
      case SCENARIOS ->
          report.whatIfs().scenarios().isEmpty()
              ? Optional.empty()
              : Optional.of(new ScenarioSheet(results).sheet());
      case METHODS ->
          Optional.ofNullable(report.methods())
              .map(methods -> new MethodsSheet(results, methods).sheet());
      case INPUTS -> InputsSheet.of(results);
    };
  }

  /** Fills a page. */
  interface Content {
    void write(Page page);
  }

  /** The name that it has unless a sheet of the planner's has taken it. */
  String usualName() {
    return "Result " + subject;
  }

  Palette tab() {
    return tab;
  }
}
