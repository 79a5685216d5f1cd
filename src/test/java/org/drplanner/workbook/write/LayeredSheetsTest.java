package org.drplanner.workbook.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.drplanner.analysis.Analyst;
import org.drplanner.analysis.Options;
import org.drplanner.model.Goal;
import org.drplanner.model.Impact;
import org.drplanner.model.Problem;
import org.drplanner.model.ProblemBuilder;
import org.drplanner.model.Settings;
import org.junit.jupiter.api.Test;

/**
 * A hack costs 10,000 a year and a flood 1,000. Backup cuts the hack's loss by 60%, Cloud, which
 * needs it, halves the rest, and Login prevents half of all hacks. Pumps saves 900 a year, but
 * costs 5,000.
 */
class LayeredSheetsTest {
  private final ProblemBuilder builder = new ProblemBuilder();

  LayeredSheetsTest() {
    builder
        .function("Sales", 100_000, 24.0)
        .function("Stores", 20_000, 4.0)
        .effect("Data lost", false, Map.of("Sales", 1.0))
        .withFigures(null, null, 12.0, null)
        .effect("Wet stock", false, Map.of("Stores", 1.0))
        .withFigures(null, null, 100.0, null)
        .disaster("Hack", 0.1, Map.of("Data lost", 1.0))
        .disaster("Flood", 0.05, Map.of("Wet stock", 1.0));
    builder.subplan("Cloud", 1).cuts("Data lost", 0.5).needs("Backup").implementationCost(100);
    builder.subplan("Backup", 1).cuts("Data lost", 0.6).implementationCost(1000).yearlyCost(250);
    builder.subplan("Login", 1).prevents("Hack", 0.5).implementationCost(1500);
    builder.subplan("Pumps", 1, "Wet stock").rtoHours(10).implementationCost(5000);
  }

  @Test
  void theHeadlineIsTheLossBeforeAndAfterTheCostAndTheReturn() {
    assertThat(solved(s -> s.capitalBudget(amount(3000))).rows("Summary"))
        .containsSubsequence(
            "Decision asked for: approve 3 subplans, for $2,600 now and $250 a year. The plan cuts the expected yearly loss by 81.8%, from $11,000 to $2,000. Over 2 years the loss avoided is 5.8 times the cost.",
            "Yearly loss, no plan | Loss with the plan | Cost now | Net benefit",
            "$11,000 | $2,000 | $2,600 | $14,900",
            "in an average year | 81.8% is avoided | then $250 a year | over 2 years, paid back in 4 months",
            "What if we spend more? | Another $4,600, for a capital budget of $7,600, with the $400 that is now unspent, would cut the yearly loss by $900, and lower the net benefit by $3,200. It would add \"Pumps\".",
            "How much is worth spending? | Money stops paying at this plan: no capital budget gives a higher net benefit.")
        .noneMatch(row -> row.contains("layered template"));
  }

  @Test
  void theOrderOfWorkPutsPrerequisitesFirstAndMarksWhatDoesNotPay() {
    Written written = solved(s -> s.budget(amount(9000)));

    assertThat(written.rows("Plan"))
        .containsSequence(
            "Backup | $6,000 | $1,000 | $250 | $1,500 | Yes",
            "Cloud | $2,000 | $100 | $0 | $100 | Yes",
            "Login | $1,000 | $1,500 | $0 | $1,500 | Yes",
            "Pumps | $900 | $5,000 | $0 | $5,000 | No: it costs $3,200 more than it saves",
            "Whole plan | $9,900 | $7,600 | $250 | $8,100")
        .containsSequence(
            "Backup | Covers: Data lost (60%). | 54.5% | $1,500",
            "Cloud | Covers: Data lost (50%). Needs: Backup. | 72.7% | $1,600",
            "Login | Prevents: Hack (50%). | 81.8% | $3,100",
            "Pumps | Covers: Wet stock. | 10 | 90.0% | $8,100 | Too slow for the MTD of \"Stores\" (4h).");
    assertThat(written.text("Summary"))
        .contains("Pumps | $900 | $5,000 | $0 | $5,000 | Costs more than it adds to the rest");
    assertThat(written.text("Budget"))
        .contains(
            "Money stops paying at a budget of $3,100. The net benefit is then $14,900, which is $3,200 more.",
            "$3,100 | $9,000 | +$1,000 | $14,900 | Best return | Add Login.");
  }

  @Test
  void theLossIsSplitByDisasterByEffectAndByFunction() {
    Written written = solved(s -> s.budget(amount(9000)));

    assertThat(written.rows("Losses"))
        .containsSubsequence(
            "Hack | $10,000 | $1,000 | 90% | 0.1 | 0.05 | Login (50%)",
            "Data lost | $10,000 | $1,000 | 90% | 0.1 | $100,000 | Backup (60%); Cloud (50%)",
            "Sales | $10,000 | $1,000 | 90% | 24 | 12 | Yes",
            "Stores | $1,000 | $100 | 90% | 4 | 10 | No: Wet stock");
    assertThat(written.rows("Summary"))
        .containsSequence(
            "Hack | $10,000 | $1,000 | 90%",
            "Flood | $1,000 | $100 | 90%", "All disasters | $11,000 | $1,100 | 90%");
  }

