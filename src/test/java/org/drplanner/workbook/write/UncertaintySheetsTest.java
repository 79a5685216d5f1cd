package org.drplanner.workbook.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import org.drplanner.analysis.Analyst;
import org.drplanner.analysis.Firmness;
import org.drplanner.analysis.Method;
import org.drplanner.analysis.Options;
import org.drplanner.analysis.Progress;
import org.drplanner.analysis.Report;
import org.drplanner.model.Decision;
import org.drplanner.model.Estimate;
import org.drplanner.model.Goal;
import org.drplanner.model.Impact;
import org.drplanner.model.Numbers;
import org.drplanner.model.Plan;
import org.drplanner.model.Problem;
import org.drplanner.model.ProblemBuilder;
import org.drplanner.model.Scenario;
import org.drplanner.model.Settings;
import org.drplanner.workbook.wording.FirmnessWording;
import org.junit.jupiter.api.Test;

/** Two risks, and money for one subplan: "Backup" saves 10,000 a year, and "Barrier" 8,000. */
class UncertaintySheetsTest {
  private static final Estimate RANSOMWARE = new Estimate(Estimate.Kind.DISASTER_LIKELIHOOD, 0);
  private static final Settings SETTINGS =
      Settings.of(Numbers.of(1000), BigDecimal.ZERO).toBuilder()
          .lossesAreMoney(true)
          .allowOverlap(true)
          .build();

  private final ProblemBuilder builder = new ProblemBuilder();
  private final ProblemBuilder.SubplanDraft backup;
  private final ProblemBuilder.SubplanDraft barrier;

  UncertaintySheetsTest() {
    builder.effect("Data lost").withFigures(null, Impact.of(Numbers.of(100_000)), null, null);
    builder.effect("Office shut").withFigures(null, Impact.of(Numbers.of(400_000)), null, null);
    builder.disaster("Ransomware", 0.1, Map.of("Data lost", 1.0));
    builder.disaster("Flood", 0.02, Map.of("Office shut", 1.0));
    backup = builder.subplan("Backup", 1, "Data lost").implementationCost(900);
    barrier = builder.subplan("Barrier", 1, "Office shut").implementationCost(700);
  }

  @Test
  void saysWhereEachEstimateChangesThePlan() {
    Written written = solved(builder.build(SETTINGS));

    assertThat(written.rows("Uncertainty"))
        .contains(
            "Ransomware | Likelihood | 0.1 | 0.08 | any | Below: Add Barrier. Drop Backup.",
            "Office shut | Impact | $400,000 | any | $500,000 | Above: Add Barrier. Drop Backup.")
        .anyMatch(row -> row.matches("Backup \\| Yes \\| .*% \\| Borderline"))
        .anyMatch(row -> row.matches("Barrier \\| No \\| .*% \\| Borderline"));
    assertThat(written.text("Summary"))
        .contains(
            "With every estimate off by up to 30%",
            "Check the Likelihood of \"Flood\" first: the plan stays best while it comes at most once in 40 years.");
  }

  @Test
  void aPlanThatNothingCanBeatIsFirm() {
    Written written = solved(builder.build(SETTINGS.withBudget(Numbers.of(2000))));

    assertThat(written.text("Uncertainty"))
        .contains(
            "still the best in all 200 trials",
            "Backup | Yes | 100% | Firm",
            "Flood | Likelihood | 0.02 | any | any\n")
        .doesNotContain("Check the", "| Borderline");
  }

  @Test
  void aSubplanIsFirmOnlyIfTheTrialsCutShortCouldNotChangeThat() {
    Problem problem = builder.build(SETTINGS);
    Plan both = Plan.of(List.of(0, 1));
    IntFunction<FirmnessWording> proving =
        proven ->
            new FirmnessWording(
                problem, both, new Firmness(100, List.of(100, 95), 95, 0.01, 0.1, proven));

    assertThat(proving.apply(95).verdict(1)).isEqualTo("Firm");
    assertThat(proving.apply(94).verdict(0)).isEqualTo("Firm");
    assertThat(proving.apply(94).verdict(1)).isEqualTo("Not proven firm");
    assertThat(proving.apply(0).verdict(0)).isEqualTo("Not proven firm");
    assertThat(proving.apply(0).shortfall())
        .contains(
            "the best found in 95 of 100 trials",
            "Not proven: a better plan may exist in 100 trials.");
  }

