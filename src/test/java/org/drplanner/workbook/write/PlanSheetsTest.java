package org.drplanner.workbook.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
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
            "Step | Subplan | Value covered | Cost | Covered so far | Share so far | Cost so far | Covers | Reliability | RTO hours",
            "1 | Backup | 40 | $600 | 40 | 26.7% | $600 | Data | 80.0%",
            "2 | Generator | 100 | $3,000 | 140 | 93.3% | $3,600 | Power | 95.0% | 8",
            "Whole plan | 140 | $3,600 | 87.5%");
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
        .contains("RTO hours | Owner | Review\n", "| 8 | =Ann | 2026-01-01\n", "| 80.0% | TRUE\n")
        .doesNotContain("not chosen");
  }

  @Test
  void theShoppingListAddsUpToThePlansCost() {
    shop.generator.implementationCost(250);

    assertThat(Written.of(shop.problem()).rows("Resources"))
        .containsSequence(
            "The plan needs 2 resources, at a cost of $3,600. The subplans' own costs add $250, which makes $3,850 in all.",
            "Resource | Used | Need | On hand | Units to buy | Unit cost | Cost | Used by",
            "Engine | 0.5 | 1 | 1 | $3,000 | $3,000 | Generator",
            "Disk | 4.0 | 4 | 1 | 3 | $200 | $600 | Backup",
            "All resources | $3,600");
  }

  @Test
  void coverageHasEachEffectAndEachFunction() {
    Written written = Written.of(shop.problem());

    assertThat(written.rows("Coverage"))
        .containsSequence(
            "Effect | Likelihood | Impact | At stake | Left exposed | Share covered | Covered by",
            "Power | 0.8 | 125 | 100 | 0 | 100.0% | Generator",
            "Data | 1.0 | 40 | 40 | 0 | 100.0% | Backup",
            "Staff | 0.2 | 50 | 10 | 10 | 0.0% | Not covered",
            "All effects | 150 | 10 | 93.3%");
    assertThat(written.rows("Functions"))
        .containsSequence(
            "Sales | 120 | 0 | 100.0% | 4 | 8 | No | Power",
            "Payroll | 30 | 10 | 66.7% | 8 | Not tested | Power");
    assertThat(written.chartData("Functions", 0))
        .containsExactly("Sales Payroll", "0 10", "Sales Payroll", "120 20");
    assertThat(written.chartData("Summary", 0))
        .containsExactly("Power Data Staff", "0 0 10", "Power Data Staff", "100 40 0");
  }

  @Test
  void valuesGivenDirectlyNeedNoFunctions() {
    ProblemBuilder builder = new ProblemBuilder().effect("Flood").effect("Fire");
    builder.subplan("Pumps", 0.9, "Flood").value(7);
    builder.subplan("Sprinklers", 0.9, "Fire").value(3).implementationCost(50);
    Written written = Written.of(builder.build(10, 0));

    assertThat(written.rows("Coverage"))
        .containsSequence(
            "Effect | At stake | Left exposed | Share covered | Covered by",
            "Flood | 7 | 0 | 100% | Pumps",
            "Fire | 3 | 3 | 0% | Not covered");
    assertThat(written.chartData("Coverage", 0)).containsSubsequence("0 3", "7 0");
    assertThat(written.sheetNames())
        .doesNotContain("Result Functions", "Result Disasters", "Result Resources");
  }
}
