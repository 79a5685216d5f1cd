package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.analysis.Alternative;
import org.drplanner.model.Assessment;
import org.drplanner.model.Plan;
import org.drplanner.model.Problem;
import org.drplanner.model.Subplan;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Page;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.style.Takes;
import org.drplanner.workbook.wording.Phrases;
import org.drplanner.workbook.write.Working.Cell;

/**
 * Result What if: a Take cell for each subplan, with formulas that judge whatever is taken, and
 * what reversing each choice would do. The working lies under the table, and is not printed.
 */
final class WhatIfSheet {
  static final int LAST_COLUMN = 10;

  /** Roughly the cells of working. More would make the workbook slow to open and to solve. */
  private static final int MOST_CELLS = 20_000;

  private static final String KEEPS = "Keeps every rule that is tested here.";
  private static final List<Double> FIRST_WIDTHS = List.of(30.0, 13.0, 16.0);
  private static final double WIDTH = 12.5;
  private static final int NOISE_DIGITS = 13;
  private static final int MOST_BROKEN_TEXT = 480;
  private static final Look TAKE =
      Entry.TEXT.bold().fill(Palette.PALE_AMBER).lines(Look.Lines.BOX).format("@");

  private final Results results;
  private final Page page;
  private final Flow flow;
  private final boolean live;
  private final List<String> names;

  WhatIfSheet(Results results, Page page) {
    this.results = results;
    this.page = page;
    FIRST_WIDTHS.forEach(page::addColumn);
    IntStream.rangeClosed(page.columns(), LAST_COLUMN).forEach(column -> page.addColumn(WIDTH));
    flow = new Flow(page, "What if we chose differently?");
    live = size(results.valuation()) <= MOST_CELLS;
    boolean money = results.settings().lossesAreMoney();
    String loss = money ? "Yearly loss" : results.terms().after();
    names =
        List.of(
                loss + (results.problem().hasRoadmap() ? ", once finished" : ""),
                results.terms().value(),
                "Cost",
                "Net benefit")
            .subList(0, money ? 4 : 3);
  }

  private static long size(Valuation valuation) {
    Problem problem = valuation.problem();
    long layers = valuation.exposures().stream().mapToLong(each -> each.layers().size() + 1).sum();
    long parts = 0;
    for (Subplan s : problem.subplans()) {
      parts += 3 + s.uses().size() + s.yearlyCosts().size() + s.needs().size() + s.effects().size();
      parts += 2L * problem.capital().size();
    }
    return layers * WhatIfLosses.years(problem).size() + parts + 3L * valuation.rules().size();
  }

  void write() {
    flow.line(
        Entry.of(
            live
                ? "Change any amber cell under Take, and the figures follow at once. Your inputs and the other results stay as they are."
                : "This workbook is too large for live formulas: they would take about %s cells, and the most is %s. Each row still says what reversing it would do."
                    .formatted(Figure.count(size(results.valuation())), Figure.count(MOST_CELLS)),
            Flow.LEAD));
    int top = flow.next();
    if (live) {
      List<String> headers = List.of("", "Your choice", Takes.RECOMMENDED, "Difference");
      flow.row(
          List.of(0, 1, 2, 3, 4),
          entries(headers, Look.CELL.bold().right().ink(Palette.MUTED).size(10)));
      names.forEach(name -> flow.row(List.of(0, 1), entries(List.of(name), Entry.TEXT.bold())));
    }
    flow.gap();
    WhatIfRows rows = new WhatIfRows(results);
    Map<Integer, Cell> takes = addRows(rows);
    flow.gap();
    rows.cautions().forEach(text -> flow.line(Tone.CAUTION.band(text)));
    flow.line(Entry.of(rows.note(), Flow.NOTE));
    page.print(true, 1, 0);
    XSSFWorkbook book = page.sheet().getWorkbook();
    book.setPrintArea(book.getSheetIndex(page.sheet()), 0, LAST_COLUMN, 0, flow.next() - 1);
    if (live) {
      addFormulas(top, takes);
    }
  }

  private Map<Integer, Cell> addRows(WhatIfRows rows) {
    List<Integer> edges = List.of(0, 1, 2, 3, 7, LAST_COLUMN + 1);
    page.freezeHeader(flow.next());
    // On the screen the header must scroll away, or it would stand over the working too.
    page.sheet().createFreezePane(0, flow.next());
    flow.row(
        edges,
        entries(
            List.of(
                results.heading("Subplan"),
                live ? Takes.HEADER : "",
                Takes.RECOMMENDED,
                "Changing only this in the recommended plan",
                "The best plan around that change"),
            TableColumn.HEADER.size(10)));
    List<String> choices = WhatIfChoices.choices(results.problem());
    Plan plan = results.plan().plan();
    Map<Integer, Cell> takes = new LinkedHashMap<>();
    for (Alternative row : rows.inOrder()) {
      String choice = choices.get(row.chosen() ? plan.start(row.subplan()) : 0);
      takes.put(row.subplan(), new Cell(flow.next(), 1, 0));
      flow.row(
          edges,
          List.of(
              Entry.of(results.names().subplan(row.subplan()), Entry.TEXT.bold()),
              live ? Entry.of(choice, TAKE) : Entry.BLANK,
              Entry.of(choice),
              Entry.of(rows.alone(row), Entry.TEXT.size(10)),
              Entry.of(rows.best(row), Entry.TEXT.size(10))));
    }
    return takes;
  }

