package org.drplanner.workbook.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.analysis.Coverage;
import org.drplanner.analysis.Report;
import org.drplanner.model.Assessment;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.style.SheetSetup;
import org.drplanner.workbook.style.Styles;
import org.jspecify.annotations.Nullable;

/** Builds a workbook that holds the result sheets of one run, and nothing else. */
public final class ResultSheets {
  private ResultSheets() {}

  /**
   * Without a plan, the only sheet is Result Problems. The first sheet is the one to open on. The
   * workbook is for writing: its cells can be read only from what it writes.
   *
   * @param report null when the workbook has errors
   * @param realName gives the name that a sheet such as Result Plan has in the planner's workbook
   */
  public static XSSFWorkbook build(
      Reading reading, @Nullable Report report, RunFacts facts, UnaryOperator<String> realName) {
    ScratchWorkbook workbook = new ScratchWorkbook();
    Styles styles = new Styles(workbook);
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
          Page page = new Page(workbook, styles, realName.apply(kind.usualName()));
          SheetSetup.colourTab(page.sheet(), kind.tab());
          content.accept(page);
          page.finish();
        });
    return workbook;
  }

  /**
   * Loads the classes that {@link #build} needs, by writing one small sheet to nowhere. On a spare
   * thread, that overlaps with reading and solving.
   */
  public static void warmUp() {
    Diagnostic sample = new Diagnostic(Diagnostic.Severity.ERROR, "Settings", "A1", " ");
    RunFacts facts = new RunFacts(ZonedDateTime.now(ZoneOffset.UTC), "", false, false);
    try (XSSFWorkbook workbook = build(Reading.refused(sample), null, facts, name -> name)) {
      workbook.write(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
