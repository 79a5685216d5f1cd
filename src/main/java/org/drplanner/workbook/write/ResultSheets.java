package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.drplanner.analysis.Report;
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
import org.jspecify.annotations.Nullable;

/** Builds an .xlsx file that holds result sheets of one run, and nothing else. */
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
    Map<ResultSheet, ResultSheet.Content> contents = new EnumMap<>(ResultSheet.class);
    if (report == null) {
      contents.put(ResultSheet.PROBLEMS, new ProblemsSheet(reading, facts).ofErrors());
    } else {
      Results results = new Results(reading, report, facts, realName);
      for (ResultSheet kind : ResultSheet.values()) {
        kind.content(results).ifPresent(content -> contents.put(kind, content));
      }
    }
    if (!reading.changeChecks().isEmpty()) {
      StaleAlarm alarm =
          new StaleAlarm(realName.apply(ResultSheet.CHECKS.usualName()), reading.changeChecks());
      contents.replaceAll((kind, content) -> alarm.over(content));
      contents.put(ResultSheet.CHECKS, alarm::writeChecks);
    }
    return write(new Book(reading.terms().nouns()::apply), contents, realName);
  }

  /** The summary alone, with no formula and no link to the inputs. There must be a plan. */
  public static byte[] boardPaper(Reading reading, Report report, RunFacts facts) {
    Results results = new Results(reading, report, facts, name -> name);
    return write(
        new Book(reading.terms().nouns()::apply),
        Map.of(ResultSheet.SUMMARY, new SummarySheet(results).sheet()),
        results.realName());
  }

  /** Builds a toy sheet, since loading POI's classes takes longer than the writing itself. */
  public static void warmUp() {
    XmlBeansStart.await();
    Chart.Axis axis = new Chart.Axis("A", Notation.PLAIN, Chart.Reach.FROM_ZERO);
    Chart.Series line =
        new Chart.Series("A", Palette.BLUE, Chart.Stroke.LINE, List.of(new Chart.Point(1, 1)));
    Table<Figure> table =
        new Table<>(List.of(Figure.count(1)))
            .entries("A", Table.NAME, each -> Entry.link("A", "A1"))
            .withBars(BigDecimal.ONE, Palette.BLUE);
    TableSheet sheet =
        new TableSheet("A", "A").table(table).chart(new Chart("A", axis, axis, List.of(line)));
    write(new Book(), Map.of(ResultSheet.PLAN, sheet), name -> name);
  }

  private static byte[] write(
      Book book, Map<ResultSheet, ResultSheet.Content> contents, UnaryOperator<String> realName) {
    contents.forEach(
        (kind, content) -> {
          Page page = book.addPage(realName.apply(kind.usualName()), kind.tab());
          page.sheet().setDisplayGridlines(false);
          content.write(page);
          SheetMark.put(page);
        });
    return book.toBytes();
  }
}
