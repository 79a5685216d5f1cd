package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drplanner.analysis.Finding;
import org.drplanner.analysis.Outlay;
import org.drplanner.analysis.WorkOrder.Step;
import org.drplanner.model.Assessment;
import org.drplanner.model.Decision;
import org.drplanner.model.Subplan;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.wording.Figures;
import org.drplanner.workbook.wording.ItemNames;
import org.drplanner.workbook.wording.Phrases;
import org.drplanner.workbook.wording.Wording;
import org.jspecify.annotations.Nullable;

/** Result Plan: the chosen subplans in an order of work, what they do, and what they cost when. */
record PlanSheet(Results results) {
  private static final int MOST_NAMED = 100;
  private static final int PAYS_WIDTH = 26;

  TableSheet sheet() {
    Valuation valuation = results.valuation();
    List<Step> steps = results.workOrder().steps();
    Table<Step> table =
        addFigures(new Table<>(steps, "Whole plan").name(results.heading("Subplan"), this::name))
            .entries("Pays for itself", PAYS_WIDTH, this::pays)
            .ownColumns(results.reading().ownColumns(), Step::subplan);
    TableSheet sheet = results.sheet("The plan, in order of work", results.wording().headline());

    List<Integer> inPlace = results.problem().baseline().subplans();
    sheet
        .table(table)
        .noteIf(
            !steps.isEmpty(),
            (phased() ? "Steps go by their start" : "Prerequisites come first")
                + ", and then the most gain for the money. "
                + howToRead())
        .noteIf(
            !inPlace.isEmpty(),
            "In place already, and not counted in what the plan adds or costs: %s."
                .formatted(
                    Phrases.upTo(
                        MOST_NAMED, inPlace.stream().map(results.names()::subplan).toList())));
    // Above the table, these would move its rows from one run to the next.
    results.wording().sinceLastRun(results.facts()).forEach(sheet::band);
    new YearTables(results).addTo(sheet);
    Gaps gaps =
        new Gaps(
            results,
            Finding.Kind.TOO_SLOW,
            Finding.Kind.BELOW_FLOOR,
            Finding.Kind.MISSING_COMPANION);
    sheet
        .part("What each step does", "", details(gaps))
        .noteIf(
            !steps.isEmpty() && !valuation.tolerances().isEmpty(),
            "A subplan ends the breaches that would come back if it were left out, with any that need it.");
    gaps.addAdvice(sheet);
    new Verdicts(results).addTo(sheet);
    new ResourcesTable(results).addTo(sheet);
    return sheet;
  }

  /** When each step starts, what it saves and what it costs. */
  Table<Step> addFigures(Table<Step> table) {
    Assessment plan = results.plan();
    Valuation valuation = results.valuation();
    Outlay outlay = Outlay.of(valuation, plan);
    table
        .text(
            "Starts",
            Table.NAME,
            step -> phased() ? results.names().yearHeading(plan.plan().start(step.subplan())) : "")
        .figures(
            results.terms().value(),
            step -> results.value(step.gain()),
            results.value(plan.value()))
        .figures(
            phased() ? "Capital" : spread() ? "Cost now" : "Cost",
            step ->
                results.money(
                    phased()
                        ? valuation.timeline().capital(step.subplan())
                        : step.cost().subtract(valuation.runningCost(step.subplan()))),
            results.money(outlay.capital()));
    if (outlay.dearestYear().signum() > 0) {
      table.figures(
          results.problem().years() == 0 ? "Cost a year" : "Cost in its dearest year",
          step -> results.money(dearestYear(step)),
          results.money(outlay.dearestYear()));
    }
    return spread()
        ? table.figures(
            "Cost in all", step -> results.money(step.cost()), results.money(plan.cost()))
        : table;
  }

  /** A note for those figures. */
  String howToRead() {
    BigDecimal rate = results.settings().discountRate();
    int years = phased() ? results.settings().years() : results.valuation().costYears();
    return "Each row shows what it adds to those above it."
        + (spread()
            ? " Cost in all is over %s%s."
                .formatted(
                    Phrases.count(years, "year"),
                    rate.signum() == 0 ? "" : ", discounted at " + Figure.exactPercent(rate))
            : "")
        + (phased() ? " " + results.valueInRoadmap() : "");
  }

  /** A subplan that is left out has a row too if it has a gap, since its cost may be wrong. */
  private Table<Integer> details(Gaps gaps) {
    Map<Integer, Step> steps = new LinkedHashMap<>();
    results.workOrder().steps().forEach(step -> steps.put(step.subplan(), step));
    BiFunction<Integer, Function<Step, @Nullable Figure>, @Nullable Figure> ofStep =
        (s, figure) -> steps.containsKey(s) ? figure.apply(steps.get(s)) : null;
    ItemNames names = results.names();
    boolean reliabilities = Wording.hasReliabilities(results.valuation());
    return new Table<>(
            Stream.concat(steps.keySet().stream(), gaps.items().stream()).distinct().toList())
        .sections(s -> steps.containsKey(s) ? "" : "Not among the steps, but with a gap")
        .name(results.heading("Subplan"), names::subplan)
        .text("What it does", Table.PROSE, this::role)
        .figures(
            "Reliability",
            s -> reliabilities ? Figure.percent(results.valuation().reliability(s)) : null)
        .figures("RTO hours", s -> Figures.quantity(results.subplan(s).rtoHours()))
        .figures(
            "Breaches it ends",
            s -> ofStep.apply(s, step -> results.breaches(step.ifDropped().breaches())))
        .figures(
            results.terms().share() + " so far",
            s -> ofStep.apply(s, step -> results.shareOf(step.totalValue())))
        .figures("Cost so far", s -> ofStep.apply(s, step -> results.money(step.totalCost())))
        .entries("Gap", Table.PROSE, gaps::of);
  }

  private String role(int index) {
    Subplan subplan = results.subplan(index);
    ItemNames names = results.names();
    Integer vendor = subplan.vendor();
    return (Phrases.labelled(results.hasMatrices() ? "Covers:" : "Lowers:", names.covers(index))
            + Phrases.labelled("Prevents:", names.prevents(index))
            + Phrases.labelled("Needs:", names.subplans(subplan.needs()))
            + Phrases.labelled("Vendor:", vendor == null ? "" : names.vendor(vendor))
            + (subplan.decision() == Decision.REQUIRE ? "You require it." : ""))
        .strip();
  }

  private Entry pays(Step step) {
    if (step.pays() == null) {
      return Entry.of(results.settings().lossesAreMoney() ? "Needed by what is in place" : "");
    }
    BigDecimal excess = step.ifDropped().netBenefit(results.valuation());
    return step.pays()
        ? Entry.of("Yes")
        : Tone.CAUTION.mark("No: it costs " + results.value(excess) + " more than it saves");
  }

  private String name(Step step) {
    return results.names().subplan(step.subplan());
  }

  private boolean phased() {
    return results.problem().hasRoadmap();
  }

  /** Whether some of the cost is paid after the start. */
  private boolean spread() {
    return phased() || results.plan().yearlyCosts().stream().anyMatch(cost -> cost.signum() > 0);
  }

  private BigDecimal dearestYear(Step step) {
    return IntStream.range(0, results.valuation().costYears())
        .mapToObj(year -> results.valuation().costInYear(step.subplan(), year))
        .reduce(BigDecimal.ZERO, BigDecimal::max);
  }
}
