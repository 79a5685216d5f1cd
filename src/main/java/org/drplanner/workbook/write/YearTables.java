package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.drplanner.analysis.RoadmapYear;
import org.drplanner.analysis.WorkOrder;
import org.drplanner.model.CapitalYear;
import org.drplanner.model.Plan;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Palette;

/** The plan over its years: each year's money, loss and breaches, and a roadmap's timeline. */
record YearTables(Results results) {
  void addTo(TableSheet sheet) {
    if (results.problem().hasRoadmap()) {
      addRoadmap(sheet);
    } else if (results.problem().years() > 0) {
      addRunningCosts(sheet);
    }
  }

  /** A Yearly cost alone is the same in every year, so only matrix F needs this. */
  private void addRunningCosts(TableSheet sheet) {
    List<BigDecimal> totals = results.plan().yearlyCosts();
    BigDecimal cap = results.settings().yearlyBudget();
    sheet.part(
        "Year by year",
        "Running costs are not discounted here. In the plan's cost they are, at %s a year."
            .formatted(Figure.exactPercent(results.settings().discountRate())),
        new Table<>(IntStream.range(0, totals.size()).boxed().toList())
            .name("Year", year -> results.names().yearHeading(year + 1))
            .figures("Running cost", year -> results.money(totals.get(year)))
            .withBars(Collections.max(totals), Palette.BAR_BLUE)
            .figures("Yearly budget", year -> cap == null ? null : results.money(cap)));
  }

  private void addRoadmap(TableSheet sheet) {
    Plan plan = results.plan().plan();
    Valuation valuation = results.valuation();
    List<CapitalYear> capital = results.problem().capital();
    int changing = Math.max(valuation.timeline().finished(plan), capital.size());
    List<RoadmapYear> years =
        RoadmapYear.of(valuation, results.plan()).stream().limit(changing + 1L).toList();

    Plan today = results.problem().baseline();
    BigDecimal loss = valuation.remaining(today);
    List<RoadmapYear> rows = new ArrayList<>(years);
    rows.add(
        0, new RoadmapYear(0, BigDecimal.ZERO, BigDecimal.ZERO, loss, valuation.breaches(today)));
    sheet.part(
        "Year by year",
        "Nothing here is discounted, and capital that is not spent is not carried forward.",
        new Table<>(rows)
            .name("Year", year -> name(year.year(), years.size()))
            .figures(
                "Capital spent", year -> year.year() == 0 ? null : results.money(year.capital()))
            .figures(
                "Capital budget",
                year ->
                    year.year() == 0 || year.year() > capital.size()
                        ? null
                        : results.money(capital.get(year.year() - 1).budget()))
            .figures(
                "Running cost of what is added",
                year -> year.year() == 0 ? null : results.money(year.running()))
            .figures(results.terms().loss(), year -> results.value(year.remaining()))
            .withBars(loss, Palette.BAR_ORANGE)
            .figures("Breaches", year -> results.breaches(year.breaches())));

    Table<Integer> timeline =
        new Table<>(results.workOrder().steps().stream().map(WorkOrder.Step::subplan).toList())
            .name(results.heading("Subplan"), results.names()::subplan)
            .text("Protects from", Table.NAME, s -> results.names().yearHeading(ready(s)));
    for (RoadmapYear year : years.subList(0, Math.min(changing, years.size()))) {
      timeline.column(
          results.names().yearHeading(year.year()),
          TableColumn.NUMBER_HEADER,
          Table.NAME,
          s -> capital(s, year.year()));
    }
    sheet.part(
        "The roadmap",
        "Each subplan's capital in each year: amber while it is being built, and green once it protects.",
        timeline);
  }

  private String name(int year, int shown) {
    boolean more = year == shown && shown < results.settings().years();
    return year == 0 ? "Today" : results.names().yearHeading(year) + (more ? " and later" : "");
  }

  private Entry capital(int subplan, int year) {
    int start = results.plan().plan().start(subplan);
    if (year < start) {
      return Entry.BLANK;
    }
    BigDecimal capital = results.valuation().timeline().capitalIn(subplan, start, year);
    Look look = Entry.NUMBER.fill(year < ready(subplan) ? Palette.PALE_AMBER : Palette.PALE_GREEN);
    return capital.signum() == 0 ? Entry.of("", look) : Entry.of(results.money(capital), look);
  }

  private int ready(int subplan) {
    return results.valuation().timeline().ready(subplan, results.plan().plan().start(subplan));
  }
}
