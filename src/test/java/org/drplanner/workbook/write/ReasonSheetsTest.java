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
            "Budget | Value covered | Gain | Note | What changes",
            "$0 | 0 | 0 | No subplan",
            "$1,000 | 10 | +10 | Add Deputies.",
            "$1,600 | 50 | +40 | Add Backup.",
            "$3,000 | 100 | +50 | Add Generator. Drop Backup; Deputies.",
            "$3,600 | 140 | +40 | The plan | Add Backup.",
            "$4,000 | 140 | 0 | Your budget",
            "$4,600 | 150 | +10 | Next step | Add Deputies.");
  }

  @Test
  void theBudgetChartRisesInStepsAndMarksToday() {
    assertThat(Written.of(shop.problem()).chartData("Budget", 0))
        .containsExactly(
            "0 1000 1000 1600 1600 3000 3000 3600 3600 4000 4000 4600 4600",
            "0 0 10 10 50 50 100 100 140 140 140 140 150",
            "4000 4000",
            "0 150",
            "3600",
            "140");
  }

  @Test
  void eachChoiceSaysWhatItAloneWouldDoAndThenTheBestPlanAroundIt() {
    assertThat(Written.of(shop.problem()).rows("What if"))
        .containsSequence(
            "Backup | Yes | Yes | Skipping it: value down 40, cost down $600. | In all: value down 30, cost up $400. Add Deputies.",
            "Generator | Yes | Yes | Skipping it: value down 100, cost down $3,000. That breaks the Minimum average reliability (80% against 85%). | In all: value down 90, cost down $2,000. Add Deputies.",
            "Deputies | No | No | Adding it: value up 10, cost up $1,000. That breaks the Budget of $4,000 (it needs $4,600). | In all: value down 30, cost up $400. Drop Backup.",
            "Hot site | No | No | Adding it: value the same, cost up $6,000. That breaks the rule that only one subplan may cover \"Power\", the rule that only one subplan may cover \"Data\" and the Budget of $4,000 (it needs $9,600). | No plan with it meets your rules.");
  }

  @Test
  void severalReasonsReadAsOneThought() {
    shop.builder.effect("Phones", true, Map.of());
    shop.builder.subplan("Mobiles", 1, "Phones");

    assertThat(Written.of(shop.builder.build(3600, 0.9)).text("What if"))
        .contains(
            "That breaks Must cover on \"Phones\" and the Minimum average reliability (87.5% against 90%).");
  }

  @Test
  void aDecisionThatHoldsThePlanBackIsPointedOut() {
    shop.backup.decision(Decision.FORBID);

    assertThat(Written.of(shop.problem()).rows("What if"))
        .anySatisfy(
            row ->
                assertThat(row)
                    .startsWith("Backup | No")
                    .contains(
                        "the Decision to forbid \"Backup\"",
                        "value up 30, cost down $400. Drop Deputies. This is better than the recommended plan."));
  }

  @Test
  void figuresThatAreNotProvenSaySo() {
    Written written = Written.of(shop.reportCutShort());

    assertThat(written.text("Budget"))
        .contains(
            "Some rows are not proven",
            "$1,000 | 10 | +10 | Not proven",
            "Not every step is listed");
    assertThat(written.text("What if"))
        .contains(
            "Some rows are not proven",
            "Not worked out. | No plan with it was found in time.",
            "Not proven best. In all: value down 30")
        .doesNotContain("meets your rules");
  }

  @Test
  void eachGapIsOnItsRowAndComesWithAdvice() {
    shop.builder.effect("Phones");
    Written written = Written.of(shop.problem());

    assertThat(written.rows("Losses"))
        .contains(
            "Phones | 0 | 0 | 0 | 0 | No subplan exists.",
            "Hack | 40 | 0 | 100.0% | 2 | Missing effect: it can hit \"Office\", which \"Payroll\" depends on (100 at stake).");
    assertThat(written.text("Losses"))
        .contains(
            "No subplan exists: add one",
            "Left exposed: mark the effect",
            "Add one to matrices B and C");
    assertThat(written.rows("Plan"))
        .containsSequence(
            "Not among the steps, but with a gap",
            "Deputies | Covers: Staff. | 90% | Missing resource: it uses \"Cot\" without \"Fuel\".");
    assertThat(written.text("Plan"))
        .contains("Too slow: speed", "Strengthen the subplan", "an amount in matrix E");
  }

  @Test
  void aFloodOfGapsGetsItsAdviceOnce() {
    IntStream.range(0, 1200).forEach(i -> shop.builder.effect("Effect " + i));

    assertThat(Written.of(shop.problem()).rows("Losses"))
        .satisfiesOnlyOnce(row -> assertThat(row).contains("add one"))
        .filteredOn(row -> row.endsWith("No subplan exists."))
        .hasSize(1200);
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

    assertThat(text).contains("\n" + section + "\n").doesNotContain("All steps");
    assertThat(text.contains("Not every step is listed")).isEqualTo(section.equals("More steps"));
  }
}
