package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.analysis.BudgetCurve;
import org.drplanner.analysis.BudgetCurve.Point;
import org.drplanner.analysis.Change;
import org.drplanner.model.Assessment;
import org.drplanner.model.Goal;
import org.drplanner.model.Numbers;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.wording.Phrases;
import org.drplanner.workbook.wording.SpendingWording;
import org.drplanner.workbook.write.Chart.Series;
import org.drplanner.workbook.write.Chart.Stroke;
import org.jspecify.annotations.Nullable;

/** Result Budget: the best value for each budget, the large steps first. */
final class BudgetSheet {
  private static final int NOTE_WIDTH = 30;
  private static final int MOST_SEEN_AT_ONCE = 6;
  private static final int LARGE_STEPS = 3;

  /** With no money to compare, a budget that buys this much of the top value is called enough. */
  private static final BigDecimal NEARLY_ALL = new BigDecimal("0.95");

  /** The change is from the row above. */
  private record Row(Point point, Change change) {}

  private final Results results;
  private final BudgetCurve curve;
  private final List<Point> points;
  private final SpendingWording spending;

  private final @Nullable Point enough;

  BudgetSheet(Results results, BudgetCurve curve) {
    this.results = results;
    this.curve = curve;
    points = curve.points();
    spending = results.wording().spending().orElseThrow();

    enough = results.settings().lossesAreMoney() ? curve.bestReturn() : nearlyAll();
  }

  TableSheet sheet() {
    String axis = StringUtils.uncapitalize(spending.axis());
    Point current = curve.current();
    String lead =
        "%s %s of %s buys %s. %s"
            .formatted(
                curve.axis() == BudgetCurve.Axis.COST ? "The plan's" : "Your",
                axis,
                spending.amount(current),
                worth(current),
                spending.more());
    TableSheet sheet = results.sheet("What more or less money buys", lead);
    spending
        .stopsPaying()
        .or(this::diminishing)
        .ifPresent(text -> sheet.notice(Tone.NEUTRAL, text));
    if (!current.plan().plan().equals(results.plan().plan())
        && (results.settings().goal() != Goal.MOST_PROTECTION
            || results.settings().tolerancesFirst())) {
      sheet.notice(
          Tone.NEUTRAL,
          "Each row is the most protection that its %s buys. The recommended plan follows your %s instead, so its figures differ."
              .formatted(
                  axis,
                  results.settings().tolerancesFirst()
                      ? "Tolerances first and your Goal"
                      : "Goal"));
    }
    boolean many = points.size() > MOST_SEEN_AT_ONCE;
    sheet
        .cautionIf(
            !curve.proven(),
            "Some rows are not proven"
                + results.because()
                + " Their budgets may buy more than is shown.")
        .table(many ? figures(milestones()) : withChanges(points))
        .note(
            "Each step is the least %s that buys its value%s. Its gain is from the row above.%s"
                .formatted(
                    axis,
                    spending.otherBudgets(),
                    results.problem().hasRoadmap() ? " " + results.valueInRoadmap() : ""));
    spending.heldBack().forEach(sheet::note);
    sheet.chart(chart());
    if (many) {
      sheet.part(curve.everyStep() ? "Every step" : "More steps", "", withChanges(points));
    }
    sheet.noteIf(
        !curve.everyStep(),
        "Not every step is listed. A budget between two rows buys at least as much as the first.");
    Optional.ofNullable(results.report().tradeOffs())
        .ifPresent(front -> new TradeOffsTable(results, front).addTo(sheet));
    return sheet;
  }

  private Chart chart() {
    List<Chart.Point> steps = new ArrayList<>();
    for (Point point : points) {
      // A step is two points: along at the old value, then up to the new one.
      if (!steps.isEmpty()) {
        steps.add(new Chart.Point(point.budget().doubleValue(), steps.get(steps.size() - 1).y()));
      }
      steps.add(Chart.Point.of(point.budget(), point.plan().value()));
    }
    List<Series> series = new ArrayList<>();
    String best = curve.proven() ? "Most it buys" : "Most found (not proven)";
    series.add(new Series(best, Palette.BLUE, Stroke.LINE, steps));
    if (curve.axis() != BudgetCurve.Axis.COST) {
      BigDecimal today = curve.current().budget();
      List<Chart.Point> ends =
          List.of(
              Chart.Point.of(today, BigDecimal.ZERO), Chart.Point.of(today, top().plan().value()));
      series.add(new Series("Your budget", Palette.ORANGE, Stroke.DASHES, ends));
    }
    if (enough != null) {
      Chart.Point at = Chart.Point.of(enough.budget(), enough.plan().value());
      series.add(new Series(results.terms().enough(), Palette.TEAL, Stroke.SQUARE, List.of(at)));
    }
    Assessment plan = results.plan();
    Chart.Point at = Chart.Point.of(curve.axis().spentBy(results.valuation(), plan), plan.value());
    series.add(new Series("The plan", Palette.NAVY, Stroke.DIAMOND, List.of(at)));
    return new Chart(
        results.terms().value() + " against " + StringUtils.uncapitalize(spending.axis()),
        new Chart.Axis(spending.axis(), results.figures().currency(), Chart.Reach.FROM_ZERO),
        new Chart.Axis(
            results.terms().value(), results.figures().ofValues(), Chart.Reach.FROM_ZERO),
        series);
  }

