package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.drplanner.analysis.VendorRisk;
import org.drplanner.model.LockOut;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Notation;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.wording.Phrases;

/** Result Vendors: each vendor's chance of being full, its causes, and what more room would do. */
record VendorsSheet(Results results) {
  private static final int MOST_BARS = 12;
  private static final int MOST_ROWS = 2000;
  private static final int CHANCE_DECIMALS = 2;

  private record Line(VendorRisk risk, LockOut lockOut) {
    long extra() {
      return lockOut.capacity() - risk.lockOut().capacity();
    }
  }

  TableSheet sheet() {

    List<VendorRisk> risks =
        results.report().vendors().stream()
            .sorted(Comparator.comparingDouble(risk -> -risk.lockOut().chance()))
            .toList();
    List<Line> today = risks.stream().map(risk -> new Line(risk, risk.lockOut())).toList();
    List<Line> larger =
        risks.stream()
            .flatMap(risk -> risk.byCapacity().stream().map(lockOut -> new Line(risk, lockOut)))
            .filter(line -> line.extra() > 0)
            .toList();
    Table<Line> table =
        new Table<>(Stream.concat(today.stream(), larger.stream().limit(MOST_ROWS)).toList())
            .entries("Vendor", Table.NAME, this::vendor)
            .figures("Capacity", line -> Figure.count(line.lockOut().capacity()))
            .text("Places", Table.NAME, l -> l.extra() == 0 ? "As today" : l.extra() + " more")
            .figures("Lock-out chance", line -> chance(line.lockOut().chance()))
            .figures("From our own incidents", line -> chance(line.lockOut().ownPart()))
            .figures("From regional events", line -> chance(line.lockOut().regionalPart()))
            .text("Effect on reliability", Table.PROSE, l -> l.extra() == 0 ? users(l.risk()) : "")
            .highlight(line -> line.extra() == 0);
    return new TableSheet("The risk of being locked out", lead(risks), table)
        .cautionIf(
            larger.size() > MOST_ROWS,
            "Larger capacities are listed for the riskiest vendors only.")
        .chartsFirst(List.of(causes(risks), capacities(risks)))
        .note(
            "The two causes add up to the lock-out chance. A regional event is the harder case,"
                + " since the vendor's other customers nearby declare at the same time as you.")
        .note(
            "The plan was chosen with each subplan's reliability lowered by its vendor's lock-out"
                + " chance at today's capacity.");
  }

  private String lead(List<VendorRisk> risks) {
    LockOut worst = risks.get(0).lockOut();
    String lead =
        "When you declare a disaster, the chance that %s is full is %s%s."
            .formatted(
                Phrases.quoted(results.names().vendor(risks.get(0).vendor())),
                percent(worst.chance()),
                risks.size() == 1 ? "" : ", the highest of your " + risks.size() + " vendors");
    return worst.regionalShare() == 0
        ? lead
        : lead + " In a regional event the chance is " + percent(worst.onRegionalEvent()) + ".";
  }

  private static Figure percent(double chance) {
    return Figure.percent(BigDecimal.valueOf(chance));
  }

  private Entry vendor(Line line) {
    String name = results.names().vendor(line.risk().vendor());
    return Entry.of(name, line.extra() == 0 ? Entry.TEXT.bold() : Entry.TEXT);
  }

  private String users(VendorRisk risk) {
    IntFunction<String> change =
        s ->
            "%s%s: %s to %s"
                .formatted(
                    results.names().subplan(s),
                    results.plan().plan().contains(s) ? " (chosen)" : "",
                    Figure.percent(results.subplan(s).reliability()),
                    Figure.percent(results.valuation().reliability(s)));
    return risk.subplans().isEmpty()
        ? "No subplan uses this vendor"
        : Phrases.lines(risk.subplans(), change);
  }

  private Chart causes(List<VendorRisk> all) {
    List<VendorRisk> risks = all.stream().limit(MOST_BARS).toList();
    return Chart.bars(
        risks.size() < all.size() ? "The riskiest vendors, by cause" : "Lock-out chance, by cause",
        risks.stream().map(risk -> results.names().vendor(risk.vendor())).toList(),
        Chart.Axis.of("Lock-out chance", Notation.PERCENT),
        List.of(
            Chart.Series.of(
                "Our own incidents",
                risks.stream().map(risk -> chance(risk.lockOut().ownPart())).toList(),
                Palette.BLUE,
                Chart.Stroke.SOLID),
            Chart.Series.of(
                "Regional events",
                risks.stream().map(risk -> chance(risk.lockOut().regionalPart())).toList(),
                Palette.ORANGE,
                Chart.Stroke.OUTLINED)));
  }

  private Chart capacities(List<VendorRisk> risks) {
    List<Chart.Series> lines = new ArrayList<>();
    for (VendorRisk risk : risks.subList(0, Math.min(risks.size(), Chart.Series.MOST_LINES))) {
      lines.add(
          Chart.Series.line(
              lines.size(),
              results.names().vendor(risk.vendor()),
              risk.byCapacity().stream()
                  .map(each -> (double) new Line(risk, each).extra())
                  .toList(),
              risk.byCapacity().stream().map(each -> chance(each.chance())).toList()));
    }
    return Chart.scatter(
        "How the chance falls as capacity grows",
        new Chart.Axis(
            "Places added to today's capacity", Notation.PLAIN, Chart.Reach.WHOLE_NUMBERS),
        Chart.Axis.of("Lock-out chance", Notation.PERCENT),
        lines);
  }

  private static Figure chance(double chance) {
    return new Figure(BigDecimal.valueOf(chance), Notation.PERCENT, CHANCE_DECIMALS);
  }
}