  @Test
  void aShareCanMissARecoveryTimeButNotMeetIt() {
    builder
        .function("Calls", 100, 4.0)
        .function("Post", 100, 48.0)
        .effect("Office shut", false, Map.of("Calls", 1.0, "Post", 1.0))
        .disaster("Fire", 1, Map.of("Office shut", 1.0));
    builder.subplan("Laptops", 1).cuts("Office shut", 0.5).rtoHours(8);

    assertThat(solved(s -> s.budget(amount(0))).text("Losses"))
        .contains("| 4 | 8 | No: Office shut", "| 48 | 8 | Not known: no time to full recovery");
  }

  @Test
  void aBudgetThatIsNotVariedIsNamedWhereItHoldsThePlanBack() {
    assertThat(solved(s -> s.budget(amount(9000)).capitalBudget(amount(3000))).text("Summary"))
        .contains(
            "A larger Budget would buy nothing while the Capital budget stays at $3,000.",
            "The Capital budget keeps out \"Pumps\": without just that rule, the best plan would cost $5,000 more in all, cut the yearly loss by $900, and lower the net benefit by $3,200.");
  }

  @Test
  void aNextStepThatIsTheLastToPayIsNotToldTwice() {
    assertThat(solved(s -> s.budget(amount(3000))).text("Summary"))
        .contains("Money stops paying after that next step. The net benefit is then $14,900.")
        .containsOnlyOnce("It would add");
  }

  @Test
  void theBestReturnIsExplainedInNetBenefit() {
    Written written = solved(s -> s.goal(Goal.BEST_RETURN));

    assertThat(written.text("Summary"))
        .contains(
            "The best plan without \"Login\" would cost $1,500 less in all, raise the yearly loss by $1,000, and lower the net benefit by $500.",
            "no allowed plan has a higher net benefit",
            "Spending $5,000 more would cut the yearly loss by $900, and lower the net benefit by $3,200.");
    assertThat(written.rows("What if"))
        .containsSequence(
            "Backup | Yes | Yes | Skipping it: yearly loss up $1,500, cost down $1,500, net benefit down $1,500. That breaks the Needs of \"Cloud\" (it lacks \"Backup\"). | In all: yearly loss up $4,000, cost down $1,600, net benefit down $6,400. Drop Cloud.",
            "Cloud | Yes | Yes | Skipping it: yearly loss up $1,000, cost down $100, net benefit down $1,900. | Nothing else changes.");
  }

  @Test
  void theLowestCostNeedsARuleThatAsksForSomething() {
    assertThat(solved(s -> s.goal(Goal.LOWEST_COST)).text("Summary"))
        .contains("The cheapest plan is to choose nothing, because none of your rules asks");
  }

  @Test
  void aRegisterWithoutMoneyGetsOnlyTheSheetsThatApply() {
    Written written =
        Written.of(
            register(0.6, Settings.of(null, BigDecimal.ZERO).toBuilder().goal(Goal.LOWEST_COST)));

    assertThat(written.sheetNames())
        .map(name -> name.substring("Result ".length()))
        .isEqualTo(List.of("Summary", "Plan", "Losses", "What if", "Budget"));
    assertThat(written.text("Summary") + written.text("Plan"))
        .contains(
            "The cheapest plan that meets your rules uses 2 subplans to protect 75% of the value at stake, for $700.")
        .doesNotContain("reliability |", "A1", "Tests of a sound plan");
    assertThat(written.text("Losses")).contains("Its protection is 75%, against a minimum of 60%.");
    assertThat(written.text("What if")).contains("Not tested here: Minimum protection.");
  }

  @Test
  void aClashNamesTheNewRulesAndTheCapitalThatWouldDo() {
    Problem problem =
        register(0.6, Settings.of(null, BigDecimal.ZERO).toBuilder().capitalBudget(amount(500)));

    assertThat(Written.of(Analyst.analyse(problem, Options.DEFAULT)).text("Problems"))
        .contains(
            "The Minimum protection of \"Theft\" is 60%. It can come from \"Locks\" and \"Alarm\", and together they give 75%.",
            "Raise the Capital budget from $500 to $700. That alone allows a plan.")
        .doesNotContain("cannot both be chosen");
  }

  private static Problem register(double leastProtection, Settings.Builder settings) {
    ProblemBuilder risks =
        new ProblemBuilder()
            .effect("Theft")
            .withFigures(4.0, Impact.of(amount(5)), null, leastProtection);
    risks.subplan("Locks", 1).cuts("Theft", 0.5).implementationCost(300);
    risks.subplan("Alarm", 1).cuts("Theft", 0.5).implementationCost(400);
    return risks.build(settings.allowOverlap(true).build());
  }

  private Written solved(UnaryOperator<Settings.Builder> limits) {
    Settings.Builder settings =
        Settings.of(null, BigDecimal.ZERO).toBuilder()
            .allowOverlap(true)
            .lossesAreMoney(true)
            .years(2);
    return Written.of(builder.build(limits.apply(settings).build()));
  }

  private static BigDecimal amount(long whole) {
    return BigDecimal.valueOf(whole);
  }
}
