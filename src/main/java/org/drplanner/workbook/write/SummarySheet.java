package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.drplanner.analysis.Alternative;
import org.drplanner.analysis.BudgetCurve;
import org.drplanner.analysis.Change;
import org.drplanner.analysis.Coverage;
import org.drplanner.analysis.Report;
import org.drplanner.analysis.Status;
import org.drplanner.analysis.Verdict;
import org.drplanner.model.Assessment;
import org.drplanner.model.Settings;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.style.CellText;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Page;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.style.TextSize;
import org.drplanner.workbook.wording.Figures;
import org.drplanner.workbook.wording.Phrases;
import org.drplanner.workbook.wording.Wording;
import org.jspecify.annotations.Nullable;

/** Result Summary: the answer, how sure it is, and what a board will ask, on one page. */
final class SummarySheet {
  private static final int COLUMNS = 8;
  private static final int LAST = COLUMNS - 1;
  private static final int HALF = COLUMNS / 2;
  private static final double COLUMN_WIDTH = 14.5;
  private static final double GAP = 9;
  private static final int MOST_WARNINGS = 10;
  private static final int LONGEST_WARNING = 400;
  private static final int MOST_SUBPLANS = 14;
  private static final int MOST_BARS = 12;
  private static final int LONGEST_NAME = 90;
  private static final Look TILE =
      Look.PLAIN.centred().fill(Palette.PALE_GREY).lines(Look.Lines.APART);

  private final Results results;
  private final Wording wording;
  private final Figures figures;
  private final Assessment plan;
  private final Page page;
  private int row = 1;

  SummarySheet(Results results, Page page) {
    this.results = results;
    this.page = page;
    wording = results.wording();
    figures = results.figures();
    plan = results.plan();
  }

  void write(Map<ResultSheet, TableSheet> otherSheets) {
    for (int column = 0; column < COLUMNS; column++) {
      page.addColumn(COLUMN_WIDTH);
    }
    page.title("Disaster recovery plan");
    line(Entry.of(wording.headline(), Look.PLAIN.size(13).left().wrapped()));
    notices();
    tiles();
    subplans();
    questions(otherSheets);
    verdicts();
    links(List.copyOf(otherSheets.keySet()));
    page.growRow(row++, GAP);
    boolean planOnly = results.report().budgetCurve() == null;
    String skipped = " Only the plan was asked for, so budgets and alternatives were not analysed.";
    line(Entry.of(results.facts().signature() + (planOnly ? skipped : ""), Look.NOTE.left()));
    page.print(false, 1, 1);
  }

  private void notices() {
    boolean proven = results.report().status() == Status.OPTIMAL;
    line((proven ? Tone.GOOD : Tone.CAUTION).band(wording.proof()));
    if (analysesCutShort()) {
      line(
          Tone.CAUTION.band(
              "Some analyses were cut short, because "
                  + wording.interruption()
                  + ". Each figure that is not proven says so."));
    }
    wording.replacedSettings(results.facts()).forEach(text -> line(Tone.CAUTION.band(text)));
    List<Diagnostic> warnings = results.reading().diagnostics();
    for (Diagnostic warning : warnings.subList(0, Math.min(warnings.size(), MOST_WARNINGS))) {
      line(Tone.CAUTION.band(CellText.shorten("Warning: " + warning, LONGEST_WARNING)));
    }
    if (warnings.size() > MOST_WARNINGS) {
      String more = Phrases.count(warnings.size() - MOST_WARNINGS, "more warning");
      line(Tone.CAUTION.band(results.nameOf(ResultSheet.PROBLEMS) + " has " + more + "."));
    }
  }

  private boolean analysesCutShort() {
    Report report = results.report();
    return (report.budgetCurve() != null
            && !(report.budgetCurve().proven() && report.budgetCurve().nextProven()))
        || (report.tradeOffs() != null && !report.tradeOffs().complete())
        || !report.alternatives().stream().allMatch(Alternative::proven);
  }

  private void tiles() {
    page.growRow(row++, GAP);
    Settings settings = results.settings();
    Figure share = results.shareOf(plan.value());
    tile(
        0,
        "Value protected",
        figures.value(plan.value()),
        share == null
            ? "nothing is at stake"
            : share + " of " + figures.value(results.coverage().atStake()) + " at stake");
    tile(
        1,
        "Cost",
        figures.moneyBeside(plan.cost(), settings.budget()),
        "of a budget of " + figures.exactMoney(settings.budget()));
    BigDecimal average = plan.averageReliability();
    BigDecimal floor = settings.reliabilityFloor();
    tile(
        2,
        "Average reliability",
        average == null ? null : Figure.percentBeside(average, floor),
        floor.signum() == 0 ? "no minimum is set" : "the minimum is " + Figure.exactPercent(floor));
    tile(
        3,
        "Effects covered",
        Figure.count(plan.coveredEffects().size()),
        "of " + Phrases.count(results.problem().effects().size(), "effect"));
    row += 3;
  }

  private void tile(int position, String label, @Nullable Figure figure, String caption) {
    int first = 2 * position;
    Look large = TILE.size(22).bold().ink(Palette.NAVY);
    Entry entry = figure == null ? Entry.of("None", large) : Entry.of(figure, large);
    while (TextSize.width(entry.text(), entry.look()) + 3 > page.width(first, first + 1)
        && entry.look().font().points() > 8) {
      entry = entry.with(entry.look().size(entry.look().font().points() - 2));
    }
    page.span(row, first, first + 1, Entry.of(label, TILE.bold().ink(Palette.MUTED).bottom()));
    page.span(row + 1, first, first + 1, entry);
    page.span(row + 2, first, first + 1, Entry.of(caption, TILE.size(10).wrapped().top()));
    page.growRow(row, Page.LINE + 3);
    page.growRow(row + 2, Page.LINE + 2);
  }

