package org.drplanner.workbook.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.analysis.Analyst;
import org.drplanner.analysis.EarlierPlan;
import org.drplanner.analysis.Method;
import org.drplanner.analysis.Options;
import org.drplanner.model.Decision;
import org.drplanner.model.Goal;
import org.drplanner.model.Problem;
import org.drplanner.model.ProblemBuilder;
import org.drplanner.model.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A shop that loses 1,000 an hour and can wait 8. A hack comes every other year and lasts 48 hours,
 * which the tape in place cuts to 24: 12,000 a year. A fire comes once in ten years and lasts 100:
 * 10,000 a year. A replica cuts the hack to 4 hours, and a marquee the fire to 20.
 */
class TimedSheetsTest {
  private final ProblemBuilder builder = new ProblemBuilder();
  private final ProblemBuilder.SubplanDraft replica;
  private final ProblemBuilder.SubplanDraft marquee;

  TimedSheetsTest() {
    builder
        .function("Sales", 0, 8.0)
        .losing("1 day", 24, 24_000)
        .effect("Tills down", false, Map.of("Sales", 1.0))
        .effect("Shop shut", false, Map.of("Sales", 1.0))
        .disaster("Hack", 0.5, Map.of("Tills down", 1.0))
        .lasting(48.0, null, Map.of())
        .disaster("Fire", 0.1, Map.of("Shop shut", 1.0))
        .lasting(100.0, null, Map.of());
    builder.subplan("Tape", 1, "Tills down").rtoHours(24).implementationCost(99_000).inPlace();
    replica = builder.subplan("Replica", 1, "Tills down").rtoHours(4).implementationCost(35_000);
    marquee = builder.subplan("Marquee", 1, "Shop shut").rtoHours(20).implementationCost(6000);
  }

  @Test
  void theHeadlineStartsFromTodayAndCreditsThePlanWithWhatItAdds() {
    Written written = solved(s -> s.organisation("=Corner shop"));

    assertThat(written.rows("Summary"))
        .containsSubsequence(
            "Disaster recovery plan: =Corner shop",
            "Decision asked for: approve 1 new subplan, for $6,000. The plan cuts the expected yearly loss by 36.4%, from $22,000 today to $14,000. Over 3 years the loss avoided is 4 times the cost.",
            "Yearly loss today | Loss with the plan | Cost now | Net benefit",
            "$22,000 | $14,000 | $6,000 | $18,000",
            "Are we within them? | The plan leaves 2 breaches in 2 tests of your tolerances, the same as today. Still breached: \"Sales\".")
        .anyMatch(row -> row.endsWith("Today includes \"Tape\"."))
        .noneMatch(row -> row.startsWith("Tape") || row.contains("counted twice"));
    assertThat(written.text("Plan"))
        .contains("In place already, and not counted in what the plan adds or costs: \"Tape\".");
    assertThat(
            StringUtils.substringBefore(written.text("What if"), "The working")
                + written.text("Uncertainty")
                + written.text("Budget"))
        .contains("Replica")
        .doesNotContain("Tape", "no plan, ");
  }

  @Test
  void eachBreachHasItsCauseAndItsCheapestFixOrNone() {
    builder.subplan("Line", 1).implementationCost(500).yearlyCost(100);
    replica.needs("Line");
    builder.subplan("Second shop", 1, "Tills down").rtoHours(1).implementationCost(36_000);

    assertThat(solved(s -> s).rows("Tolerances"))
        .containsSubsequence(
            "Function | Limit | Hack | Fire",
            "Sales | 8h | 24h\u00a0! | 4.2d → 20h\u00a0!",
            "Nothing on your list can end these",
            "Fire | Sales | Shop shut | None on your list can: the best is 20h. You need something new against \"Shop shut\".",
            "Subplans on your list can end these",
            "Hack | Sales | Tills down | Add \"Replica\" and \"Line\", for $35,500 and $100 a year.");
  }

  @Test
  void aSubplanThatIsTooUnlikelyToHelpIsNamedWhereNoneCan() {
    replica.failsIn("Hack", 0.6);

    assertThat(solved(s -> s).text("Tolerances"))
        .contains(
            "the best is 24h. You need something new against \"Tills down\". Not counted on, for working under half the time there: \"Replica\".");
  }

