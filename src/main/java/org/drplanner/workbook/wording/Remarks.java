package org.drplanner.workbook.wording;

import static java.util.Objects.requireNonNull;
import static org.drplanner.workbook.wording.Remark.Topic.ASSUMPTIONS;
import static org.drplanner.workbook.wording.Remark.Topic.DOUBTS;
import static org.drplanner.workbook.wording.Remark.Topic.LOSSES;
import static org.drplanner.workbook.wording.Remark.Topic.MONEY;
import static org.drplanner.workbook.wording.Remark.Topic.TOLERANCES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.drplanner.analysis.Report;
import org.drplanner.analysis.VendorRisk;
import org.drplanner.analysis.WhatIfs;
import org.drplanner.analysis.YearlyLoss;
import org.drplanner.model.Assessment;
import org.drplanner.model.LockOut;
import org.drplanner.model.Problem;
import org.drplanner.model.Settings;
import org.drplanner.workbook.style.Figure;

/** What a board will ask about the plan, as far as this run can answer. */
final class Remarks {
  private static final int MOST_RULES = 3;

  private final Wording wording;
  private final Report report;
  private final List<Remark> remarks = new ArrayList<>();

  Remarks(Wording wording, Report report) {
    this.wording = wording;
    this.report = report;
  }

  List<Remark> answers() {
    Assessment plan = report.plan();
    if (plan != null) {
      add(LOSSES, "What stays exposed?", Optional.of(wording.exposure().exposed()));
      add(
          LOSSES,
          "Is any loss counted twice?",
          wording
              .countedOnce()
              .filter(CountedOnceWording::matters)
              .map(words -> "Yes. " + words.sentences()));
      addTolerances();
      addMoney();
      addDoubts(plan);
    }
    WhatIfs whatIfs = report.whatIfs();
    add(
        ASSUMPTIONS,
        "What about your scenarios?",
        Optional.of(whatIfs.scenarios())
            .filter(all -> !all.isEmpty())
            .map(all -> new ScenarioWording(all, wording.figures()).overview()));
    add(
        LOSSES,
        "What about your own plan?",
        Optional.ofNullable(whatIfs.proposal())
            .map(
                own ->
                    (plan == null ? "" : wording.comparison().proposal(own) + " ") + rulesOf(own)));
    return remarks;
  }

  /** What the figures take for granted. There must be a plan. */
  List<Remark> assumptions() {
    Settings settings = report.problem().settings();
    BigDecimal rate = settings.discountRate();
    String figures =
        settings.lossesAreMoney()
            ? "Losses are your own estimates, for an average year. They are counted over %s, %s."
                .formatted(
                    Phrases.count(settings.years(), "year"),
                    rate.signum() == 0
                        ? "with no discounting"
                        : "discounted at " + Figure.exactPercent(rate))
            : "Value is a score from your own estimates, for comparing plans. It is not money.";
    List<String> limits = wording.rules().budgets();
    List<Integer> inPlace = report.problem().baseline().subplans();
    add(
        ASSUMPTIONS,
        "What do the figures rest on?",
        Optional.of(
            figures
                + (limits.isEmpty() ? "" : " The plan keeps within " + Phrases.joined(limits) + ".")
                + (inPlace.isEmpty()
                    ? ""
                    : " Today includes "
                        + Phrases.some(inPlace, new ItemNames(report.problem())::subplan)
                        + ".")));
    add(
        ASSUMPTIONS,
        "Will it all work?",
        wording
            .caveat()
            .or(
                () ->
                    Optional.of(
                        settings.weightValueByReliability()
                                && Wording.hasReliabilities(report.valuation())
                            ? "Each subplan's chance of failing is allowed for. They are taken to fail independently of each other."
                            : "Every subplan is taken to work as stated.")));
    return remarks;
  }

  private String rulesOf(Assessment own) {
    return own.allowed()
        ? "Yours keeps every rule."
        : "Yours breaks " + wording.rules().breaches(own, MOST_RULES) + ".";
  }

  private void addTolerances() {
    Optional<ToleranceWording> tolerances = wording.tolerances();
    add(TOLERANCES, "Are we within them?", tolerances.map(ToleranceWording::standing));
    add(TOLERANCES, "What do they still need?", tolerances.flatMap(ToleranceWording::remedy));
    add(TOLERANCES, "What do fewer breaches cost?", tolerances.flatMap(ToleranceWording::price));
    add(TOLERANCES, "Are we back in time?", wording.exposure().recovery());
    add(
        TOLERANCES,
        "What do recovery times cost?",
        wording
            .waivers()
            .filter(WaiverWording::isInTime)
            .flatMap(WaiverWording::costOfRecoveryTimes));
  }

  private void addMoney() {
    Optional<SpendingWording> spending = wording.spending();
    add(MONEY, "What if we spend less?", spending.flatMap(SpendingWording::less));
    add(MONEY, "What if we spend more?", spending.map(SpendingWording::more));
    add(
        MONEY,
        "What do the budgets keep out?",
        spending.map(words -> String.join(" ", words.heldBack())).filter(text -> !text.isEmpty()));
    add(MONEY, "How much is worth spending?", spending.flatMap(SpendingWording::stopsPaying));
    add(
        MONEY,
        "What do our decisions cost?",
        wording.waivers().flatMap(WaiverWording::costOfDecisions));
  }

  private void addDoubts(Assessment plan) {
    WhatIfs whatIfs = report.whatIfs();
    Problem problem = report.problem();
    add(
        DOUBTS,
        "What does a bad year cost?",
        Optional.ofNullable(whatIfs.yearlyLoss())
            .filter(YearlyLoss::complete)
            .map(loss -> new RiskWording(loss, wording.figures(), wording.terms()))
            .map(risk -> risk.badYear() + risk.overTolerable(problem.settings())));
    String check =
        RangeWording.tightest(whatIfs.ranges())
            .map(range -> new RangeWording(problem, wording.figures()).advice(range))
            .orElse("");
    add(
        DOUBTS,
        "What if the estimates are wrong?",
        Optional.ofNullable(whatIfs.firmness())
            .filter(firmness -> firmness.draws() > 0)
            .map(
                firmness ->
                    new FirmnessWording(problem, plan.plan(), firmness).shortfall() + check));
    add(
        DOUBTS,
        "Could a vendor be full?",
        report.vendors().stream()
            .max(Comparator.comparing(this::isUsed).thenComparing(risk -> risk.lockOut().chance()))
            .map(this::lockOut));
  }

  private boolean isUsed(VendorRisk vendor) {
    return vendor.subplans().stream().anyMatch(requireNonNull(report.plan()).plan()::contains);
  }

  private String lockOut(VendorRisk worst) {
    LockOut risk = worst.lockOut();
    return "When you declare a disaster, the chance that %s is full is %s%s.%s"
        .formatted(
            Phrases.quoted(new ItemNames(report.problem()).vendor(worst.vendor())),
            Figure.percent(BigDecimal.valueOf(risk.chance())),
            !isUsed(worst)
                ? ", but the plan uses no vendor"
                : report.vendors().size() == 1 ? "" : ", the highest of those that the plan uses",
            risk.regionalShare() == 0
                ? ""
                : " In a regional event it is "
                    + Figure.percent(BigDecimal.valueOf(risk.onRegionalEvent()))
                    + ".");
  }

  private void add(Remark.Topic topic, String question, Optional<String> answer) {
    answer.ifPresent(text -> remarks.add(new Remark(topic, question, text)));
  }
}