  private void subplans() {
    page.growRow(row++, GAP);
    int top = row;
    Optional<Chart> chart = CoverageSheet.effectChart(results, MOST_BARS);
    int last = chart.isPresent() ? HALF - 1 : LAST;
    page.span(row, 0, last - 1, Entry.of("Chosen subplans", Look.HEADER.left().indented(1)));
    page.put(row++, last, Entry.of("Value", Look.HEADER.right().indented(1)));
    List<Integer> chosen = results.chosen();
    int shown = chosen.size() > MOST_SUBPLANS ? MOST_SUBPLANS - 1 : chosen.size();
    for (int subplan : chosen.subList(0, shown)) {
      String name = CellText.shorten(results.names().subplan(subplan), LONGEST_NAME);
      subplan(name, results.valuation().value(subplan), last);
    }
    if (chosen.isEmpty()) {
      subplan("None", BigDecimal.ZERO, last);
    } else if (shown < chosen.size()) {
      List<Integer> rest = chosen.subList(shown, chosen.size());
      subplan(
          Figure.count(rest.size()) + " more, on " + results.nameOf(ResultSheet.PLAN),
          rest.stream().map(results.valuation()::value).reduce(BigDecimal.ZERO, BigDecimal::add),
          last);
    }
    if (chart.isPresent()) {
      row = Math.max(row, ChartDrawing.place(chart.get(), page, top, HALF, LAST));
    }
  }

  private void subplan(String name, BigDecimal value, int valueColumn) {
    page.span(row, 0, valueColumn - 1, Entry.of(name));
    Entry entry = Entry.of(figures.value(value), Entry.NUMBER.indented(1));
    boolean fits = TextSize.width(entry.text(), entry.look()) <= COLUMN_WIDTH;
    page.put(row++, valueColumn, fits ? entry : entry.with(entry.look().format("0.000E+00")));
  }

  private void questions(Map<ResultSheet, TableSheet> sheets) {
    heading("Questions and answers");
    question("What stays exposed?", exposure());
    wording.nextStep().ifPresent(text -> question("What if we spend more?", text));
    stepDown().ifPresent(text -> question("What if we spend less?", text));
    Optional.ofNullable(sheets.get(ResultSheet.YEARS))
        .ifPresent(years -> question("What will it cost to run?", years.lead()));
    Optional.ofNullable(sheets.get(ResultSheet.VENDORS))
        .ifPresent(vendors -> question("Could a vendor be full?", vendors.lead()));
    wording.sinceLastRun().ifPresent(text -> question("Since the last run", text));
  }

  private String exposure() {
    List<Integer> exposed =
        CoverageSheet.byStake(results).stream()
            .filter(each -> each.subplan() == null)
            .map(Coverage.EffectCover::effect)
            .toList();
    if (exposed.isEmpty()) {
      return "None of the effects that you listed.";
    }
    return "%s%s: %s."
        .formatted(
            Phrases.count(exposed.size(), "effect"),
            exposed.size() == 1 ? "" : ", the largest first",
            Phrases.some(exposed, results.names()::effect));
  }

  private Optional<String> stepDown() {
    BudgetCurve curve = results.report().budgetCurve();
    BudgetCurve.Point lower = null;
    for (BudgetCurve.Point point : curve == null ? List.<BudgetCurve.Point>of() : curve.points()) {
      Change change = Change.between(plan, point.plan());
      lower = change.value().signum() < 0 && change.cost().signum() < 0 ? point : lower;
    }
    if (lower == null) {
      return Optional.empty();
    }
    Change change = Change.between(plan, lower.plan());
    return Optional.of(
        "Spending %s less would lower the value by %s, to %s. It would %s.%s"
            .formatted(
                figures.money(change.cost().negate()),
                figures.value(change.value().negate()),
                figures.value(lower.plan().value()),
                wording.swap(change),
                lower.proven() ? "" : " Not proven: the loss may be smaller."));
  }

  private void question(String question, String answer) {
    page.span(row, 0, 1, Entry.of(question, Entry.TEXT.bold()));
    page.span(row++, 2, LAST, Entry.of(answer));
  }

  private void verdicts() {
    heading("Four tests of a sound plan");
    for (Verdict verdict : results.report().verdicts()) {
      VerdictWording said = new VerdictWording(results, verdict);
      page.put(row, 0, Entry.of(said.property(), Entry.TEXT.bold()));
      page.put(row, 1, said.answer());
      page.span(row++, 2, LAST, Entry.of(said.reason()));
    }
  }

  private void links(List<ResultSheet> sheets) {
    heading("The details");
    for (int i = 0; i < sheets.size(); i++) {
      String name = results.nameOf(sheets.get(i));
      Entry link = Entry.link(name, new CellRef(name, "A1").toString());
      int first = 2 * (i % HALF);
      page.span(row + i / HALF, first, first + 1, link.with(link.look().lines(Look.Lines.NONE)));
    }
    row += (sheets.size() + HALF - 1) / HALF;
  }

  private void heading(String text) {
    page.growRow(row, Page.LINE + GAP + 2);
    line(Entry.of(text, Look.HEADING.left().bottom().lines(Look.Lines.BELOW)));
  }

  private void line(Entry entry) {
    page.span(row++, 0, LAST, entry);
  }
}
