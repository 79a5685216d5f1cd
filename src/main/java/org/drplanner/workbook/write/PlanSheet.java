package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import org.drplanner.analysis.SinceLastRun;
import org.drplanner.model.Assessment;
import org.drplanner.model.Decision;
import org.drplanner.model.Subplan;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.read.OwnColumn;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.wording.Figures;
import org.drplanner.workbook.wording.ItemNames;
import org.drplanner.workbook.wording.Phrases;
import org.jspecify.annotations.Nullable;

/** Result Plan: the chosen subplans, with the planner's own columns beside them. */
final class PlanSheet {
  private static final int MOST_OWN_COLUMNS = 250;
  private static final int MOST_OWN_CELLS = 60_000;
  private static final int MOST_GONE = 100;

  private PlanSheet() {}

  static TableSheet of(Results results) {
    Assessment plan = results.plan();
    Valuation valuation = results.valuation();
    Figures figures = results.figures();
    ItemNames names = results.names();
    BigDecimal average = plan.averageReliability();
    Table<Integer> table =
        new Table<>(results.chosen(), "Whole plan")
            .name("Subplan", names::subplan)
            .text("Covers", Table.LIST, s -> names.effects(results.subplan(s).effects()))
            .figures("Value", s -> figures.value(valuation.value(s)), figures.value(plan.value()))
            .figures(
                "Share of all at stake",
                s -> results.shareOf(valuation.value(s)),
                results.shareOf(plan.value()))
            .figures(
                "Reliability",
                s -> Figure.percent(valuation.reliability(s)),
                average == null ? null : Figure.percent(average))
            .figures("RTO hours", s -> rto(results.subplan(s)));
    addCost(table, results, "Implementation cost", s -> results.subplan(s).implementationCost());
    addCost(table, results, "Test cost", s -> results.subplan(s).testCost());
    addCost(table, results, "Running cost", valuation::runningCost);
    table
        .text("Vendor", Table.NAME, s -> vendor(results, s))
        .text("Your decision", Table.NAME, s -> required(results.subplan(s)) ? "Required" : "");
    SinceLastRun since = results.report().sinceLastRun();
    Set<String> came = since == null ? Set.of() : Set.copyOf(since.came());
    List<String> went = since == null ? List.of() : since.went();
    table.entries(
        "Since the last run",
        Table.NAME,
        s -> Tone.NEUTRAL.mark(came.contains(names.subplan(s)) ? "New" : ""));
    List<OwnColumn> ownColumns = results.reading().ownColumns();
    int room =
        Math.min(MOST_OWN_COLUMNS, MOST_OWN_CELLS / Math.max(1, plan.plan().subplans().size()));
    for (OwnColumn own : ownColumns.subList(0, Math.min(room, ownColumns.size()))) {
      table.ownColumn(own.header(), s -> entry(own.values().get(s)));
    }
    boolean vendors = plan.plan().subplans().stream().anyMatch(s -> !vendor(results, s).isEmpty());
    return results
        .sheet("The plan", results.wording().headline(), table)
        .cautionIf(
            ownColumns.size() > room,
            "Only the first " + room + " of your own columns are repeated here.")
        .noteIf(!went.isEmpty(), "Gone since the last run: " + Phrases.upTo(MOST_GONE, went) + ".")
        .note(
            "The most valuable subplan comes first. The whole plan's reliability is the average"
                + " of its subplans'.")
        .note(
            "Subplans share resources, so what those cost is on %s."
                .formatted(results.nameOf(ResultSheet.RESOURCES)))
        .noteIf(vendors, "Reliability allows for the chance that the vendor is full when needed.")
        .noteIf(
            results.settings().weightValueByReliability(),
            "Each value is multiplied by the subplan's reliability, as Settings asks.");
  }

  private static void addCost(
      Table<Integer> table, Results results, String header, IntFunction<BigDecimal> cost) {
    BigDecimal total = results.sumOverPlan(cost);
    if (total.signum() > 0) {
      Figures figures = results.figures();
      table.figures(header, s -> figures.money(cost.apply(s)), figures.money(total));
    }
  }

  private static @Nullable Figure rto(Subplan subplan) {
    return subplan.rtoHours() == null ? null : Figure.quantity(subplan.rtoHours());
  }

  private static boolean required(Subplan subplan) {
    return subplan.decision() == Decision.REQUIRE;
  }

  private static String vendor(Results results, int subplan) {
    Integer vendor = results.subplan(subplan).vendor();
    return vendor == null ? "" : results.names().vendor(vendor);
  }

  private static Entry entry(OwnColumn.Value value) {
    if (value instanceof OwnColumn.Numeric numeric) {
      Look look = Entry.NUMBER.format(numeric.format());
      return new Entry(roomFor(numeric), numeric.number(), look, null, null);
    }
    if (value instanceof OwnColumn.Logical logical) {
      return Entry.of(logical.value() ? "TRUE" : "FALSE");
    }
    return Entry.of(((OwnColumn.Text) value).text());
  }

  /** Text at least as wide as the number in any format, a date's names of days included. */
  private static String roomFor(OwnColumn.Numeric numeric) {
    String shown = numeric.format().replaceAll("\\[[^]$]*]|-\\w*]|[\\\\\"]|;.*", "");
    String date = shown.toLowerCase(Locale.ROOT).replaceAll("m{4,}|d{4,}", "Wednesday");
    if (numeric.format().contains("F800")) {
      return "Wednesday, 30 September 2000";
    }
    return date.matches(".*[dyh].*")
        ? "0".repeat(date.length() + 4)
        : Figure.quantity(BigDecimal.valueOf(numeric.number()))
            + shown.replaceAll("[#,]|General", "");
  }
}
