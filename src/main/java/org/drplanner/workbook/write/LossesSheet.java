package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.drplanner.analysis.Coverage.DisasterCover;
import org.drplanner.analysis.Coverage.EffectCover;
import org.drplanner.analysis.Coverage.FunctionCover;
import org.drplanner.analysis.Finding;
import org.drplanner.analysis.Recovery;
import org.drplanner.model.Effect;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.wording.CountedOnceWording;
import org.drplanner.workbook.wording.Figures;
import org.drplanner.workbook.wording.Phrases;

/** Result Losses: before and after by disaster, effect and function, each gap on its own row. */
record LossesSheet(Results results) {
  private static final int ALL = Integer.MAX_VALUE;
  private static final String NOT_WHOLE = "These do not add up to the summary's figures, since ";

  TableSheet sheet() {
    Breakdown<?> main = main();
    TableSheet sheet =
        results.sheet(
            "Losses, before and after",
            "%s%s %s %s of %s."
                .formatted(
                    main.isEmpty() ? "" : main.finding() + " ",
                    results.problem().baseline().subplans().isEmpty()
                        ? "The plan"
                        : "With what is in place, the plan",
                    results.hasMatrices() ? "covers" : "lowers",
                    Figure.count(results.plan().coveredEffects().size()),
                    Phrases.count(results.problem().effects().size(), "effect")));
    Ratings.of(results).ifPresent(ratings -> ratings.addHeatMaps(sheet));
    if (isByDisaster()) {
      addDisasters(sheet);
      addEffects(sheet);
    } else {
      addEffects(sheet);
      addDisasters(sheet);
    }
    addFunctions(sheet);
    results.wording().countedOnce().map(CountedOnceWording::sentences).ifPresent(sheet::note);
    TolerancesSheet.of(results).ifPresent(tolerances -> tolerances.addIfSmall(sheet));
    return sheet;
  }

  /** The largest few, for the summary. */
  Table<?> largest(int most) {
    return main().table(main().isEmpty() ? 0 : most);
  }

  private Breakdown<?> main() {
    return isByDisaster() ? disasters() : effects();
  }

  /** A board thinks in disasters, but the paper's model covers whole effects or leaves them. */
  private boolean isByDisaster() {
    return !results.valuation().isPapersModel() && !disasters().isEmpty() && disasters().isWhole();
  }

  private Breakdown<DisasterCover> disasters() {
    return new Breakdown<>(
        results,
        "Disaster",
        results.coverage().disasters(),
        each -> results.names().disaster(each.disaster()),
        DisasterCover::worth,
        DisasterCover::remaining);
  }

  private Breakdown<EffectCover> effects() {
    return new Breakdown<>(
        results,
        results.heading("Effect"),
        results.coverage().effects(),
        each -> results.names().effect(each.effect()),
        EffectCover::stake,
        EffectCover::remaining);
  }

  private void addDisasters(TableSheet sheet) {
    Breakdown<DisasterCover> losses = disasters();
    Gaps gaps = new Gaps(results, Finding.Kind.UNMODELLED_EXPOSURE);
    if (losses.isEmpty() && gaps.items().isEmpty()) {
      return;
    }
    Table<DisasterCover> table =
        losses
            .table(ALL)
            .figures("Likelihood", each -> Figure.quantity(likelihood(each)))
            .figures(
                "Likelihood with the plan",
                each -> each.preventers().isEmpty() ? null : Figure.quantity(left(each)))
            .text(
                "Made rarer by",
                Table.LIST,
                each -> results.names().preventers(each.disaster(), each.preventers()))
            .entries("Gap", Table.PROSE, each -> gaps.of(each.disaster()));
    sheet
        .part(losses.heading(), "", table)
        .noteIf(
            !losses.isEmpty() && !losses.isWhole(),
            NOT_WHOLE + "they leave out an effect's own Likelihood and a subplan's own Value.");
    gaps.addAdvice(sheet);
  }

  private BigDecimal likelihood(DisasterCover cover) {
    return results.problem().disasters().get(cover.disaster()).likelihood();
  }

  private BigDecimal left(DisasterCover cover) {
    return likelihood(cover)
        .multiply(results.valuation().through(cover.disaster(), results.plan().plan()));
  }