  private void addFormulas(int top, Map<Integer, Cell> takes) {
    flow.line(
        Entry.of(
            "The working is below, and its cells are not rounded. Blue figures are copies of the inputs, as this run read them.",
            Flow.NOTE));
    Working working = new Working(page, flow.next(), WIDTH);
    WhatIfChoices choices = new WhatIfChoices(results, working, takes);
    WhatIfLosses losses = new WhatIfLosses(results, working, choices);
    addVerdict(top, choices.cost(), new WhatIfRules(results, working, choices));
    Assessment plan = results.plan();
    Valuation valuation = results.valuation();
    Function<BigDecimal, Figure> exact = results.figures()::exactValue;
    BigDecimal stake = results.coverage().atStake();
    addFigure(
        top + 1,
        exact.apply(stake.subtract(valuation.valueOnceReady(plan.plan()))),
        losses.loss(),
        stake);
    addFigure(top + 2, exact.apply(plan.value()), losses.value(), stake);
    addFigure(top + 3, results.money(plan.cost()), choices.cost(), plan.cost());
    if (results.settings().lossesAreMoney()) {
      BigDecimal all = stake.multiply(valuation.annuity()).add(plan.cost());
      addFigure(top + 4, exact.apply(valuation.netBenefit(plan)), losses.netBenefit(), all);
    }
    takes.forEach(
        (s, take) ->
            addList(take, choices.listUpTo(Math.max(0, results.problem().latestStart(s)))));
  }

  private void addVerdict(int top, Cell cost, WhatIfRules rules) {
    Look look = Look.PLAIN.size(10).left().indented(2).wrapped();
    String untested = Phrases.joined(rules.untested());
    page.span(
        top,
        4,
        LAST_COLUMN,
        Entry.of(
            untested.isEmpty()
                ? "Every rule is tested here."
                : "Not tested here: " + untested + ".",
            look.ink(Palette.MUTED)));
    String formula =
        ("IF(ISERROR(%s),\"A cell under Take holds something that is not on its list.\","
                + "IF(LEN(%s)=%s,\"%s\",\"Breaks\"&MID(%2$s,%3$s+2,%s)&IF(LEN(%2$s)>%3$s+%5$s,\"… See The rules, below.\",\".\")))")
            .formatted(cost, rules.broken(), WhatIfRules.SO_FAR.length(), KEEPS, MOST_BROKEN_TEXT);
    page.set(top + 1, 4, Entry.formula(formula, KEEPS, look.top().bold().ink(Palette.GREEN)));
    CellRangeAddress box = new CellRangeAddress(top + 1, top + names.size(), 4, LAST_COLUMN);
    page.merge(box);
    page.recolourIf(
        Takes.BROKEN.formatted(top + 2), box, Look.PLAIN.ink(Palette.RED).fill(Palette.PALE_RED));
  }

  /** A difference within the rounding of the largest sum behind the figure is none. */
  private void addFigure(int row, Figure shown, Cell source, BigDecimal largest) {
    Look look = Entry.NUMBER.shrunk();
    Cell yours = new Cell(row, 1, 0);
    Cell ours = new Cell(row, 2, 0);
    page.set(row, 1, Entry.of(shown, look.bold()).computedBy(source.toString()));
    page.set(row, 2, Entry.of(shown, look));
    Figure none = new Figure(BigDecimal.ZERO, shown.notation(), shown.decimals(), true);
    String noise = largest.round(new MathContext(1)).movePointLeft(NOISE_DIGITS).toPlainString();
    String difference = "IF(ABS(%s-%s)<=%s,0,%1$s-%2$s)".formatted(yours, ours, noise);
    page.set(row, 3, Entry.of(none, look.bold()).computedBy(difference));
  }

  private void addList(Cell take, String words) {
    var helper = page.sheet().getDataValidationHelper();
    DataValidation list =
        helper.createValidation(
            helper.createFormulaListConstraint(words),
            new CellRangeAddressList(take.row(), take.row(), take.column(), take.column()));
    list.createErrorBox(Takes.LIST_TITLE, "Choose from the cell's list.");
    list.setShowErrorBox(true);
    page.sheet().addValidationData(list);
  }

  private static List<Entry> entries(List<String> texts, Look look) {
    return texts.stream().map(text -> Entry.of(text, look)).toList();
  }
}
