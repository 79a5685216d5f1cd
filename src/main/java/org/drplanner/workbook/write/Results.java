package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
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
import org.drplanner.workbook.wording.Phrases;
import org.drplanner.workbook.wording.RunFacts;
import org.drplanner.workbook.wording.Terms;
import org.drplanner.workbook.wording.Wording;
import org.jspecify.annotations.Nullable;

/** Everything that the result sheets draw on. */
record Results(
    Reading reading,
    Report report,
    WorkOrder workOrder,
    Wording wording,
    RunFacts facts,
    UnaryOperator<String> realName) {

  Results(Reading reading, Report report, RunFacts facts, UnaryOperator<String> realName) {
    this(reading, report, report.workOrder(), new Wording(reading, report), facts, realName);
  }

  /** Only for a run with a plan. */
  Assessment plan() {
    return Objects.requireNonNull(report.plan());
  }

  /** Only for a run with a plan. */
  Coverage coverage() {
    return Objects.requireNonNull(report.coverage());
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

  Figure money(BigDecimal amount) {
    return figures().money(amount);
  }

  Figure value(BigDecimal amount) {
    return figures().value(amount);
  }

  Terms terms() {
    return wording.terms();
  }

  ItemNames names() {
    return new ItemNames(problem());
  }

  /**
   * One of our own headings, in the workbook's words even if the planner has a column of that name.
   */
  String heading(String text) {
    return reading.terms().nouns().heading(text);
  }

  boolean hasMatrices() {
    return problem().subplans().stream().allMatch(subplan -> subplan.treatments().isEmpty())
        || reading.places().keySet().stream().anyMatch(sheet -> sheet.matrix().isPresent());
  }

  List<String> replacedSettings() {
    return wording.replacedSettings(facts);
  }

  String nameOf(ResultSheet sheet) {
    return realName.apply(sheet.usualName());
  }

  /** Ends a sentence on what was cut short. */
  String because() {
    return ", because " + wording.interruption() + ".";
  }

  /** Null unless losses are money. */
  @Nullable Figure netBenefit(Assessment plan) {
    return settings().lossesAreMoney() ? value(valuation().netBenefit(plan)) : null;
  }

  /** Null without a tolerance to test. */
  @Nullable Figure breaches(int count) {
    return valuation().tolerances().isEmpty() ? null : Figure.count(count);
  }

  /** What the value is in a roadmap, for a note. */
  String valueInRoadmap() {
    return "%s is the average over your %s, so what is ready later counts for less."
        .formatted(terms().value(), Phrases.count(settings().years(), "year"));
  }

  /** A value as a share of all that is at stake; null when nothing is. */
  @Nullable Figure shareOf(BigDecimal value) {
    return Figures.share(value, coverage().atStake());
  }

  /** A sheet about the recommended plan, which carries a notice unless that plan is proven best. */
  TableSheet sheet(String title, String lead) {
    return new TableSheet(title, lead).cautions(doubts());
  }

  List<String> doubts() {
    return report.status() == Status.OPTIMAL
        ? List.of()
        : List.of("The plan is not proven best. " + nameOf(ResultSheet.SUMMARY) + " says why.");
  }
}