  private String worth(Point point) {
    Figure value = results.value(point.plan().value());
    String upTo = point.plan().plan().equals(results.plan().plan()) ? "" : "up to ";
    return results.settings().lossesAreMoney()
        ? upTo + value + " of " + Phrases.lowerCase(results.terms().value())
        : "a value of " + upTo + value;
  }

  private Table<Row> withChanges(List<Point> listed) {
    return figures(listed)
        .text("What changes", Table.PROSE, row -> results.names().changes(row.change()));
  }

  private Table<Row> figures(List<Point> listed) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < listed.size(); i++) {
      Point point = listed.get(i);
      rows.add(
          new Row(
              point,
              i == 0 ? point.change() : Change.between(listed.get(i - 1).plan(), point.plan())));
    }
    return new Table<>(rows)
        .figures(spending.axis(), row -> spending.amount(row.point()))
        .figures(results.terms().value(), row -> results.value(row.point().plan().value()))
        .withBars(top().plan().value(), Palette.BAR_BLUE)
        .figures("Gain", row -> results.value(row.change().value()).asChange())
        .figures("Net benefit", row -> results.netBenefit(row.point().plan()))
        .figures("Breaches", row -> results.breaches(row.point().plan().breaches()))
        .entries("Note", NOTE_WIDTH, row -> note(row.point()))
        .highlight(row -> row.point().current());
  }

  /**
   * The two ends, today's budget and the next, where money stops paying, and the steps that add
   * most.
   */
  private List<Point> milestones() {
    List<Point> largest =
        points.stream()
            .skip(1)
            .sorted(Comparator.comparing((Point point) -> point.change().value()).reversed())
            .limit(LARGE_STEPS)
            .toList();
    List<Point> ends = List.of(points.get(0), points.get(points.size() - 1));
    return points.stream()
        .filter(
            p -> p.current() || isNext(p) || isEnough(p) || ends.contains(p) || largest.contains(p))
        .toList();
  }

  private Entry note(Point point) {
    List<String> notes = new ArrayList<>();
    boolean recommended = point.plan().plan().equals(results.plan().plan());
    if (point.current() && curve.axis() != BudgetCurve.Axis.COST) {
      notes.add("Your budget");
    } else if (recommended) {
      notes.add("The plan");
    } else if (isNext(point)) {
      notes.add("Next step");
    } else if (point.plan().plan().equals(results.problem().baseline())) {
      notes.add(results.terms().fromToday() ? "As today" : "No subplan");
    }
    if (isEnough(point)) {
      notes.add(results.terms().enough());
    }
    if (!point.proven()) {
      notes.add("Not proven");
    }
    return (point.proven() ? Tone.NEUTRAL : Tone.CAUTION).mark(String.join("; ", notes));
  }

  private boolean isNext(Point point) {
    return curve.next() != null && curve.next().budget().compareTo(point.budget()) == 0;
  }

  private boolean isEnough(Point point) {
    return enough != null
        && Numbers.sameCost(enough.budget(), point.budget())
        && enough.plan().plan().equals(point.plan().plan());
  }

  /** The first step that buys nearly the top value, unless that is the top itself. */
  private @Nullable Point nearlyAll() {
    BigDecimal top = top().plan().value();
    return points.stream()
        .filter(point -> point.plan().value().compareTo(top.multiply(NEARLY_ALL)) >= 0)
        .findFirst()
        .filter(point -> curve.proven() && !Numbers.sameValue(point.plan().value(), top))
        .orElse(null);
  }

  /** The first point with the highest value. */
  private Point top() {
    BigDecimal most = points.get(points.size() - 1).plan().value();
    return points.stream()
        .filter(point -> Numbers.sameValue(point.plan().value(), most))
        .findFirst()
        .orElseThrow();
  }

  private Optional<String> diminishing() {
    if (enough == null || results.settings().lossesAreMoney()) {
      return Optional.empty();
    }
    BigDecimal share = enough.plan().value().divide(top().plan().value(), MathContext.DECIMAL64);
    return Optional.of(
        "Money buys little after %s: that has %s of the highest value listed, and the rest costs %s more."
            .formatted(
                spending.amount(enough),
                Figure.percent(share),
                results.figures().moneyNeeded(top().budget().subtract(enough.budget()), null)));
  }
}