  @Test
  void aFixThatOnlyAForbiddenSubplanGivesSaysSo() {
    replica.decision(Decision.FORBID);

    assertThat(solved(s -> s).text("Tolerances"))
        .contains(
            "Add \"Replica\", for $35,000. That would break the Decision to forbid \"Replica\".");
  }

  @Test
  void thePriceOfFewerBreachesIsToldFromEitherEndOfTheCurve() {
    Written written = solved(s -> s);

    assertThat(written.text("Summary"))
        .contains(
            "1 fewer breach is possible within your budgets, for $5k less net benefit. Set Tolerances first to Yes for that plan.");
    assertThat(written.rows("Tolerances"))
        .containsSequence(
            "1 | $18,000 | $41,000 | $13,000 | Add Replica.",
            "2 | $8,000 | $6,000 | $18,000 | The recommended plan.");

    assertThat(solved(s -> s.tolerancesFirst(true)).text("Summary"))
        .contains(
            "Proven best: no allowed plan has fewer breaches. Of those with as few, none has a higher net benefit",
            "Replica | $10,000 | $35,000 | Costs more than it adds to the rest, but ends breaches",
            "No plan within your budgets and rules has fewer breaches. Tolerances first ends 1 more breach, for $5k less net benefit.")
        .contains("What if we spend more? | With Tolerances first, change a budget and solve again")
        .doesNotContain("Money stops paying");
  }

  @Test
  void aMetTestNamesWhatItReliesOnAndAnyBlankHours() {
    builder.subplan("Paper", 0.9).cuts("Tills down", 0.6).failsIn("Hack", 0.25).inPlace();

    Written written = solved(s -> s);

    assertThat(written.rows("Tolerances"))
        .contains("Hack | Sales | Paper (67.5%, but its RTO is blank)");
    assertThat(written.text("Summary"))
        .contains("take a blank RTO or RPO as 0: fill it in for \"Paper\".");
  }

  @Test
  void theRoadmapShowsWhatStartsWhenAndHowEachYearStands() {
    builder.capital("2027/28", 10_000).capital("2028/29", 40_000);
    replica.leadYears(1).decision(Decision.REQUIRE);
    marquee.yearlyCost(200);

    Written written = solved(s -> s);

    assertThat(written.rows("Plan"))
        .containsSequence(
            "Year | Capital spent | Capital budget | Running cost of what is added | Loss in an average year | Breaches",
            "Today | $22,000 | 2",
            "2027/28 | $6,000 | $10,000 | $200 | $14,000 | 2",
            "2028/29 | $35,000 | $40,000 | $200 | $14,000 | 2",
            "Year 3 | $0 | $200 | $4,000 | 1")
        .containsSequence(
            "Subplan | Protects from | 2027/28 | 2028/29 | Year 3",
            "Marquee | 2027/28 | $6,000",
            "Replica | Year 3 | $35,000");
    assertThat(written.text("Summary"))
        .contains(
            "approve 2 new subplans, for $41,000 of capital and $200 a year.",
            "by 81.8%, from $22,000 today to $4,000 by year 3.",
            "Replica | 2028/29 |",
            "The capital is paid as $6,000 in 2027/28 and $35,000 in 2028/29.");
  }

  /** With 35,000 in the first year the two change places, which saves 2,000 more in that year. */
  @Test
  void moreCapitalInTheFirstYearIsToldApartFromMoreCostInAll() {
    builder.capital("2027/28", 10_000).capital("2028/29", 40_000);
    replica.decision(Decision.REQUIRE);

    assertThat(solved(s -> s).text("Summary"))
        .contains(
            "Spending $29,000 more in 2027/28, and the same in all, would cut the yearly loss by $667 on average, and raise the net benefit by $2,000. It would start \"Replica\" and \"Marquee\" in other years.");
  }

  /**
   * With nothing in the first year, both could start in the second and still save more than the
   * marquee does alone. That is no answer to a planner who has capital now.
   */
  @Test
  void spendingMoreIsNotToldFromASmallerFirstYearThanThePlanUses() {
    builder.capital("2027/28", 10_000).capital("2028/29", 50_000);

    assertThat(solved(s -> s).text("Summary"))
        .contains(
            "Spending $35,000 more would cut the yearly loss by $6,670 on average, and lower the net benefit by $15,000, with 1 fewer breach. It would add \"Replica\".");
  }

