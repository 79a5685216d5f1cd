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
    assertThat(written.text("Summary")).contains("The three-phase heuristic's plan uses 2");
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

    assertThat(written.text("Trade-offs"))
        .contains(
            "there are 2 plans worth weighing, with 1 within the budget.",
            "$3,600 | $300 | 20 | $3,900 | 140 | Yes | Cheapest\n",
            "Recommended | Generator; Backup",
            "$6,000 | $100 | 2 | $6,100 | 140 | No | Quickest to test",
            "Balanced")
        .doesNotContain("cut short");
    assertThat(written.chartData("Trade-offs", 0)).startsWith("3600", "20", "6000", "2");
    assertThat(written.chartData("Trade-offs", 1)).startsWith("3600", "300", "6000", "100");
    assertThat(Written.of(shop.reportCutShort()).text("Trade-offs"))
        .contains("This list was cut short, because the time limit was reached.");
  }

  @Test
  void aVendorsLockOutIsSplitByCauseAndFallsWithCapacity() {
    // Its one place is taken when its one other customer is on site: 1 - exp(-0.1) of the time.
    shop.builder.vendor("Shared Co", 1, 36.5, null, 0.2, shop.builder.customers(null, 1, 1));
    shop.generator.vendor("Shared Co");
    Written written = Written.of(shop.builder.build(4000, 0));

    assertThat(written.rows("Vendors"))
        .contains(
            "When you declare a disaster, the chance that \"Shared Co\" is full is 9.5%.",
            "Shared Co | 1 | As today | 9.52% | 9.52% | 0.00% | Generator (chosen): 95% to 86%",
            "Shared Co | 2 | 1 more | 0.00% | 0.00% | 0.00%");
    assertThat(written.chartData("Vendors", 1).get(1)).matches("0\\.09516\\d*( 0)+");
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

    assertThat(written.rows("Years"))
        .containsSequence(
            "The plan costs $3,600 at the start, and $300 in today's money to run for 2 years: $3,900 in all. The dearest year is year 2, at $242.",
            "Subplan | Year 1 | Year 2 | All years | In today's money",
            "Generator | $110 | $121 | $231 | $200",
            "Backup | $0 | $121 | $121 | $100",
            "Whole plan | $110 | $242 | $352 | $300",
            "Yearly budget | $500 | $500",
            "Left over | $390 | $258");
    assertThat(written.chartData("Years", 0)).containsExactly("1 2", "110 242", "1 2", "500 500");
  }
}
