package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.Optional;
import org.drplanner.analysis.Coverage.FunctionCover;
import org.drplanner.analysis.Finding;
import org.drplanner.analysis.Recovery;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.wording.Figures;
import org.drplanner.workbook.wording.Phrases;

/** Result Functions: each function's loss before and after, and its recovery against its MTD. */
record FunctionsSheet(Results results) {

  /** Empty where no function has a loss or an MTD. */
  Optional<TableSheet> sheet() {
    BeforeAndAfter<FunctionCover> losses =
        new BeforeAndAfter<>(
            results,
            "Function",
            results.coverage().functions(),
            each -> results.names().function(each.function()),
            FunctionCover::atStake,
            each -> each.atStake().subtract(each.covered()).max(BigDecimal.ZERO));
    Optional<String> recovery = results.wording().exposure().recovery();
    if (losses.isEmpty() && recovery.isEmpty()) {
      return Optional.empty();
    }
    Table<FunctionCover> table =
        losses.isEmpty() ? losses.table() : losses.addFigures(losses.table());
    if (recovery.isPresent()) {
      table
          .figures(
              "MTD hours",
              each ->
                  Figures.quantity(results.problem().functions().get(each.function()).mtdHours()))
          .figures("Recovery hours", each -> Figures.quantity(each.recovery().hours()))
          .entries("Back in time", Table.NAME, this::inTime)
          .text("Because of", Table.LIST, this::cause);
    }
    String lead = ((losses.isEmpty() ? "" : losses.finding()) + " " + recovery.orElse("")).strip();
    return Optional.of(
        losses
            .sheet(lead, table)
            .noteIf(
                recovery.isPresent(),
                "Recovery hours is the longest known outage among the effects that hit the function,"
                    + " if every subplan works. An effect lasts until the RTO of its fastest chosen X,"
                    + " and at most its Outage hours. With neither, the slowest subplan that cuts a share"
                    + " counts: that can show that an MTD is missed, but not that it is met. Nor is it known to be met where a chosen subplan is too slow.")
            .noteIf(
                !losses.isEmpty() && !losses.isWhole(),
                "These figures do not add up to the summary's, since " + whyNotWhole()));
  }

  private String whyNotWhole() {
    boolean ownFigures =
        results.problem().effects().stream().anyMatch(effect -> effect.impact() != null)
            || results.problem().subplans().stream().anyMatch(subplan -> subplan.value() != null);
    return ownFigures
        ? "they leave out an effect's own Impact and a subplan's own Value."
        : "a covered effect counts in full here, whatever its subplan's reliability.";
  }

  private Entry inTime(FunctionCover function) {
    return switch (results.wording().exposure().outcome(function)) {
      case MET -> Tone.GOOD.mark("Yes");
      case MISSED -> Tone.BAD.mark("No");
      case UNKNOWN -> Tone.CAUTION.mark("Not known");
      case NOT_TESTED -> Entry.of("Not tested", Entry.TEXT.ink(Palette.MUTED));
    };
  }

  private String cause(FunctionCover function) {
    Recovery recovery = function.recovery();
    if (results.wording().exposure().outcome(function) == Recovery.Outcome.UNKNOWN) {
      return results.report().findings().stream()
          .filter(
              finding ->
                  finding.kind() == Finding.Kind.TOO_SLOW
                      && finding.items().get(1) == function.function())
          .findFirst()
          .map(finding -> new FindingWording(results, finding).found())
          .orElse(
              "No time to full recovery for "
                  + Phrases.upTo(
                      2, recovery.untimedEffects().stream().map(results.names()::effect).toList()));
    }
    Integer slowest = recovery.slowestEffect();
    return slowest == null ? "" : results.names().effect(slowest);
  }
}
