package org.drplanner.workbook.write;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.drplanner.analysis.Coverage;
import org.drplanner.analysis.Report;
import org.drplanner.analysis.WhatIfs;
import org.drplanner.model.Assessment;
import org.drplanner.workbook.file.XmlBeansStart;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.style.Book;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Notation;
import org.drplanner.workbook.style.Page;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.style.SheetMark;
import org.drplanner.workbook.wording.RunFacts;
import org.drplanner.workbook.wording.Wording;
import org.jspecify.annotations.Nullable;

/** Builds an .xlsx file that holds the result sheets of one run, and nothing else. */
public final class ResultSheets {
  private ResultSheets() {}

  /**
   * Without a plan, there are only Result Problems and Result Scenarios. The first sheet is the one
   * to open on.
   *
   * @param report null when the workbook has errors
   * @param realName gives the name that a sheet such as Result Plan has in the planner's workbook
   */
  public static byte[] build(
      Reading reading, @Nullable Report report, RunFacts facts, UnaryOperator<String> realName) {
    Book book = new Book();
    Map<ResultSheet, TableSheet> tables = new EnumMap<>(ResultSheet.class);
    Assessment plan = report == null ? null : report.plan();
    if (plan == null || !reading.diagnostics().isEmpty()) {
      tables.put(ResultSheet.PROBLEMS, ProblemsSheet.of(reading, report, facts));
    }
    if (report != null && !report.whatIfs().scenarios().isEmpty()) {
      tables.put(ResultSheet.SCENARIOS, ScenarioSheet.of(reading, report, facts));
    }
    Map<ResultSheet, Consumer<Page>> contents = new EnumMap<>(ResultSheet.class);
    if (report != null && plan != null) {
      Coverage coverage = Objects.requireNonNull(report.coverage());
      Wording wording = new Wording(reading, report);
      Results results =
          new Results(
              reading, report, plan, coverage, report.workOrder(), wording, facts, realName);
      tables.putAll(tables(results));
      contents.put(ResultSheet.SUMMARY, page -> new SummarySheet(results, page).write(tables));
    }
    tables.forEach((kind, table) -> contents.put(kind, table::write));
    StaleAlarm alarm =
        new StaleAlarm(realName.apply(ResultSheet.CHECKS.usualName()), reading.changeChecks());
    if (!alarm.checks().isEmpty()) {
      contents.replaceAll((kind, content) -> content.andThen(alarm::addTo));
      contents.put(ResultSheet.CHECKS, alarm::writeChecks);
    }
    contents.forEach(
        (kind, content) -> {
          Page page = addPage(book, realName.apply(kind.usualName()), kind);
          content.accept(page);
          SheetMark.put(page);
        });
    return book.toBytes();
  }

  /** Builds a toy sheet, since loading POI's classes takes longer than the writing itself. */
  public static void warmUp() {
    XmlBeansStart.await();
    List<Figure> one = List.of(Figure.count(1));
    Chart.Series series = Chart.Series.of("A", one, Palette.BLUE, Chart.Stroke.OUTLINED);
    Chart chart =
        Chart.bars("A", List.of("A"), Chart.Axis.of("A", Notation.PLAIN), List.of(series, series));
    Table<Figure> table = new Table<>(one).entries("A", Table.NAME, each -> Entry.link("A", "A1"));
    Book book = new Book();
    new TableSheet("A", "A", table)
        .chartsFirst(List.of(chart))
        .write(addPage(book, "A", ResultSheet.PLAN));
    book.toBytes();
  }

  private static Page addPage(Book book, String name, ResultSheet kind) {
    Page page = book.addPage(name, kind.tab());
    page.sheet().setDisplayGridlines(false);
    return page;
  }

  private static Map<ResultSheet, TableSheet> tables(Results results) {
    Report report = results.report();
    Map<ResultSheet, TableSheet> tables = new EnumMap<>(ResultSheet.class);
    tables.put(ResultSheet.PLAN, PlanSheet.of(results));
    if (!report.problem().resources().isEmpty()) {
      tables.put(ResultSheet.RESOURCES, ResourcesSheet.of(results));
    }
    DisastersSheet.of(results).ifPresent(sheet -> tables.put(ResultSheet.DISASTERS, sheet));
    FunctionsSheet.of(results).ifPresent(sheet -> tables.put(ResultSheet.FUNCTIONS, sheet));
    tables.put(ResultSheet.COVERAGE, CoverageSheet.of(results));
    tables.put(ResultSheet.GAPS, GapsSheet.of(results));
    if (report.budgetCurve() != null) {
      tables.put(ResultSheet.BUDGET, BudgetSheet.of(results, report.budgetCurve()));
      tables.put(ResultSheet.ALTERNATIVES, AlternativesSheet.of(results));
    }
    WhatIfs whatIfs = report.whatIfs();
    if (whatIfs.firmness() != null) {
      tables.put(ResultSheet.SENSITIVITY, SensitivitySheet.of(results, whatIfs.firmness()));
    }
    if (whatIfs.yearlyLoss() != null) {
      tables.put(ResultSheet.RISK, RiskSheet.of(results, whatIfs.yearlyLoss()));
    }
    if (report.methods() != null) {
      tables.put(ResultSheet.METHODS, MethodsSheet.of(results, report.methods()));
    }
    if (report.tradeOffs() != null) {
      tables.put(ResultSheet.TRADE_OFFS, TradeOffsSheet.of(results, report.tradeOffs()));
    }
    if (!report.vendors().isEmpty()) {
      tables.put(ResultSheet.VENDORS, VendorsSheet.of(results));
    }
    if (report.problem().subplans().stream().anyMatch(YearsSheet::hasRunningCosts)) {
      tables.put(ResultSheet.YEARS, YearsSheet.of(results));
    }
    InputsSheet.of(results).ifPresent(sheet -> tables.put(ResultSheet.INPUTS, sheet));
    return tables;
  }
}
