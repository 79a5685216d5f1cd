package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.drplanner.analysis.BudgetCurve;
import org.drplanner.analysis.BudgetCurve.Point;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Notation;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.wording.Figures;
import org.drplanner.workbook.wording.ItemNames;

/** Result Budget: the best value for each budget, and what changes from step to step. */
final class BudgetSheet {
  private static final int MOVES_WIDTH = 40;
  private static final double RUN_ON = 1.05;

  private BudgetSheet() {}

  static TableSheet of(Results results, BudgetCurve curve) {
    Figures figures = results.figures();
    ItemNames names = results.names();
    Table<Point> table =
        new Table<>(curve.points())
            .figures("Budget", point -> budget(figures, point))
            .figures("Value", point -> figures.value(point.plan().value()))
            .figures("Share of all at stake", point -> results.shareOf(point.plan().value()))
            .entries("Note", MOVES_WIDTH / 2, point -> note(results, curve, point))
            .text("Comes in", MOVES_WIDTH, point -> names.subplans(point.change().entering()))
            .text("Goes out", MOVES_WIDTH, point -> names.subplans(point.change().leaving()))
            .highlight(Point::current);
    String lead =
        "Your budget of %s buys a value of %s. %s"
            .formatted(
                figures.exactMoney(results.settings().budget()),
                figures.value(results.plan().value()),
                results.wording().nextStep().orElseThrow());
    return results
        .sheet("What more or less money buys", lead, table)
        .cautionIf(
            !curve.proven(),
            "Some rows are not proven, because %s. Their budgets may buy more than is shown."
                .formatted(results.wording().interruption()))
        .chartsFirst(chart(results, curve).stream().toList())
        .note(
            "Each step is the least budget that buys its value, and so is that plan's cost. What"
                + " comes in and goes out is measured from the row above.")
        .note(
            curve.everyStep()
                ? "Every step is listed, from the cheapest allowed plan to where more money buys"
                    + " nothing."
                : "Not every step is listed. A budget between two rows buys at least the value of"
                    + " the first, and may buy more.");
  }

  private static Figure budget(Figures figures, Point point) {
    return point.current()
        ? figures.exactMoney(point.budget())
        : figures.moneyNeeded(point.budget());
  }

  private static Entry note(Results results, BudgetCurve curve, Point point) {
    List<String> notes = new ArrayList<>();
    if (point.current()) {
      notes.add("Your budget");
    } else if (curve.next() != null && curve.next().budget().compareTo(point.budget()) == 0) {
      notes.add("Next step");
    } else if (point.plan().plan().subplans().isEmpty()) {
      notes.add("No subplan");
    } else if (point.plan().plan().equals(results.plan().plan())) {
      notes.add("The plan's cost");
    }
    if (!point.proven()) {
      notes.add("Not proven");
    }
    return (point.proven() ? Tone.NEUTRAL : Tone.CAUTION).mark(String.join("\n", notes));
  }

  private static Optional<Chart> chart(Results results, BudgetCurve curve) {
    Figures figures = results.figures();
    List<Double> budgets = new ArrayList<>();
    List<Figure> values = new ArrayList<>();
    for (Point point : curve.points()) {
      // A step is two points: along at the old value, then up to the new one.
      if (!values.isEmpty()) {
        budgets.add(point.budget().doubleValue());
        values.add(values.get(values.size() - 1));
      }
      budgets.add(point.budget().doubleValue());
      values.add(figures.value(point.plan().value()));
    }
    if (values.isEmpty()) {
      return Optional.empty();
    }
    // More money never buys less, so the last step can run on a little.
    budgets.add(budgets.get(budgets.size() - 1) * RUN_ON);
    values.add(values.get(values.size() - 1));
    String name = curve.proven() ? "Best value" : "Best found (not proven)";
    List<Chart.Series> series = new ArrayList<>();
    series.add(Chart.Series.of(name, values, Palette.BLUE, Chart.Stroke.LINE).at(budgets));
    series.addAll(today(results, Collections.max(values, Comparator.comparing(Figure::amount))));
    return Optional.of(
        Chart.scatter(
            "Value against budget",
            Chart.Axis.of("Budget", figures.currency()),
            Chart.Axis.of("Value protected", Notation.PLAIN),
            series));
  }

  /** A line at today's budget with the plan on it, and its label at the top, clear of the steps. */
  private static List<Chart.Series> today(Results results, Figure top) {
    Figures figures = results.figures();
    Figure budget = figures.exactMoney(results.settings().budget());
    double at = budget.amount().doubleValue();
    List<Figure> ends = List.of(figures.value(BigDecimal.ZERO), top);
    List<Figure> plan = List.of(figures.value(results.plan().value()));
    return List.of(
        Chart.Series.of("Your budget", ends, Palette.ORANGE, Chart.Stroke.DASHES)
            .at(List.of(at, at)),
        Chart.Series.of("The plan", plan, Palette.NAVY, Chart.Stroke.POINTS)
            .at(List.of(at))
            .marked("diamond"),
        Chart.Series.of("Today: " + budget, List.of(top), Palette.ORANGE, Chart.Stroke.POINTS)
            .at(List.of(at))
            .labelled(Chart.Label.NAME));
  }
}
