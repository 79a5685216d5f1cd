package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.drplanner.model.Subplan;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Notation;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.wording.Phrases;
import org.jspecify.annotations.Nullable;

/** Result Years: what the plan costs to run, year by year. */
final class YearsSheet {
  private static final int MOST_LABELLED_YEARS = 7;
  private static final int MOST_CELLS = 40_000;

  private final Results results;

  private final List<BigDecimal> totals;
  private final List<Integer> running;
  private final @Nullable BigDecimal cap;

  YearsSheet(Results results) {
    this.results = results;

    totals = results.plan().yearlyCosts();
    cap = results.settings().yearlyBudget();
    running =
        results.plan().plan().subplans().stream()
            .filter(s -> hasRunningCosts(results.subplan(s)))
            .sorted(Comparator.comparing(results.valuation()::runningCost).reversed())
            .toList();
  }

  static boolean hasRunningCosts(Subplan subplan) {
    return subplan.yearlyCosts().size() > 0 || subplan.yearlyCost().signum() > 0;
  }

  TableSheet sheet() {
    return results
        .sheet("The cost, year by year", lead(), table())
        .cautionIf(
            listed().size() < running.size(),
            "Only the subplans that cost most to run are listed. The totals count them all.")
        .chartsFirst(charts())
        .note(
            ("Today's money discounts each year at %s, as Excel's NPV does, and is what counts"
                    + " in the plan's cost. The years themselves are not discounted.")
                .formatted(Figure.exactPercent(results.settings().discountRate())));
  }

  private String lead() {
    BigDecimal cost = results.plan().cost();
    if (running.isEmpty()) {
      return "No chosen subplan has running costs, so the plan's %s is all paid at the start."
          .formatted(results.money(cost));
    }
    BigDecimal discounted = results.sumOverPlan(results.valuation()::runningCost);
    BigDecimal peak = Collections.max(totals);
    return "The plan costs %s at the start, and %s in today's money to run for %s: %s in all. %s"
        .formatted(
            results.money(cost.subtract(discounted)),
            results.money(discounted),
            Phrases.count(totals.size(), "year"),
            results.money(cost),
            totals.stream().allMatch(total -> total.compareTo(peak) == 0)
                ? "Each year costs " + results.money(peak) + "."
                : "The dearest year is year %s, at %s."
                    .formatted(totals.indexOf(peak) + 1, results.money(peak)));
  }

  private Table<Integer> table() {
    Table<Integer> table =
        cap == null
            ? new Table<>(listed(), "Whole plan")
            : new Table<>(listed(), "Whole plan", "Yearly budget", "Left over");
    table.name("Subplan", results.names()::subplan);
    for (int year : years()) {
      BigDecimal total = totals.get(year);
      table.figures(
          "Year " + (year + 1),
          s -> results.money(cost(s, year)),
          results.money(total),
          cap == null ? null : results.money(cap),
          cap == null ? null : results.money(cap.subtract(total).max(BigDecimal.ZERO)));
    }
    return table
        .figures(
            "All years", s -> results.money(sum(s)), results.money(results.sumOverPlan(this::sum)))
        .figures(
            "In today's money",
            s -> results.money(results.valuation().runningCost(s)),
            results.money(results.sumOverPlan(results.valuation()::runningCost)));
  }

  private List<Chart> charts() {
    if (running.isEmpty()) {
      return List.of();
    }
    List<Chart> charts = new ArrayList<>(List.of(totalChart()));
    if (results.settings().lossesAreMoney()) {
      charts.add(paybackChart());
    }
    // A Yearly cost alone would draw as a flat line.
    if (running.stream().anyMatch(s -> results.subplan(s).yearlyCosts().size() > 0)) {
      charts.add(subplanChart());
    }
    return charts;
  }

  /** The plan has paid for itself where the two lines cross. */
  private Chart paybackChart() {
    int benefitYears = results.settings().years();
    List<Double> ends = new ArrayList<>();
    List<Figure> saved = new ArrayList<>();
    List<Figure> spent = new ArrayList<>();
    BigDecimal soFar = results.valuation().capitalCost(results.plan());
    for (int year = 0; year <= Math.max(benefitYears, totals.size()); year++) {
      ends.add((double) year);
      BigDecimal times = BigDecimal.valueOf(Math.min(year, benefitYears));
      saved.add(results.value(results.plan().value().multiply(times)));
      spent.add(results.money(soFar));
      soFar = year < totals.size() ? soFar.add(totals.get(year)) : soFar;
    }
    return Chart.scatter(
        "When the plan has paid for itself",
        new Chart.Axis("Years from the start", Notation.PLAIN, Chart.Reach.WHOLE_NUMBERS),
        Chart.Axis.of("In all so far, not discounted", results.figures().currency()),
        List.of(
            Chart.Series.line(0, "Loss " + Phrases.lowerCase(results.terms().saved()), ends, saved),
            Chart.Series.line(1, "Spent", ends, spent)));
  }

  private Chart totalChart() {
    List<Figure> amounts = totals.stream().map(results::money).toList();
    List<Chart.Series> series = new ArrayList<>();
    series.add(
        Chart.Series.of("Running cost", amounts, Palette.BLUE, Chart.Stroke.SOLID)
            .labelled(totals.size() > MOST_LABELLED_YEARS ? Chart.Label.NONE : Chart.Label.AMOUNT));
    if (cap != null) {
      List<Figure> caps = Collections.nCopies(totals.size(), results.money(cap));
      series.add(Chart.Series.of("Yearly budget", caps, Palette.RED, Chart.Stroke.DASHES));
    }
    return new Chart(
        Chart.Kind.COLUMNS,
        "The plan's running cost",
        years().stream().map(year -> String.valueOf(year + 1)).toList(),
        Chart.Axis.of("Year", Notation.PLAIN),
        Chart.Axis.of("Cost in that year", results.figures().currency()),
        series);
  }

  private Chart subplanChart() {
    List<Chart.Series> lines = new ArrayList<>();
    for (int s : running.subList(0, Math.min(running.size(), Chart.Series.MOST_LINES))) {
      lines.add(
          Chart.Series.line(
              lines.size(),
              results.names().subplan(s),
              years().stream().map(year -> year + 1.0).toList(),
              years().stream().map(year -> results.money(cost(s, year))).toList()));
    }
    return Chart.scatter(
        lines.size() < running.size()
            ? "The " + lines.size() + " subplans that cost most to run"
            : "Each subplan's running cost",
        new Chart.Axis("Year", Notation.PLAIN, Chart.Reach.WHOLE_NUMBERS),
        Chart.Axis.of("Cost in that year", results.figures().currency()),
        lines);
  }

  private List<Integer> listed() {
    return running.stream().limit(MOST_CELLS / Math.max(1, totals.size())).toList();
  }

  private List<Integer> years() {
    return IntStream.range(0, totals.size()).boxed().toList();
  }

  private BigDecimal cost(int subplan, int year) {
    return results.valuation().costInYear(subplan, year);
  }

  private BigDecimal sum(int subplan) {
    return years().stream()
        .map(year -> cost(subplan, year))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
