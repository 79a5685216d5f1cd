package org.drplanner.workbook.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.SheetUtil;
import org.drplanner.analysis.Report;
import org.drplanner.model.Assessment;
import org.drplanner.model.Plan;
import org.drplanner.model.PlanChecker;
import org.drplanner.model.Rule;
import org.drplanner.model.RuleCheck;
import org.drplanner.model.Subplan;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.wording.Wording;

/** Puts plans into the Take cells of a Result What if, and holds its figures to the checker's. */
final class WhatIfCheck {
  private static final int FIGURES = 3;

  /** A spreadsheet program with the sheet open. */
  interface Spreadsheet {
    void type(String cell, String text) throws Exception;

    double number(String cell) throws Exception;

    String text(String cell) throws Exception;
  }

  private final Report report;
  private final Wording wording;
  private final Map<Integer, String> takes = new LinkedHashMap<>();
  private final String broken;

  WhatIfCheck(Reading reading, Report report, Sheet sheet) {
    this.report = report;
    wording = new Wording(reading, report);
    List<String> names = report.problem().subplans().stream().map(Subplan::name).toList();
    int row = 0;
    while (!textAt(sheet, row, 1).equals("Take")) {
      row++;
    }
    for (row++; !textAt(sheet, row, 1).isEmpty(); row++) {
      takes.put(names.indexOf(textAt(sheet, row, 0)), "B" + (row + 1));
    }
    assertThat(takes.keySet())
        .containsExactlyInAnyOrderElementsOf(report.problem().added(report.problem().everything()));
    int last = sheet.getLastRowNum();
    while (textAt(sheet, last, 5).isEmpty()) {
      last--;
    }
    broken = "F" + (last + 1);
  }

  private static String textAt(Sheet sheet, int row, int column) {
    return Objects.toString(SheetUtil.getCell(sheet, row, column), "");
  }

  /** Changes each cell with this chance, from the recommended plan, to any of the sheet's words. */
  void tryPlan(Spreadsheet sheet, Random random, double chance) throws Exception {
    List<String> words = WhatIfChoices.choices(report.problem());
    Plan plan = report.plan().plan();
    for (var take : takes.entrySet()) {
      int s = take.getKey();
      if (random.nextDouble() < chance) {
        int start = random.nextBoolean() ? 0 : 1 + random.nextInt(words.size() - 1);
        plan = start == 0 ? plan.minus(List.of(s)) : plan.plus(List.of(s)).withStart(s, start);
      }
      sheet.type(take.getValue(), words.get(plan.contains(s) ? plan.start(s) : 0));
    }
    assertFigures(sheet, PlanChecker.check(report.valuation(), plan));
  }

  private void assertFigures(Spreadsheet sheet, Assessment plan) throws Exception {
    List<BigDecimal> wanted = figures(plan);
    List<BigDecimal> recommended = figures(report.plan());
    double loss = report.coverage().atStake().doubleValue();
    double cost = plan.cost().add(report.plan().cost()).doubleValue();
    double all = loss * report.valuation().annuity().doubleValue() + cost;
    for (int n = 0; n < wanted.size(); n++) {
      var close = within(1e-12 * List.of(loss, loss, cost, all).get(n));
      int row = FIGURES + 1 + n;
      assertThat(sheet.number("B" + row))
          .as("row %d for %s", row, plan)
          .isCloseTo(wanted.get(n).doubleValue(), close);
      assertThat(sheet.number("D" + row))
          .as("difference in row %d for %s", row, plan)
          .isCloseTo(wanted.get(n).subtract(recommended.get(n)).doubleValue(), close);
    }

    List<String> rules =
        new PlanChecker(report.valuation(), plan.plan())
            .breaches().stream().flatMap(this::names).toList();
    List<String> named = Stream.of(sheet.text(broken).split("; ", -1)).skip(1).toList();
    assertThat(named)
        .as("%s", plan)
        .map(name -> name.replaceFirst(" by [\\d,.]+$", " by"))
        .containsExactlyInAnyOrderElementsOf(rules);
    assertThat(sheet.text("E" + (FIGURES + 1)))
        .startsWith(named.isEmpty() ? "Keeps" : "Breaks " + named.get(0));
  }

  private Stream<String> names(RuleCheck broken) {
    String title = wording.rules().title(broken.rule());
    BigDecimal limit = broken.rule().limitIn(report.problem());
    if (broken.rule().category() == Rule.Category.BUDGET
        && broken.figure().subtract(limit).compareTo(limit.movePointLeft(14)) < 0) {
      // The excess lies past a spreadsheet's last digit.
      return Stream.empty();
    }
    return switch (broken.rule().kind()) {
      case MINIMUM_PROTECTION, RECOVERY_TIMES -> Stream.empty();
      case NEEDS ->
          broken.subplans().stream()
              .map(s -> title + " for \"" + report.problem().subplans().get(s).name() + "\"");
      default -> Stream.of(title + (broken.rule().category() == Rule.Category.BUDGET ? " by" : ""));
    };
  }

  private List<BigDecimal> figures(Assessment plan) {
    Valuation valuation = report.valuation();
    boolean ownValues = report.problem().subplans().stream().anyMatch(each -> each.value() != null);
    BigDecimal loss =
        ownValues
            ? report.coverage().atStake().subtract(plan.value())
            : valuation.remaining(plan.plan());
    return Stream.of(loss, plan.value(), plan.cost(), valuation.netBenefit(plan))
        .limit(report.problem().settings().lossesAreMoney() ? 4 : 3)
        .toList();
  }
}
