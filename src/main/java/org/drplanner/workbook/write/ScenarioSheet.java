package org.drplanner.workbook.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.drplanner.analysis.Change;
import org.drplanner.analysis.Report;
import org.drplanner.analysis.ScenarioResult;
import org.drplanner.model.Assessment;
import org.drplanner.model.Plan;
import org.drplanner.model.Problem;
import org.drplanner.workbook.read.ScenarioChange;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.wording.ItemNames;
import org.drplanner.workbook.wording.Phrases;
import org.drplanner.workbook.wording.ScenarioWording;
import org.jspecify.annotations.Nullable;

/** Result Scenarios: today's figures and each scenario, a column each. It needs no plan. */
final class ScenarioSheet {
  private static final int WIDTH = 34;
  private static final int MOST_CHANGES = 20;

  private final Results results;
  private final ScenarioWording words;
  private final List<ScenarioResult> columns = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();

  private record Line(String section, String name, List<Entry> cells) {}

  ScenarioSheet(Results results) {
    this.results = results;
    Report report = results.report();
    words = new ScenarioWording(report.whatIfs().scenarios(), results.figures());
    ScenarioResult today =
        new ScenarioResult(
            "Today's figures", report.valuation(), report.status(), report.plan(), null, null);
    columns.add(today);
    columns.addAll(words.scenarios());
  }

  TableSheet sheet() {
    changes();
    bestPlans();
    recommendedPlan();
    subplans();
    Table<Line> table = new Table<>(lines).sections(Line::section).name("Scenario", Line::name);
    for (int i = 0; i < columns.size(); i++) {
      int column = i;
      table.column(
          columns.get(i).name(), TableColumn.HEADER, WIDTH, line -> line.cells().get(column));
    }
    String lead = (words.overview() + " " + words.wantedByAll()).strip();
    return new TableSheet("Scenarios, side by side", lead)
        .table(table)
        .cautionIf(
            !words.scenarios().stream().allMatch(ScenarioResult::proven),
            "Some scenarios are not proven" + results.because())
        .cautions(results.replacedSettings())
        .note(
            "A scenario replaces only the cells that it names. Formulas that use such a cell are"
                + " not computed again.")
        .note(
            "Each scenario's figures are in its own terms: where disasters come more often, the"
                + " same plan is worth more.");
  }

  private void changes() {
    Map<String, List<Entry>> inputs = new LinkedHashMap<>();
    for (int column = 1; column < columns.size(); column++) {
      for (ScenarioChange change :
          results.reading().scenarioChanges().getOrDefault(columns.get(column).name(), List.of())) {
        List<Entry> cells =
            inputs.computeIfAbsent(
                change.input(),
                input -> new ArrayList<>(Collections.nCopies(columns.size(), Entry.BLANK)));
        cells.set(0, Entry.of(change.before()));
        cells.set(column, Entry.link(change.after(), change.cell().toString()));
      }
    }
    String section =
        inputs.size() <= MOST_CHANGES
            ? "What changes"
            : "The first %d of %s".formatted(MOST_CHANGES, Phrases.count(inputs.size(), "change"));
    inputs.entrySet().stream()
        .limit(MOST_CHANGES)
        .forEach(input -> lines.add(new Line(section, input.getKey(), input.getValue())));
  }

  private void bestPlans() {
    String section = "The best plan in each";
    add(section, "Answer", ScenarioSheet::answer);
    add(section, "Why not", scenario -> Entry.of(words.whyNoPlan(scenario)));
    addFigures(section, ScenarioResult::best);
    add(section, "To get there", scenario -> Entry.of(moves(scenario)));
  }

  private void recommendedPlan() {
    String section = "If you keep the recommended plan";
    add(section, "It is", ScenarioSheet::standing);
    add(section, "Rules", scenario -> Entry.of(words.brokenRules(scenario)));
    addFigures(section, ScenarioResult::recommended);
    add(section, "Against the best", scenario -> Entry.of(words.shortfall(scenario)));
  }

