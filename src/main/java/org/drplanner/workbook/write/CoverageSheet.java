package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.drplanner.analysis.Coverage.EffectCover;
import org.drplanner.analysis.Coverage.FunctionCover;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Notation;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.wording.Figures;
import org.drplanner.workbook.wording.ItemNames;
import org.drplanner.workbook.wording.Phrases;

/** Result Coverage: what each effect is worth and who covers it, and each function's protection. */
final class CoverageSheet {
  private static final int MOST_BARS = 18;
  private static final Comparator<EffectCover> MOST_AT_STAKE =
      Comparator.comparing(EffectCover::stake).reversed();

  private CoverageSheet() {}

  static TableSheet of(Results results) {
    List<FunctionCover> functions =
        results.coverage().functions().stream()
            .sorted(Comparator.comparing(FunctionCover::atStake).reversed())
            .toList();
    Optional<Chart> chart =
        functionChart(results, functions).or(() -> effectChart(results, MOST_BARS));
    boolean derived = hasWorths(results);
    return results
        .sheet("What is protected", lead(results), effectTable(results))
        .beside(functionTable(results, functions), chart.stream().toList())
        .noteIf(
            derived,
            "Worth is likelihood times impact. Likelihood adds up the disasters that cause the"
                + " effect (matrix B), and impact the functions that it stops (matrix C).")
        .noteIf(
            stakesDiffer(results),
            "Where subplans have a Value of their own, what is at stake for an effect is the most"
                + " that any subplan gives for it.")
        .noteIf(
            results.settings().weightValueByReliability(),
            "Value is weighted by reliability, so the plan protects less than the full worth of the effects that it covers.")
        .noteIf(
            !functions.isEmpty(),
            "A function's protected share is the part of its risk that comes from covered"
                + " effects.");
  }

  /** The effects with most at stake, covered or not; empty when nothing is at stake. */
  static Optional<Chart> effectChart(Results results, int mostBars) {
    List<EffectCover> all = byStake(results).stream().filter(e -> e.stake().signum() > 0).toList();
    // What stays exposed is the point of the chart, so the largest of those always have a bar.
    Stream<EffectCover> exposed =
        all.stream().filter(each -> each.subplan() == null).limit(mostBars / 3);
    List<EffectCover> shown =
        Stream.concat(exposed, all.stream())
            .distinct()
            .limit(mostBars)
            .sorted(MOST_AT_STAKE)
            .toList();
    if (shown.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Chart.bars(
            shown.size() < all.size()
                ? "What is at stake: " + shown.size() + " of " + Phrases.count(all.size(), "effect")
                : "What is at stake, by effect",
            shown.stream().map(each -> results.names().effect(each.effect())).toList(),
            Chart.Axis.of("Value at stake", Notation.PLAIN),
            List.of(
                Chart.Series.of(
                    "Covered", stakes(results, shown, true), Palette.BLUE, Chart.Stroke.SOLID),
                Chart.Series.of(
                    "Exposed",
                    stakes(results, shown, false),
                    Palette.ORANGE,
                    Chart.Stroke.OUTLINED))));
  }

  /** The effects, with the most at stake first. */
  static List<EffectCover> byStake(Results results) {
    return results.coverage().effects().stream().sorted(MOST_AT_STAKE).toList();
  }

  private static List<Figure> stakes(Results results, List<EffectCover> effects, boolean covered) {
    return effects.stream()
        .map(each -> (each.subplan() != null) == covered ? each.stake() : BigDecimal.ZERO)
        .map(results.figures()::value)
        .toList();
  }

  private static String lead(Results results) {
    int effects = results.problem().effects().size();
    String covered =
        "The plan covers %s of %s"
            .formatted(
                Figure.count(results.plan().coveredEffects().size()),
                Phrases.count(effects, "effect"));
    Figure share = results.shareOf(results.plan().value());
    return share == null
        ? covered + "."
        : covered + ", and protects " + share + " of the value at stake.";
  }

  private static Table<EffectCover> effectTable(Results results) {
    Valuation valuation = results.valuation();
    Figures figures = results.figures();
    ItemNames names = results.names();
    Figure total = figures.value(results.coverage().atStake());
    Table<EffectCover> table =
        new Table<>(byStake(results), "All effects")
            .name("Effect", each -> names.effect(each.effect()));
    if (hasWorths(results)) {
      table
          .figures("Likelihood", each -> Figure.quantity(valuation.likelihood(each.effect())))
          .figures("Impact", each -> Figure.quantity(valuation.impact(each.effect())))
          .figures(
              "Worth",
              each -> figures.value(valuation.worth(each.effect())),
              stakesDiffer(results) ? null : total);
    }
    if (stakesDiffer(results) || !hasWorths(results)) {
      table.figures("At stake", each -> figures.value(each.stake()), total);
    }
    return table
        .entries("Cover", Table.NAME, each -> cover(results, each))
        .text("Covered by", Table.NAME, e -> e.subplan() == null ? "" : names.subplan(e.subplan()));
  }

  private static Entry cover(Results results, EffectCover effect) {
    if (effect.subplan() == null) {
      return Tone.CAUTION.mark("Exposed");
    }
    boolean must = results.problem().effects().get(effect.effect()).mustCover();
    return Tone.GOOD.mark(must ? "Covered (must)" : "Covered");
  }

  private static Table<FunctionCover> functionTable(Results results, List<FunctionCover> all) {
    Figures figures = results.figures();
    return new Table<>(all)
        .name("Function", each -> results.names().function(each.function()))
        .figures("At stake", each -> figures.value(each.atStake()))
        .figures("Protected", each -> figures.value(each.covered()))
        .figures(
            "Protected share", each -> each.share() == null ? null : Figure.percent(each.share()));
  }

  private static Optional<Chart> functionChart(Results results, List<FunctionCover> functions) {
    List<FunctionCover> all = functions.stream().filter(each -> each.share() != null).toList();
    List<FunctionCover> shown = all.stream().limit(MOST_BARS).toList();
    if (shown.isEmpty()) {
      return Optional.empty();
    }
    List<Figure> shares =
        shown.stream().map(each -> Figure.percent(Objects.requireNonNull(each.share()))).toList();
    return Optional.of(
        Chart.bars(
            shown.size() < all.size()
                ? "Protection of the " + shown.size() + " functions with most at stake"
                : "How well each function is protected",
            shown.stream().map(each -> results.names().function(each.function())).toList(),
            new Chart.Axis("Protected share", Notation.PERCENT, Chart.Reach.ZERO_TO_ONE),
            List.of(
                Chart.Series.of("Protected share", shares, Palette.BLUE, Chart.Stroke.SOLID)
                    .labelled(Chart.Label.AMOUNT))));
  }

  private static boolean hasWorths(Results results) {
    return !results.problem().functions().isEmpty() && !results.problem().disasters().isEmpty();
  }

  private static boolean stakesDiffer(Results results) {
    return results.coverage().effects().stream()
        .anyMatch(each -> each.stake().compareTo(results.valuation().worth(each.effect())) != 0);
  }
}
