package org.drplanner.workbook.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.drplanner.analysis.Analyst;
import org.drplanner.analysis.Method;
import org.drplanner.analysis.Methods;
import org.drplanner.analysis.Options;
import org.drplanner.analysis.Report;
import org.drplanner.model.Settings;
import org.junit.jupiter.api.Test;

/** The sheets for the paper's methods, trade-offs, vendor lock-out and life-cycle cost. */
class PaperSheetsTest {
  private final Shop shop = new Shop();

  @Test
  void methodsAreComparedWithThePhasesAndTheRelaxation() {
    Report report = Analyst.analyse(shop.problem(), new Options(Method.COMPARE, true, null));

    assertThat(Written.of(report).rows("Methods"))
        .contains("Method | Value | Gap | Cost | Seconds | What it found | Subplans")
        .anyMatch(
            row ->
                row.matches(
                    "Exact \\| 140 \\| 0% \\| \\$3,600 \\| [\\d.]+ \\| A plan that is proven best. \\| Generator; Backup"))
        .anyMatch(
            row ->
                row.matches(
                    "Phase I \\| 150 \\| \\$4,600 \\| The cheapest cover of every effect.* \\| Generator; Backup; Deputies"))
        .anyMatch(row -> row.matches("Phase II \\| 150.*The most valuable cover of every effect.*"))
        .anyMatch(row -> row.startsWith("Three-phase heuristic | 140"))
        .anyMatch(row -> row.startsWith("BFT heuristic | 140"))
        .anyMatch(row -> row.startsWith("LP relaxation | 150 | Not a plan"));
  }

  @Test
  void aPhaseWithNoTotalCoverSaysSo() {
    shop.builder.effect("Phones");
    Written written =
        Written.of(Analyst.analyse(shop.problem(), new Options(Method.THREE_PHASE, true, null)));

    assertThat(written.text("Methods"))
        .contains("No cover of every effect, so the cheapest cover of as many as it could (3)")
        .doesNotContain("LP relaxation");
    assertThat(written.text("Plan")).contains("The three-phase heuristic's plan uses 2");
  }

  @Test
  void aPhaseThatWasCutShortClaimsNothing() {
    Report report = shop.report();
    Methods methods =
        new Methods(
            null,
            report.answer(),
            null,
            null,
            new Methods.Phase(null, false, false),
            new Methods.Phase(report.plan(), false, false));
    Report cut =
        new Report(
            report.valuation(),
            Method.THREE_PHASE,
            report.answer(),
            true,
            report.findings(),
            report.coverage(),
            report.verdicts(),
            null,
            List.of(),
            null,
            null,
            List.of(),
            methods,
            null);

    assertThat(Written.of(cut).text("Methods"))
        .contains(
            "Phase I | Cut short before it found a cover.",
            "Cut short, so not proven: a cover of 2 effects")
        .doesNotContain("No cover");
  }

  @Test
  void tradeOffsAreMarkedAndCharted() {
    shop.generator.testing(300, 20);
    shop.hotSite.testing(100, 2);
    Written written = Written.of(shop.problem());

    assertThat(written.text("Budget"))
        .contains(
            "there are 2 plans worth weighing, with 1 over the budget.",
            "$3,600 | $300 | 20 | $3,900 | 140 | Cheapest\n",
            "Recommended | Generator; Backup",
            "$6,000 | $100 | 2 | $6,100 | 140 | Quickest to test",
            "Over budget | Hot site",
            "Balanced")
        .doesNotContain("cut short");
    assertThat(written.chartData("Budget", 1)).containsExactly("3600", "20", "6000", "2");
    assertThat(Written.of(shop.reportCutShort()).text("Budget"))
        .contains("The list was cut short, because the time limit was reached.");
  }

  @Test
  void aVendorsLockOutIsSplitByCauseAndFallsWithCapacity() {
    // Its one place is taken when its one other customer is on site: 1 - exp(-0.1) of the time.
    shop.builder.vendor("Shared Co", 1, 36.5, null, 0.2, shop.builder.customers(null, 1, 1));
    shop.generator.vendor("Shared Co");
    Written written = Written.of(shop.builder.build(4000, 0));

    assertThat(written.text("Uncertainty"))
        .contains(
            "When you declare a disaster, the chance that \"Shared Co\" is full is 9.5%.",
            "Shared Co | 1 | 9.52% | 9.52% | 0.00% | 2 places: 0.00%",
            "| Generator (chosen): 95% to 86%");
  }

  @Test
  void runningCostsAreShownYearByYear() {
    shop.generator.yearlyCosts(110, 121);
    shop.backup.yearlyCosts(0, 121);
    Settings settings =
        new Settings(
            new BigDecimal(4000),
            BigDecimal.ZERO,
            false,
            false,
            new BigDecimal("0.1"),
            new BigDecimal(500),
            Settings.TradeOffCover.ALL_EFFECTS,
            Settings.DEFAULT_TIME_LIMIT);
    Written written = Written.of(shop.builder.build(settings));

    assertThat(written.rows("Plan"))
        .containsSubsequence(
            "Subplan | Value covered | Cost now | Cost in its dearest year | Cost in all",
            "Backup | 40 | $600 | $121 | $700",
            "Generator | 100 | $3,000 | $121 | $3,200",
            "Whole plan | 140 | $3,600 | $242 | $3,900",
            "Year | Running cost | Yearly budget",
            "Year 1 | $110 | $500",
            "Year 2 | $242 | $500");
  }
}
