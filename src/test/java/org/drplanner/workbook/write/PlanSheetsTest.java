package org.drplanner.workbook.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.drplanner.analysis.Analyst;
import org.drplanner.analysis.EarlierPlan;
import org.drplanner.analysis.Method;
import org.drplanner.analysis.Options;
import org.drplanner.model.ProblemBuilder;
import org.drplanner.workbook.read.OwnColumn;
import org.drplanner.workbook.read.Reading;
import org.junit.jupiter.api.Test;

class PlanSheetsTest {
  private final Shop shop = new Shop();

  @Test
  void thePlanListsEachChosenSubplanAndTheTotal() {
    assertThat(Written.of(shop.problem()).rows("Plan"))
        .containsSequence(
            "Subplan | Value covered | Cost",
            "Backup | 40 | $600",
            "Generator | 100 | $3,000",
            "Whole plan | 140 | $3,600")
        .containsSequence(
            "Subplan | What it does | Reliability | RTO hours | Share covered so far | Cost so far | Gap",
            "Backup | Covers: Data. | 80% | 26.7% | $600 | Low reliability: under 85%.",
            "Generator | Covers: Power. | 95% | 8 | 93.3% | $3,600 | Too slow for the MTD of \"Sales\" (4h).");
  }

  @Test
  void thePlanRepeatsThePlannersOwnColumnsInTheirFormats() {
    OwnColumn.Value other = new OwnColumn.Text("not chosen");
    List<OwnColumn> own =
        List.of(
            new OwnColumn(
                "Owner",
                List.of(new OwnColumn.Text("=Ann"), other, new OwnColumn.Logical(true), other)),
            new OwnColumn(
                "Review",
                List.of(
                    new OwnColumn.Numeric(46023, "yyyy-mm-dd"),
                    other,
                    new OwnColumn.Text(""),
                    other)));
    Reading reading = new Reading(shop.problem(), List.of(), false, Map.of(), own, null, Map.of());

    assertThat(Written.of(reading, shop.report(), Written.FACTS, name -> name).text("Plan"))
        .contains("Cost | Owner | Review\n", "| 3,000 | =Ann | 2026-01-01\n", "| 600 | TRUE\n")
        .doesNotContain("not chosen");
  }

  @Test
  void theShoppingListAddsUpToThePlansCost() {
    shop.generator.implementationCost(250);

    assertThat(Written.of(shop.problem()).rows("Plan"))
        .containsSequence(
            "The dearest comes first. In the order of work, the first step that needs a resource pays for it. The subplans' own costs add $250.",
            "Resource | Used | Need | On hand | To buy | Unit cost | Cost | Used by",
            "Engine | 0.5 | 1 | 1 | $3,000 | $3,000 | Generator",
            "Disk | 4 | 4 | 1 | 3 | $200 | $600 | Backup",
            "All resources | $3,600");
  }

  @Test
  void theLossesHaveEachEffectAndEachFunctionWithBarsOnOneScale() {
    Written written = Written.of(shop.problem());

    assertThat(written.rows("Losses"))
        .containsSequence(
            "Effect | At stake | Left exposed | Covered | Likelihood | Average impact | Covered by",
            "Power | 100 | 0 | 100.0% | 0.8 | 125 | Generator",
            "Data | 40 | 0 | 100.0% | 1 | 40 | Backup",
            "Staff | 10 | 10 | 0.0% | 0.2 | 50 | Left exposed: \"Deputies\" could cover it.",
            "All effects | 150 | 10 | 93.3%")
        .containsSequence(
            "Sales | 120 | 0 | 100.0% | 4 | 8 | No: Power",
            "Payroll | 30 | 10 | 66.7% | 8 | Not tested");
    assertThat(written.bars("Losses")).containsExactly(100.0, 100.0, 110.0, 110.0, 120.0, 120.0);
    assertThat(written.rows("Summary"))
        .containsSequence("Power | 100 | 0 | 100.0%", "Data | 40 | 0 | 100.0%");
  }

  @Test
  void valuesGivenDirectlyNeedNoFunctionsAndAreNotRounded() {
    ProblemBuilder builder = new ProblemBuilder().effect("Flood").effect("Fire");
    builder.subplan("Pumps", 0.9, "Flood").value(7654);
    builder.subplan("Sprinklers", 0.9, "Fire").value(3).implementationCost(50);
    Written written = Written.of(builder.build(10, 0));

    assertThat(written.rows("Losses"))
        .containsSequence(
            "Effect | At stake | Left exposed | Covered | Covered by",
            "Flood | 7,654 | 0 | 100.00% | Pumps",
            "Fire | 3 | 3 | 0.00% | Left exposed: \"Sprinklers\" could cover it.")
        .doesNotContain("By function", "By disaster");
    assertThat(written.rows("Plan")).doesNotContain("What to buy");
  }

  @Test
  void aTableTooWideForTheScreenIsContinuedUnderItself() {
    List<OwnColumn> own =
        IntStream.range(0, 30)
            .mapToObj(
                n ->
                    new OwnColumn(
                        "Own " + n, Collections.nCopies(4, new OwnColumn.Text("Remark " + n))))
            .toList();
    Reading reading = new Reading(shop.problem(), List.of(), false, Map.of(), own, null, Map.of());
    Written written = Written.of(reading, shop.report(), Written.FACTS, name -> name);

    assertThat(written.width("Plan")).isLessThan(Written.SCREEN);
    assertThat(written.rows("Plan"))
        .anyMatch(row -> row.matches("Backup \\| Remark .* \\| Remark 29"));
  }

  @Test
  void thePapersTestsAppearOnlyWhereTheyTestSomething() {
    assertThat(Written.of(shop.problem()).rows("Plan"))
        .containsSequence(
            "Feasible: back in time? | No | The plan misses the MTD of \"Sales\". See the gap of \"Generator\".",
            "Complete: nothing left out? | No | 1 effect left uncovered. Matrices A1 and A2 show 1 missing effect. See Result Losses.",
            "Consistent: nothing lacking? | Yes | Each resource that a chosen subplan uses was checked for what it Requires.",
            "Reliable enough? | On average | The average reliability meets your minimum of 85%. See the gap of \"Backup\".");

    ProblemBuilder builder = new ProblemBuilder().effect("Flood");
    builder.subplan("Pumps", 0.9, "Flood").value(7);
    assertThat(Written.of(builder.build(10, 0)).text("Plan"))
        .contains("Complete: nothing left out? | Yes")
        .doesNotContain("Feasible", "Consistent", "Reliable enough");
  }

  @Test
  void tellsWhatChangedSinceTheLastRunButNotToTheBoard() {
    EarlierPlan earlier =
        new EarlierPlan(
            List.of("Generator", "Old tapes"), new BigDecimal(120), new BigDecimal(3900));
    Written written =
        Written.of(Analyst.analyse(shop.problem(), new Options(Method.EXACT, true, earlier)));

    assertThat(written.rows("Plan"))
        .contains(
            "Since the last run: \"Backup\" came in. \"Old tapes\" went out. The value rose by 20 (from 120), and the cost fell by $300 (from $3,900).");
    assertThat(written.text("Summary")).doesNotContain("last run", "Old tapes");
  }
}
