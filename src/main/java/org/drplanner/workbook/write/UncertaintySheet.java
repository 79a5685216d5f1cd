package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.analysis.Answer;
import org.drplanner.analysis.EstimateRange;
import org.drplanner.analysis.Firmness;
import org.drplanner.analysis.WhatIfs;
import org.drplanner.analysis.YearlyLoss;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.wording.FirmnessWording;
import org.drplanner.workbook.wording.Phrases;
import org.drplanner.workbook.wording.RangeWording;
import org.drplanner.workbook.wording.Remark;
import org.jspecify.annotations.Nullable;

/** Result Uncertainty: bad years, wrong estimates, and vendors that may be full. */
record UncertaintySheet(Results results) {
  /** Empty where none of these was worked out. */
  Optional<TableSheet> sheet() {
    WhatIfs whatIfs = results.report().whatIfs();
    YearlyLoss loss = whatIfs.yearlyLoss();
    Firmness firmness = whatIfs.firmness();
    if (loss == null && firmness == null && results.report().vendors().isEmpty()) {
      return Optional.empty();
    }
    List<String> findings =
        results.wording().remarks().stream()
            .filter(remark -> remark.topic() == Remark.Topic.DOUBTS)
            .map(Remark::answer)
            .toList();
    TableSheet sheet =
        results.sheet(
            "How sure are the figures?",
            findings.isEmpty() ? "Too little was worked out to say." : findings.get(0));
    findings.stream().skip(1).forEach(text -> sheet.notice(Tone.NEUTRAL, text));
    if (loss != null) {
      new BadYears(results, loss).addTo(sheet);
    }
    if (firmness != null) {
      addRanges(sheet);
      addTrials(sheet, firmness);
    }
    return Optional.of(
        sheet.part(
            "Could a vendor be full?",
            "The plan was chosen with each subplan's reliability lowered by its vendor's lock-out chance.",
            new VendorsTable(results).table()));
  }

  private void addRanges(TableSheet sheet) {
    RangeWording words = new RangeWording(results.problem(), results.figures());
    List<EstimateRange> ranges = RangeWording.tightestFirst(results.report().whatIfs().ranges());
    long unproven = ranges.stream().filter(range -> !range.proven()).count();
    Answer answer = results.report().answer();
    Table<EstimateRange> table =
        new Table<>(ranges)
            .name("Name", range -> range.estimate().name(results.problem()))
            .text(
                "Estimate",
                Table.NAME,
                range -> StringUtils.capitalize(words.column(range.estimate())))
            .entries("Today", Table.NAME, range -> Entry.of(words.now(range), Entry.NUMBER))
            .entries("May fall to", Table.NAME, range -> end(words, range, range.low()))
            .entries("May rise to", Table.NAME, range -> end(words, range, range.high()))
            .entries(
                "Beyond that",
                Table.PROSE,
                range ->
                    range.proven()
                        ? Entry.of(words.beyond(range))
                        : Tone.CAUTION.mark(words.beyond(range)));
    sheet
        .part(
            "How far each estimate may move",
            "The plan stays best while one estimate moves within its range, and the others stay. The tightest comes first."
                + (results.problem().hasOutageCosts()
                    ? " A function's last loss stands for its whole row of matrix H."
                    : ""),
            table)
        .cautionIf(
            unproven > 0,
            answer.costProven() || answer.valueProven()
                ? Phrases.count(unproven, "range") + " could not be proven" + results.because()
                : "The plan is not proven best, so neither is any range.");
  }

  private static Entry end(
      RangeWording words, EstimateRange range, EstimateRange.@Nullable End end) {
    return end != null
        ? Entry.of(words.end(range, end), Entry.NUMBER)
        : Entry.of(range.proven() ? "any" : "", Entry.NUMBER);
  }

  private void addTrials(TableSheet sheet, Firmness firmness) {
    FirmnessWording trials =
        new FirmnessWording(results.problem(), results.plan().plan(), firmness);
    Table<Integer> table =
        new Table<>(trials.inQuestion())
            .name(results.heading("Subplan"), results.names()::subplan)
            .text("In the plan", Table.NAME, s -> results.plan().plan().contains(s) ? "Yes" : "No")
            .figures(
                "Trials that choose it", s -> Figure.percent(BigDecimal.valueOf(firmness.share(s))))
            .withBars(BigDecimal.ONE, Palette.BAR_BLUE)
            .entries(
                "Verdict",
                Table.NAME,
                s -> (trials.isFirm(s) ? Tone.GOOD : Tone.CAUTION).mark(trials.verdict(s)));
    sheet
        .part(
            "How firm each choice is",
            "A trial moves all the estimates at once, and finds the best plan again. A choice is borderline if over %s of the trials go the other way."
                .formatted(Figure.percent(FirmnessWording.MOST_DISSENT)),
            table)
        .cautionIf(
            firmness.draws() < Firmness.DRAWS,
            firmness.draws()
                + " of the "
                + Firmness.DRAWS
                + " trials were made"
                + results.because())
        .note(
            "Only likelihoods and losses are varied. To try any other figure, use a scenario."
                + (results.settings().tolerancesFirst()
                    ? " Only the plans with the fewest breaches compete here."
                    : ""));
  }
}
