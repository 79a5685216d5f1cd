package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.drplanner.analysis.VendorRisk;
import org.drplanner.model.LockOut;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Notation;
import org.drplanner.workbook.wording.Phrases;

/** Each vendor's chance of being full, its causes, and what more room would do. */
record VendorsTable(Results results) {
  private static final int CHANCE_DECIMALS = 2;
  private static final double SMALLEST_CHANCE = 0.001;

  Table<VendorRisk> table() {
    return new Table<>(
            results.report().vendors().stream()
                .sorted(Comparator.comparingDouble(risk -> -risk.lockOut().chance()))
                .toList())
        .name("Vendor", risk -> results.names().vendor(risk.vendor()))
        .figures("Capacity", risk -> Figure.count(risk.lockOut().capacity()))
        .figures("Lock-out chance", risk -> chance(risk.lockOut().chance()))
        .figures("From our own incidents", risk -> chance(risk.lockOut().ownPart()))
        .figures("From regional events", risk -> chance(risk.lockOut().regionalPart()))
        .text("With more capacity", Table.NAME, VendorsTable::larger)
        .text("Reliability, before and after that risk", Table.PROSE, this::users);
  }

  /** Each capacity that at least halves the chance of the one before. */
  private static String larger(VendorRisk risk) {
    List<String> steps = new ArrayList<>();
    double last = risk.lockOut().chance();
    for (LockOut each : risk.byCapacity()) {
      if (each.chance() <= last / 2 && last >= SMALLEST_CHANCE) {
        steps.add(Phrases.count(each.capacity(), "place") + ": " + chance(each.chance()));
        last = each.chance();
      }
    }
    return String.join("\n", steps);
  }

  private String users(VendorRisk risk) {
    return Phrases.lines(
        risk.subplans(),
        s ->
            "%s%s: %s to %s"
                .formatted(
                    results.names().subplan(s),
                    results.plan().plan().contains(s) ? " (chosen)" : "",
                    Figure.percent(results.subplan(s).reliability()),
                    Figure.percent(results.valuation().reliability(s))));
  }

  private static Figure chance(double chance) {
    return new Figure(BigDecimal.valueOf(chance), Notation.PERCENT, CHANCE_DECIMALS);
  }
}