  @Test
  void aYearWithTooLittleCapitalIsNamedWithTheFigureThatWouldDo() {
    builder.capital("2027/28", 10_000);
    replica.decision(Decision.REQUIRE);

    assertThat(solved(s -> s).text("Problems"))
        .contains(
            "It costs $35,000 in the year that it starts.",
            "Raise the Capital budget for 2027/28 from $10,000 to $35,000. That alone allows a plan.");
  }

  /** A flood stops the tills and shuts the shop for the same 10 hours: 10,000, and not 20,000. */
  @Test
  void aLossThatIsCountedTwiceIsAlsoGivenCountedOnce() {
    builder
        .disaster("Flood", 1, Map.of("Tills down", 1.0, "Shop shut", 1.0))
        .lasting(10.0, null, Map.of());
    replica.decision(Decision.REQUIRE);

    assertThat(solved(s -> s).text("Summary"))
        .contains(
            "from $42,000 today to $18,000",
            "counted once, the yearly loss is $32,000 today and $14,000 with the plan, and the net benefit is $13,000.");
  }

  @Test
  void aSmallOverlapIsToldBesideTheLossesButNotOnTheSummary() {
    builder
        .disaster("Flood", 0.01, Map.of("Tills down", 1.0, "Shop shut", 1.0))
        .lasting(10.0, null, Map.of());

    Written written = solved(s -> s);

    assertThat(written.text("Summary"))
        .contains("from $22,200 today")
        .doesNotContain("counted once");
    assertThat(written.text("Losses")).contains("counted once, the yearly loss is $22,100 today");
  }

  @Test
  void whatIsInPlaceNeedsIsNeverSaidNotToPay() {
    builder.subplan("Switchgear", 1).implementationCost(500);
    marquee.inPlace().needs("Switchgear");

    Written written = solved(s -> s);

    assertThat(written.text("Summary"))
        .contains("Switchgear | $0")
        .doesNotContain("more than it adds");
    assertThat(written.text("Plan")).contains("Needed by what is in place");
  }

  /** Today a fire alone, or three hacks, pass 50,000. One fire with the marquee is only 20,000. */
  @Test
  void theChanceOfAYearAboveTheTolerableLossIsMarkedOnTheCurve() {
    Written written = solved(s -> s.tolerableLoss(BigDecimal.valueOf(50_000)));

    assertThat(written.text("Uncertainty"))
        .contains(
            "pass your Tolerable loss of $50,000 is 10.8% today, 2.3% with the plan, and under 0.1% at best");
    assertThat(Written.markup(written.charts("Uncertainty").get(0).getPackagePart()))
        .contains("Tolerable loss");
  }

  @Test
  void whatHasBeenDoneSinceTheLastRunIsNotSaidToHaveGone() {
    marquee.inPlace();
    EarlierPlan earlier = new EarlierPlan(List.of("Marquee"), BigDecimal.TEN, BigDecimal.TEN);

    Written written =
        Written.of(
            Analyst.analyse(problem(s -> s), new Options(Method.EXACT, true, earlier, List.of())));

    assertThat(written.text("Summary"))
        .contains("No spending is asked for. The best plan is to add nothing");
    assertThat(written.rows("Plan")).contains("Since the last run: \"Marquee\" is now in place.");
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0.5h", "47, 47h", "49, 2d", "72, 3d", "73, 73h", "71.5, 71.5h", "720, 30d"})
  void aTimeIsShownInDaysUnlessThatWouldBlurItWithItsLimit(BigDecimal hours, String shown) {
    builder
        .function("Post", 0, 72.0)
        .effect("Van lost", false, Map.of("Post", 1.0))
        .disaster("Theft", 1, Map.of("Van lost", 1.0))
        .lasting(hours.doubleValue(), null, Map.of());

    assertThat(solved(s -> s).rows("Tolerances"))
        .anyMatch(row -> row.matches("Post \\| 3d \\| " + shown + "(\u00a0!)?"));
  }

  private Written solved(UnaryOperator<Settings.Builder> change) {
    return Written.of(problem(change));
  }

  private Problem problem(UnaryOperator<Settings.Builder> change) {
    Settings.Builder settings =
        Settings.of(null, BigDecimal.ZERO).toBuilder()
            .testsTolerances(true)
            .allowOverlap(true)
            .weightValueByReliability(true)
            .lossesAreMoney(true)
            .years(3)
            .goal(Goal.BEST_RETURN);
    return builder.build(change.apply(settings).build());
  }
}
