package org.drplanner.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Map;
import org.drplanner.testing.BruteForce;
import org.drplanner.testing.RandomProblems;
import org.drplanner.testing.Seeds;
import org.junit.jupiter.api.Test;

/** The model's formulas and rules against figures that can be followed on paper. */
class ValuationTest {
  private static final int REPLICA = 0;
  private static final int BACKUP = 1;
  private static final int MANUAL = 2;
  private static final int LOGIN = 3;

  /** Outage costs 1,000 each time and comes 0.5 + 0.25 times a year. */
  private static Problem office(Settings.Builder settings) {
    ProblemBuilder builder = new ProblemBuilder().function("Sales", 1000, 24.0);
    builder.effect("Outage", false, Map.of("Sales", 1.0)).withFigures(null, null, 100.0, 0.6);
    builder.disaster("Ransomware", 0.5, Map.of("Outage", 1.0));
    builder.disaster("Flood", 0.5, Map.of("Outage", 0.5));
    builder.subplan("Replica", 0.8, "Outage").rtoHours(10).implementationCost(300).needs("Backup");
    builder.subplan("Backup", 0.9, "Outage").rtoHours(50).yearlyCost(110).yearlyCosts(0, 0, 133.1);
    builder.subplan("Manual", 0.5).cuts("Outage", 0.4);
    builder.subplan("Login", 1).prevents("Ransomware", 0.6);
    return builder.build(settings.build());
  }

  private static Settings.Builder layered() {
    return Settings.of(null, BigDecimal.ZERO).toBuilder()
        .allowOverlap(true)
        .weightValueByReliability(true)
        .years(2)
        .discountRate(new BigDecimal("0.1"));
  }

  private final Valuation valuation = new Valuation(office(layered()));

  @Test
  void aSecondRecoveryCountsOnlyWhenTheFirstFails() {
    // 0.9 x 0.8, and 0.5 x 0.9 in the fifth of cases where the replica fails.
    assertThat(valuation.protection(0, Plan.of(REPLICA, BACKUP))).isEqualByComparingTo("0.81");
  }

  @Test
  void aShareCutsWhatIsLeftAndPreventionThinsOneCause() {
    Plan all = Plan.of(REPLICA, BACKUP, MANUAL, LOGIN);
    // 0.19 x 0.8 is left of each outage, and 0.5 x 0.4 + 0.25 outages still come.
    assertThat(valuation.remaining(0, all)).isEqualByComparingTo("68.4");
    assertThat(valuation.valueOf(all)).isEqualByComparingTo("681.6");
    assertThat(valuation.value(LOGIN)).isEqualByComparingTo("300");
  }

  @Test
  void yearlyCostsJoinMatrixFAndAreDiscounted() {
    Assessment plan = PlanChecker.check(valuation, Plan.of(REPLICA, BACKUP));
    // 110 / 1.1 + 110 / 1.21 + 133.1 / 1.331, and 607.5 a year for two years.
    assertThat(plan.cost()).isEqualByComparingTo("590.91");
    assertThat(valuation.capitalCost(plan)).isEqualByComparingTo("300");
    assertThat(valuation.netBenefit(plan).doubleValue()).isCloseTo(463.4288, within(1e-4));
  }

  @Test
  void aRangeOfLossesHasTheMeanOfItsLognormal() {
    Impact range = new Impact(new BigDecimal("10"), new BigDecimal("1000"));
    // The median is 100, and sigma is 1.39987.
    assertThat(range.mean().doubleValue()).isCloseTo(266.398, within(1e-3));
    assertThat(range.withMean(BigDecimal.TEN).mean().doubleValue()).isCloseTo(10, within(1e-12));
  }

  @Test
  void eachNewRuleIsBrokenByThePlanThatIgnoresIt() {
    Valuation strict =
        new Valuation(
            office(layered().enforceRecoveryTimes(true).capitalBudget(new BigDecimal("299"))));
    assertThat(PlanChecker.check(strict, Plan.of(REPLICA)).brokenRules())
        .containsExactly(Rule.CAPITAL_BUDGET, Rule.needs(REPLICA));
    assertThat(PlanChecker.check(strict, Plan.of(BACKUP)).brokenRules())
        .containsExactly(Rule.RECOVERY_TIMES, Rule.minimumProtection(0));
    assertThat(PlanChecker.check(strict, Plan.of(REPLICA, BACKUP)).brokenRules())
        .as("a slow backup behind a fast replica")
        .containsExactly(Rule.CAPITAL_BUDGET);
  }

  @Test
  void subplansOnOneEffectAreRivalsOnlyWithoutOverlap() {
    Valuation paper = new Valuation(office(layered().allowOverlap(false)));
    assertThat(PlanChecker.check(paper, Plan.of(REPLICA, BACKUP)).brokenRules())
        .containsExactly(Rule.oneSubplanPerEffect(0));
  }

  @Test
  void otherEstimatesChangeTheLossesAlone() {
    Estimate flood = new Estimate(Estimate.Kind.DISASTER_LIKELIHOOD, 1);
    Valuation wetter = valuation.withEstimates(Map.of(flood, BigDecimal.ONE));
    assertThat(wetter.worth(0)).isEqualByComparingTo("1000");
    assertThat(wetter.valueOf(Plan.of(MANUAL, LOGIN))).isEqualByComparingTo("440");
  }

  @Test
  void agreesWithEveryPatternOfFailuresAndIsWorthNoMoreThanItsParts() {
    for (int seed = 0; seed < Seeds.share(150); seed++) {
      Valuation random = new Valuation(RandomProblems.layered(seed));
      for (Assessment plan : new BruteForce(random).plans()) {
        BigDecimal parts =
            plan.plan().subplans().stream()
                .map(random::value)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        assertThat(plan.value()).isLessThanOrEqualTo(parts);
        if (random.isAdditive() || plan.plan().subplans().size() == 1) {
          assertThat(plan.value()).isEqualByComparingTo(parts);
        }
      }
    }
  }
}