  @Test
  void givesTheAverageAndTheBadYears() {
    Written written = solved(builder.build(SETTINGS));

    assertThat(written.rows("Uncertainty"))
        .contains(
            "Loss in a year | Average year | 1-in-2 year | 1-in-5 year | 1-in-10 year | 1-in-20 year | 1-in-50 year | 1-in-100 year | 1-in-200 year | 1-in-1,000 year",
            "No plan | $18,000 | $0 | $0 | $100,000 | $100,000 | $200,000 | $400,000 | $400,000 | $500,000",
            "With the plan | $8,000 | $0 | $0 | $0 | $0 | $0 | $400,000 | $400,000 | $400,000");
    assertThat(written.text("Uncertainty")).contains("No subplan fails here.");
    assertThat(written.charts("Uncertainty")).hasSize(1);
    assertThat(written.text("Summary"))
        .contains("One year in 20 costs $100,000 or more with no plan, and nothing with the plan.");
  }

  @Test
  void leavesOutWhatDoesNotApply() {
    Problem cheapest =
        builder.build(SETTINGS.toBuilder().goal(Goal.LOWEST_COST).lossesAreMoney(false).build());

    assertThat(solved(cheapest).sheetNames())
        .doesNotContain("Result Uncertainty", "Result Scenarios");
  }

  @Test
  void setsScenariosSideBySide() {
    Problem base = builder.build(SETTINGS);
    barrier.decision(Decision.REQUIRE);
    Written written =
        solved(
            base,
            new Scenario("Rich", builder.build(SETTINGS.withBudget(Numbers.of(2000)))),
            new Scenario("Calm", base.withEstimates(Map.of(RANSOMWARE, Numbers.of(0.01)))),
            new Scenario("Poor", builder.build(SETTINGS.withBudget(Numbers.of(500)))));

    assertThat(written.rows("Scenarios"))
        .contains(
            "Scenario | Today's figures | Rich | Calm | Poor",
            "Answer | Proven best | Proven best | Proven best | No plan is allowed",
            "Against the best | Yearly loss up $7,000, cost up $200, net benefit down $7,200.",
            "Cost | $900 | $1,600 | $700",
            "It is | Not allowed | Allowed, but not the best | Not allowed",
            "Yearly loss avoided | $10,000 | $1,000 | $10,000");
    assertThat(written.text("Scenarios"))
        .contains(
            "Every scenario that has a plan wants \"Barrier\".",
            "Raise the Budget from $500 to $700.",
            "It breaks the Decision to require \"Barrier\" and the Budget of $500 (it needs $900).",
            "not computed again");
  }

  @Test
  void scenariosMayShowAWayOutWhenNoPlanIsAllowed() {
    backup.decision(Decision.REQUIRE);
    Written written =
        solved(
            builder.build(SETTINGS.withBudget(BigDecimal.ONE)),
            new Scenario("Funded", builder.build(SETTINGS)));

    assertThat(written.sheetNames()).containsExactly("Result Problems", "Result Scenarios");
    assertThat(written.text("Scenarios")).contains("A plan is allowed in \"Funded\".");
  }

  @Test
  void setsThePlannersOwnPlanBesideOursEvenWhenOnlyThePlanIsAskedFor() {
    barrier.proposed();
    Options planOnly = new Options(Method.EXACT, true, null);

    assertThat(Written.of(Analyst.analyse(builder.build(SETTINGS), planOnly)).text("Summary"))
        .contains(
            "Yours against this one: yearly loss up $2,000, cost down $200, net benefit down $1,800. Yours keeps every rule.");
    backup.proposed();
    assertThat(Written.of(Analyst.analyse(builder.build(SETTINGS), planOnly)).text("Summary"))
        .contains(
            "yearly loss down $8,000", "Yours breaks the Budget of $1,000 (it needs $1,600).");
  }

  @Test
  void marksWhatAStopCutsShort() {
    Problem problem = builder.build(SETTINGS);
    AtomicBoolean stop = new AtomicBoolean();
    Report report =
        Analyst.analyse(
            problem,
            new Options(Method.EXACT, false, null, List.of(new Scenario("Same", problem))),
            stop::get,
            progress -> stop.set(stop.get() || progress.stage() == Progress.Stage.ANALYSES));
    Written written = Written.of(report);

    assertThat(written.text("Uncertainty"))
        .contains(
            "0 of the 200 trials", "4 ranges could not be proven, because the run was stopped")
        .doesNotContain("first: the plan stays best", "| any");
    assertThat(written.text("Uncertainty")).contains("Average year", "were not worked out");
    assertThat(written.text("Scenarios")).contains("Not worked out", "Allowed; not proven best");
  }

  private static Written solved(Problem problem, Scenario... scenarios) {
    return Written.of(
        Analyst.analyse(problem, new Options(Method.EXACT, false, null, List.of(scenarios))));
  }
}
