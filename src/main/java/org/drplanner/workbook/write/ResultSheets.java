package org.drplanner.workbook.write;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.drplanner.analysis.Coverage;
import org.drplanner.analysis.Report;
import org.drplanner.model.Assessment;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.scratch.ScratchBook;
import org.jspecify.annotations.Nullable;

/** Builds an .xlsx file that holds the result sheets of one run, and nothing else. */
public final class ResultSheets {
  private ResultSheets() {}

  /**
   * Without a plan, the only sheet is Result Problems. The first sheet is the one to open on.
   *
   * @param report null when the workbook has errors
   * @param realName gives the name that a sheet such as Result Plan has in the planner's workbook
   */
  public static byte[] build(
      Reading reading, @Nullable Report report, RunFacts facts, UnaryOperator<String> realName) {
    ScratchBook workbook = new ScratchBook();
    Map<ResultSheet, TableSheet> tables = new EnumMap<>(ResultSheet.class);
    Assessment plan = report == null ? null : report.plan();
    if (plan == null || !reading.diagnostics().isEmpty()) {
      tables.put(ResultSheet.PROBLEMS, ProblemsSheet.of(reading, report, facts));
    }
    Map<ResultSheet, Consumer<Page>> contents = new EnumMap<>(ResultSheet.class);
    if (report != null && plan != null) {
      Coverage coverage = Objects.requireNonNull(report.coverage());
      Wording wording = new Wording(reading, report);
      Results results = new Results(reading, report, plan, coverage, wording, facts, realName);
      tables.putAll(tables(results));
      contents.put(ResultSheet.SUMMARY, page -> new SummarySheet(results, page).write(tables));
    }
    tables.forEach((kind, table) -> contents.put(kind, table::write));
    contents.forEach(
        (kind, content) -> {
          Page page = new Page(workbook.addSheet(realName.apply(kind.usualName()), kind.tab()));
          content.accept(page);
          page.finish();
        });
    return workbook.toBytes();
  }

  private static Map<ResultSheet, TableSheet> tables(Results results) {
    Report report = results.report();
    Map<ResultSheet, TableSheet> tables = new EnumMap<>(ResultSheet.class);
    tables.put(ResultSheet.PLAN, PlanSheet.of(results));
    tables.put(ResultSheet.RESOURCES, ResourcesSheet.of(results));
    tables.put(ResultSheet.COVERAGE, CoverageSheet.of(results));
    tables.put(ResultSheet.GAPS, GapsSheet.of(results));
    if (report.budgetCurve() != null) {
      tables.put(ResultSheet.BUDGET, BudgetSheet.of(results, report.budgetCurve()));
      tables.put(ResultSheet.ALTERNATIVES, AlternativesSheet.of(results));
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
    if (report.problem().subplans().stream().anyMatch(s -> s.yearlyCosts().size() > 0)) {
      tables.put(ResultSheet.YEARS, YearsSheet.of(results));
    }
    return tables;
  }
}
