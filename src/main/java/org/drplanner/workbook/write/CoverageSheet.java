package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.List;
import org.drplanner.analysis.Coverage.EffectCover;
import org.drplanner.model.Effect;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.wording.Phrases;
import org.drplanner.workbook.wording.Wording;

/** Result Coverage: what each effect costs with no plan and with the plan, and its layers. */
final class CoverageSheet {
  private final Results results;
  private final Valuation valuation;
  private final List<EffectCover> effects;

  private CoverageSheet(Results results) {
    this.results = results;
    valuation = results.valuation();
    effects = results.coverage().effects();
  }

  static TableSheet of(Results results) {
    return new CoverageSheet(results).sheet();
  }

  static BeforeAndAfter<EffectCover> losses(Results results) {
    return new BeforeAndAfter<>(
        results,
        "Effect",
        results.coverage().effects(),
        each -> results.names().effect(each.effect()),
        EffectCover::stake,
        EffectCover::remaining);
  }

  private TableSheet sheet() {
    BeforeAndAfter<EffectCover> losses = losses(results);
    String covered =
        "The plan covers %s of %s."
            .formatted(
                Figure.count(results.plan().coveredEffects().size()),
                Phrases.count(effects.size(), "effect"));
    String lead = losses.isEmpty() ? covered : covered + " " + losses.finding();
    boolean prevents =
        results.coverage().disasters().stream().anyMatch(each -> !each.preventers().isEmpty());
    return results
        .sheet("Before and after, by effect", lead, table(losses))
        .chartsFirst(losses.chart(BeforeAndAfter.MOST_BARS).stream().toList())
        .noteIf(hasWorths(), "What is at stake is likelihood times impact." + sources())
        .noteIf(
            stakesDiffer(),
            "Where subplans have a Value of their own, what is at stake for an effect is the most"
                + " that any subplan gives for it.")
        .noteIf(
            effects.stream().anyMatch(each -> each.layers().size() > 1),
            "Each share cuts what the others leave, so shares do not add up. Of several subplans"
                + " with an X, the best one that works counts.")
        .noteIf(
            prevents,
            "The loss also falls where a subplan makes a disaster rarer: see %s."
                .formatted(results.nameOf(ResultSheet.DISASTERS)))
        .noteIf(
            results.settings().weightValueByReliability() && Wording.hasReliabilities(valuation),
            "What is left allows for the chance that a subplan fails.");
  }

  private Table<EffectCover> table(BeforeAndAfter<EffectCover> losses) {
    Table<EffectCover> table = losses.table();
    if (hasWorths()) {
      table
          .figures("Likelihood", each -> Figure.quantity(valuation.likelihood(each.effect())))
          .figures("Impact", each -> impact(valuation.impact(each.effect())));
    }
    return losses
        .addFigures(table)
        .entries("Covered by", Table.LIST, this::cover)
        .text("Your rule", Table.NAME, this::rule);
  }

  private Figure impact(BigDecimal amount) {
    return results.settings().lossesAreMoney()
        ? results.figures().value(amount)
        : Figure.quantity(amount);
  }

  private Entry cover(EffectCover effect) {
    return effect.layers().isEmpty()
        ? Tone.CAUTION.mark("Not covered")
        : Entry.of(results.names().layers(effect.effect(), effect.layers()));
  }

  private String rule(EffectCover cover) {
    Effect effect = effect(cover);
    BigDecimal least = effect.minimumProtection();
    if (least == null || least.signum() == 0) {
      return effect.mustCover() ? "Must cover" : "";
    }
    BigDecimal reached = valuation.protection(cover.effect(), results.plan().plan());
    return "Protection of at least %s: it has %s"
        .formatted(Figure.exactPercent(least), Figure.percentBeside(reached, least));
  }

  private String sources() {
    return (effects.stream().allMatch(each -> effect(each).likelihood() == null)
            ? " Likelihood adds up the disasters that cause the effect (matrix B)."
            : "")
        + (effects.stream().allMatch(each -> effect(each).impact() == null)
            ? " Impact adds up the functions that it stops (matrix C)."
            : "")
        + (effects.stream()
                .map(each -> effect(each).impact())
                .anyMatch(i -> i != null && i.varies())
            ? " Where you gave a low and a high, Impact is the average loss."
            : "");
  }

  private Effect effect(EffectCover cover) {
    return results.problem().effects().get(cover.effect());
  }

  private boolean hasWorths() {
    return effects.stream().anyMatch(each -> valuation.worth(each.effect()).signum() > 0);
  }

  private boolean stakesDiffer() {
    return effects.stream()
        .anyMatch(each -> each.stake().compareTo(valuation.worth(each.effect())) != 0);
  }
}
