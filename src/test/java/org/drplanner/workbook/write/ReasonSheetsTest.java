package org.drplanner.workbook.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.drplanner.model.Decision;
import org.drplanner.model.ProblemBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReasonSheetsTest {
  private final Shop shop = new Shop();

  @Test
  void theBudgetSheetListsEveryStepAndWhatMoves() {
    assertThat(Written.of(shop.problem()).rows("Budget"))
        .containsSequence(
            "Budget | Value covered | Share covered | Note | Comes in | Goes out",
            "$0 | 0 | 0.0% | No subplan",
            "$1,000 | 10 | 6.7% | Deputies",
            "$1,600 | 50 | 33.3% | Backup",
            "$3,000 | 100 | 66.7% | Generator | Backup; Deputies",
            "$3,600 | 140 | 93.3% | The plan | Backup",
            "$4,000 | 140 | 93.3% | Your budget",
            "$4,600 | 150 | 100.0% | Next step | Deputies");
  }

  @Test
  void theBudgetChartRisesInStepsAndMarksToday() {
    assertThat(Written.of(shop.problem()).chartData("Budget", 0))
        .containsExactly(
            "0 1000 1000 1600 1600 3000 3000 3600 3600 4000 4000 4600 4600 4830",
            "0 0 10 10 50 50 100 100 140 140 140 140 150 150",
            "3600",
            "140",
            "4000 4000",
            "0 150",
            "4000",
            "150");
  }

  @Test
  void eachAlternativeSaysWhyAndWhatWouldChange() {
    assertThat(Written.of(shop.problem()).rows("Alternatives"))
        .containsSequence(
            "Generator | Chosen | Dropping it would bring average reliability down to 80%, under the minimum. The best plan without it is worth 64.3% less. | -90 | -$2,000 | Deputies",
            "Backup | Chosen | It covers \"Data\". The best plan without it is worth 21.4% less. | -30 | +$400 | Deputies",
            "Deputies | Rejected | Adding it would go $600 over the budget. The best plan with it is worth 21.4% less. | -30 | +$400 | Backup",
            "Hot site | Rejected | It overlaps with \"Generator\" and \"Backup\". A swap would go $2,000 over the budget. No plan with it meets your rules.");
  }

  @Test
  void severalReasonsReadAsOneThought() {
    shop.builder.effect("Phones", true, Map.of());
    shop.builder.subplan("Mobiles", 1, "Phones");

    assertThat(Written.of(shop.builder.build(3600, 0.9)).text("Alternatives"))
        .contains(
            "Dropping it would expose \"Phones\", which must be covered. It would also bring average reliability down to 87.5%");
  }

  @Test
  void aDecisionThatHoldsThePlanBackIsPointedOut() {
    shop.backup.decision(Decision.FORBID);

    assertThat(Written.of(shop.problem()).rows("Alternatives"))
        .anySatisfy(
            row ->
                assertThat(row)
                    .startsWith("Backup | Rejected | Your Decision forbids it.")
                    .contains("is better than the recommended one. | +30 | -$400"));
  }

  @Test
  void figuresThatAreNotProvenSaySo() {
    Written written = Written.of(shop.reportCutShort());

    assertThat(written.text("Budget"))
        .contains(
            "Some rows are not proven",
            "$1,000 | 10 | 6.7% | Not proven",
            "Not every step is listed");
    assertThat(written.text("Alternatives"))
        .contains("4 of 4 rows are not proven", "No plan with it was found in time. | Not proven")
        .doesNotContain("meets your rules");
  }

  @Test
  void eachGapComesWithAdvice() {
    shop.builder.effect("Phones");

    assertThat(Written.of(shop.problem()).text("Gaps"))
        .contains(
            "The checks found 6 gaps",
            "No subplan exists. Add a subplan",
            "None of your subplans covers \"Phones\". | 0",
            "Left exposed. Mark the effect",
            "The plan does not cover \"Staff\". It could be covered by \"Deputies\". | 10",
            "Missing effect. Add the effect",
            "\"Hack\" can hit \"Office\", which \"Payroll\" depends on, but no effect links the two. | 100",
            "\"Generator\" takes 8 hours",
            "\"Backup\" is 80% reliable",
            "\"Deputies\", which is not in the plan, uses \"Cot\" without \"Fuel\"");
  }

  @Test
  void aFloodOfGapsIsCappedAndSaysSo() {
    IntStream.range(0, 1200).forEach(i -> shop.builder.effect("Effect " + i));

    assertThat(Written.of(shop.problem()).rows("Gaps"))
        .hasSizeBetween(1000, 1015)
        .satisfiesOnlyOnce(row -> assertThat(row).contains("Add a subplan"))
        .anyMatch(row -> row.startsWith("The checks found 1,205 gaps"))
        .anyMatch(row -> row.startsWith("Only the first 1,000 are listed."));
  }

  @ParameterizedTest
  @CsvSource({"5, Every step", "9, More steps"})
  void aLongCurveClaimsEveryStepOnlyWhereItHasThem(int subplans, String section) {
    ProblemBuilder builder = new ProblemBuilder();
    for (int s = 0; s < subplans; s++) {
      builder
          .effect("E" + s)
          .subplan("S" + s, 1, "E" + s)
          .implementationCost(100 << s)
          .value(1 << s);
    }

    String text = Written.of(builder.build(1000, 0)).text("Budget");

    assertThat(text).contains(section + ", with the small swaps").doesNotContain("All steps");
    assertThat(text.contains("Not every step is listed")).isEqualTo(section.equals("More steps"));
  }
}
