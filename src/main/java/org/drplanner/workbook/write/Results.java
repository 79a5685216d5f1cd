package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.drplanner.analysis.Coverage;
import org.drplanner.analysis.Report;
import org.drplanner.analysis.Status;
import org.drplanner.analysis.WorkOrder;
import org.drplanner.model.Assessment;
import org.drplanner.model.Problem;
import org.drplanner.model.Settings;
import org.drplanner.model.Subplan;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.wording.Figures;
import org.drplanner.workbook.wording.ItemNames;
import org.drplanner.workbook.wording.RunFacts;
import org.drplanner.workbook.wording.Terms;
import org.drplanner.workbook.wording.Wording;
import org.jspecify.annotations.Nullable;

/** Everything that the sheets of a run with a plan draw on. */
record Results(
    Reading reading,
    Report report,
    Assessment plan,
    Coverage coverage,
    WorkOrder workOrder,
    Wording wording,
    RunFacts facts,
    UnaryOperator<String> realName) {

  /** Null for a report without a plan. */
  static @Nullable Results of(
      Reading reading, Report report, RunFacts facts, UnaryOperator<String> realName) {
    Assessment plan = report.plan();
    Coverage coverage = report.coverage();
    return plan == null || coverage == null
        ? null
        : new Results(
            reading,
            report,
            plan,
            coverage,
            report.workOrder(),
            new Wording(reading, report),
            facts,
            realName);
  }

  Problem problem() {
    return report.problem();
  }

  Settings settings() {
    return problem().settings();
  }

  Valuation valuation() {
    return report.valuation();
  }

  Subplan subplan(int index) {
    return problem().subplans().get(index);
  }

  Figures figures() {
    return wording.figures();
  }

  Terms terms() {
    return wording.terms();
  }

  ItemNames names() {
    return new ItemNames(problem());
  }

  String nameOf(ResultSheet sheet) {
    return realName.apply(sheet.usualName());
  }

  BigDecimal sumOverPlan(IntFunction<BigDecimal> figure) {
    return plan.plan().subplans().stream()
        .map(figure::apply)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** A value as a share of all that is at stake; null when nothing is. */
  @Nullable Figure shareOf(BigDecimal value) {
    return Figures.share(value, coverage.atStake());
  }

  /** A sheet about the recommended plan, which carries a notice unless that plan is proven best. */
  TableSheet sheet(String title, String lead, Table<?> table) {
    return new TableSheet(title, lead, table)
        .cautionIf(
            report.status() != Status.OPTIMAL,
            "The plan is not proven best. " + nameOf(ResultSheet.SUMMARY) + " says why.");
  }
}