  private void subplans() {
    List<Plan> plans = words.plans();
    Function<Integer, Long> wanting = s -> plans.stream().filter(plan -> plan.contains(s)).count();
    columns.stream()
        .flatMap(
            each ->
                Stream.ofNullable(each.best())
                    .flatMap(best -> each.valuation().problem().added(best.plan()).stream()))
        .distinct()
        .sorted(Comparator.comparing(wanting).reversed().thenComparing(subplan -> subplan))
        .forEach(
            subplan ->
                add(
                    plans.size() < 2
                        ? "Subplans"
                        : wanting.apply(subplan) == plans.size()
                            ? "Subplans that every scenario's plan has"
                            : "Subplans that depend on the scenario",
                    results.names().subplan(subplan),
                    scenario -> chosen(scenario, subplan)));
  }

  private void addFigures(String section, Function<ScenarioResult, @Nullable Assessment> which) {
    addFigure(
        section, results.terms().value(), which, (scenario, plan) -> results.value(plan.value()));
    addFigure(section, "Cost", which, (scenario, plan) -> results.money(plan.cost()));
    if (!results.valuation().tolerances().isEmpty()) {
      addFigure(section, "Breaches", which, (scenario, plan) -> Figure.count(plan.breaches()));
    }
    if (results.settings().lossesAreMoney()) {
      addFigure(
          section,
          "Net benefit",
          which,
          (scenario, plan) -> results.value(scenario.valuation().netBenefit(plan)));
    }
  }

  private void addFigure(
      String section,
      String name,
      Function<ScenarioResult, @Nullable Assessment> which,
      BiFunction<ScenarioResult, Assessment, Figure> figure) {
    add(
        section,
        name,
        scenario -> {
          Assessment plan = which.apply(scenario);
          return plan == null ? Entry.BLANK : Entry.of(figure.apply(scenario, plan), Entry.TEXT);
        });
  }

  /** Leaves out a line that would be empty. */
  private void add(String section, String name, Function<ScenarioResult, Entry> cell) {
    List<Entry> cells = columns.stream().map(cell).toList();
    if (cells.stream().anyMatch(entry -> !entry.text().isEmpty())) {
      lines.add(new Line(section, name, cells));
    }
  }

  private String moves(ScenarioResult scenario) {
    Assessment best = scenario.best();
    Assessment kept = scenario.recommended();
    if (best == null || kept == null) {
      return "";
    }
    return best.plan().equals(kept.plan())
        ? "Change nothing."
        : results.names().changes(Change.between(kept, best));
  }

  private static Entry answer(ScenarioResult scenario) {
    return switch (scenario.status()) {
      case OPTIMAL -> Tone.GOOD.mark("Proven best");
      case FEASIBLE -> Tone.CAUTION.mark("Not proven best");
      case INFEASIBLE -> Tone.BAD.mark("No plan is allowed");
      case UNKNOWN -> Tone.CAUTION.mark("Not worked out");
    };
  }

  private static Entry standing(ScenarioResult scenario) {
    ScenarioResult.Standing standing = scenario.standing();
    if (standing == null) {
      return Entry.BLANK;
    }
    return switch (standing) {
      case BEST -> Tone.GOOD.mark("Still the best");
      case BEATEN -> Tone.CAUTION.mark("Allowed, but not the best");
      case ALLOWED -> Tone.CAUTION.mark("Allowed; not proven best");
      case NOT_ALLOWED -> Tone.BAD.mark("Not allowed");
    };
  }

  private static Entry chosen(ScenarioResult scenario, int subplan) {
    Assessment best = scenario.best();
    Problem problem = scenario.valuation().problem();
    if (best == null || !best.plan().contains(subplan)) {
      return best == null ? Entry.BLANK : Entry.of("No");
    }
    String start =
        problem.capital().isEmpty()
            ? ""
            : ", starting in " + new ItemNames(problem).year(best.plan().start(subplan));
    return Tone.NEUTRAL.mark(
        problem.subplans().get(subplan).inPlace() ? "In place" : "Yes" + start);
  }
}