  private void addEffects(TableSheet sheet) {
    Valuation valuation = results.valuation();
    List<EffectCover> all = results.coverage().effects();
    Gaps gaps = new Gaps(results, Finding.Kind.NO_SUBPLAN, Finding.Kind.UNCOVERED_EFFECT);
    Table<EffectCover> table = effects().table(ALL);
    Optional<Ratings> ratings = Ratings.of(results);
    if (ratings.isPresent()) {
      ratings.get().addColumns(table);
    } else if (all.stream().anyMatch(each -> valuation.worth(each.effect()).signum() > 0)) {
      table
          .figures("Likelihood", each -> Figure.quantity(valuation.likelihood(each.effect())))
          .figures("Average impact", each -> results.value(valuation.impact(each.effect())));
    }
    table
        .entries(
            results.hasMatrices() ? "Covered by" : "Lowered by",
            Table.PROSE,
            each -> each.layers().isEmpty() ? gaps.of(each.effect()) : cover(each))
        .ownColumns(results.reading().terms().effectColumns(), EffectCover::effect);
    sheet
        .part(effects().heading(), "", table)
        .noteIf(
            all.stream().anyMatch(each -> each.layers().size() > 1),
            "Each share cuts what the others leave, so shares do not add up."
                + (results.hasMatrices() ? " Of several X, the best one that works counts." : ""))
        .noteIf(
            all.stream()
                .anyMatch(each -> each.stake().compareTo(valuation.worth(each.effect())) != 0),
            "Where subplans have a Value of their own, what is at stake for an effect is the most that any gives for it.");
    gaps.addAdvice(sheet);
  }

  private Entry cover(EffectCover cover) {
    Effect effect = results.problem().effects().get(cover.effect());
    BigDecimal least = effect.minimumProtection();
    String rule = effect.mustCover() ? ". It must be covered." : "";
    if (least != null && least.signum() > 0) {
      BigDecimal reached = results.valuation().protection(cover.effect(), results.plan().plan());
      rule =
          ". Its protection is %s, against a minimum of %s."
              .formatted(Figure.percentBeside(reached, least), Figure.exactPercent(least));
    }
    return Entry.of(results.names().layers(cover.effect(), cover.layers()) + rule);
  }

  private void addFunctions(TableSheet sheet) {
    Breakdown<FunctionCover> losses =
        new Breakdown<>(
            results,
            "Function",
            results.coverage().functions(),
            each -> results.names().function(each.function()),
            FunctionCover::atStake,
            each -> each.atStake().subtract(each.covered()).max(BigDecimal.ZERO));
    Optional<String> recovery = results.wording().exposure().recovery();
    if (losses.isEmpty() && recovery.isEmpty()) {
      return;
    }
    Table<FunctionCover> table = losses.table(ALL);
    if (recovery.isPresent()) {
      table
          .figures(
              "MTD hours",
              each ->
                  Figures.quantity(results.problem().functions().get(each.function()).mtdHours()))
          .figures("Recovery hours", each -> Figures.quantity(each.recovery().hours()))
          .entries("Back in time", Table.LIST, this::inTime);
    }
    boolean ownFigures =
        results.problem().effects().stream().anyMatch(effect -> effect.impact() != null)
            || results.problem().subplans().stream().anyMatch(subplan -> subplan.value() != null);
    sheet
        .part(losses.heading(), recovery.orElse(""), table)
        .noteIf(
            recovery.isPresent(),
            "Recovery hours is the longest known outage among the effects that hit the function, if every subplan works.")
        .noteIf(
            !losses.isEmpty() && !losses.isWhole(),
            NOT_WHOLE
                + (ownFigures
                    ? "they leave out an effect's own Impact and a subplan's own Value."
                    : "a covered effect counts in full here, whatever its subplan's reliability."));
  }

  private Entry inTime(FunctionCover function) {
    Recovery recovery = function.recovery();
    Integer slowest = recovery.slowestEffect();
    List<String> untimed = recovery.untimedEffects().stream().map(results.names()::effect).toList();
    return switch (results.wording().exposure().outcome(function)) {
      case MET -> Tone.GOOD.mark("Yes");
      case MISSED ->
          Tone.BAD.mark("No" + (slowest == null ? "" : ": " + results.names().effect(slowest)));
      case UNKNOWN ->
          Tone.CAUTION.mark(
              untimed.isEmpty()
                  ? "Not known: a chosen subplan is too slow"
                  : "Not known: no time to full recovery for " + Phrases.upTo(2, untimed));
      case NOT_TESTED -> Entry.of("Not tested", Entry.TEXT.ink(Palette.MUTED));
    };
  }
}
