package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.drplanner.analysis.YearlyLoss;
import org.drplanner.workbook.style.Notation;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.wording.RiskWording;
import org.drplanner.workbook.write.Chart.Point;
import org.drplanner.workbook.write.Chart.Series;
import org.drplanner.workbook.write.Chart.Stroke;

/** What an average year and a bad year cost, before and after the plan. */
record BadYears(Results results, YearlyLoss loss) {
  private static final List<Double> CHANCES =
      List.of(0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.001);

  /** The chart leaves out losses that are smaller than the largest by more than this. */
  private static final double WIDEST_SPAN = 1e7;

  private record Line(String name, YearlyLoss.Curve curve) {}

  void addTo(TableSheet sheet) {
    RiskWording words = new RiskWording(loss, results.figures(), results.terms());
    Table<Line> table =
        new Table<>(
                List.of(new Line(today(), loss.before()), new Line("With the plan", loss.after())))
            .name("Loss in a year", Line::name)
            .figures("Average year", line -> results.value(line.curve().mean()));
    for (double chance : CHANCES) {
      if (loss.before().amounts().containsKey(chance)) {
        table.figures(RiskWording.year(chance), line -> words.amount(line.curve(), chance));
      }
    }
    sheet
        .table(table)
        .cautionIf(!loss.complete(), "The bad years were not worked out" + results.because())
        .note(
            words.chanceOfLoss()
                + " The plan's own cost is not included. Events come at random, and one does not bring on another."
                + (results.settings().weightValueByReliability()
                    ? " If one cause could make several subplans fail together,"
                    : " No subplan fails here. If they can,")
                + " bad years are worse than shown.");
    chart().ifPresent(sheet::chart);
  }

  private String today() {
    return results.terms().fromToday() ? "Today" : "No plan";
  }

  private Optional<Chart> chart() {
    DoubleSummaryStatistics amounts =
        Stream.of(loss.before(), loss.after())
            .flatMap(curve -> curve.amounts().values().stream())
            .mapToDouble(BigDecimal::doubleValue)
            .filter(amount -> amount > 0)
            .summaryStatistics();
    if (amounts.getCount() == 0) {
      return Optional.empty();
    }
    double least = Math.max(amounts.getMin() / 1.5, amounts.getMax() / WIDEST_SPAN);
    double leftEdge = Math.pow(10, Math.floor(Math.log10(least)));
    double limit =
        Objects.requireNonNullElse(results.settings().tolerableLoss(), BigDecimal.ZERO)
            .doubleValue();
    List<Point> tolerable =
        limit < leftEdge
            ? List.of()
            : List.of(new Point(limit, loss.before().amounts().firstKey()), new Point(limit, 1));
    return Optional.of(
        new Chart(
            "The chance of losing more in a year",
            new Chart.Axis("Loss in a year", results.figures().currency(), Chart.Reach.LOGARITHMIC),
            new Chart.Axis("Chance of losing more", Notation.PERCENT, Chart.Reach.LOGARITHMIC),
            List.of(
                new Series(today(), Palette.ORANGE, Stroke.DASHES, points(loss.before(), leftEdge)),
                new Series(
                    "With the plan", Palette.BLUE, Stroke.LINE, points(loss.after(), leftEdge)),
                new Series("Tolerable loss", Palette.RED, Stroke.DASHES, tolerable))));
  }

  private static List<Point> points(YearlyLoss.Curve curve, double leftEdge) {
    List<Point> points = new ArrayList<>();
    double atEdge = curve.chanceOfLoss();
    for (var point : curve.amounts().descendingMap().entrySet()) {
      double amount = point.getValue().doubleValue();
      if (amount <= leftEdge) {
        atEdge = Math.min(atEdge, point.getKey());
        continue;
      }
      if (points.isEmpty()) {
        // Up to the smallest loss that is known, the chance hardly falls.
        points.addAll(List.of(new Point(leftEdge, atEdge), new Point(amount, atEdge)));
      }
      points.add(new Point(amount, point.getKey()));
    }
    return points;
  }
}
