package org.drplanner.analysis;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.drplanner.model.Decision;
import org.drplanner.model.Numbers;
import org.drplanner.model.Plan;
import org.drplanner.model.ProblemBuilder;
import org.drplanner.model.Rule;
import org.drplanner.model.Valuation;
import org.drplanner.solver.Deadline;
import org.drplanner.solver.Measure;
import org.drplanner.solver.Query;
import org.junit.jupiter.api.Test;

/** One small clinic, worked through by hand. */
class AnalystTest {
  private static final int HOT_SITE = 0;
  private static final int COLD_SITE = 1;
  private static final int GENERATOR = 2;
  private static final int TAPE = 3;

  private final ProblemBuilder clinic = new ProblemBuilder();
  private final ProblemBuilder.SubplanDraft hotSite;
  private final ProblemBuilder.SubplanDraft coldSite;
  private final ProblemBuilder.SubplanDraft generator;
  private final ProblemBuilder.SubplanDraft tape;

  /** The effects are worth 10, 5, 2 and 1. */
  AnalystTest() {
    clinic
        .function("Care", 10, 24.0, "Building")
        .function("Billing", 4, null, "Servers")
        .effect("Site lost", false, Map.of("Care", 1.0))
        .effect("Power cut", false, Map.of("Care", 0.5))
        .effect("Data lost", false, Map.of("Billing", 0.5))
        .effect("Post delayed", false, Map.of("Billing", 0.25))
        .disaster("Storm", 1, Map.of("Site lost", 1.0, "Power cut", 1.0), "Building", "Servers")
        .disaster("Virus", 1, Map.of("Data lost", 1.0, "Post delayed", 1.0), "Servers");
    clinic.resource("Fuel", 10);
    clinic.resource("Engine", 300).requires("Fuel");
    hotSite = clinic.subplan("Hot site", 0.95, "Site lost").implementationCost(900).rtoHours(4);
    coldSite = clinic.subplan("Cold site", 0.7, "Site lost").implementationCost(400).rtoHours(96);
    generator = clinic.subplan("Generator", 0.9, "Power cut").uses("Engine", 1);
    tape = clinic.subplan("Tape", 0.8, "Data lost").implementationCost(200);
  }

  @Test
  void findingsComeByWhatIsAtStakeAndDecideTheVerdicts() {
    Report report = analyse(800, 0.8);

    assertThat(requireNonNull(report.plan()).plan()).isEqualTo(Plan.of(COLD_SITE, GENERATOR));
    assertThat(report.findings())
        .extracting(f -> f.kind().id() + f.names() + " " + f.atStake().intValue())
        .containsExactly(
            "too-slow[Cold site, Care] 10",
            "missing-companion[Generator, Fuel] 5",
            "uncovered-effect[Data lost] 2",
            "no-subplan[Post delayed] 1",
            "unmodelled-exposure[Storm, Billing] 4",
            "below-floor[Cold site] 10");
    assertThat(report.verdicts()).extracting(v -> v.concerns().size()).containsExactly(1, 3, 1, 1);
  }

  @Test
  void aRejectedSubplansMissingCompanionComesLastAndSpoilsNoVerdict() {
    generator.decision(Decision.FORBID);

    Report report = analyse(800, 0);

    assertThat(report.findings().get(report.findings().size() - 1).names())
        .containsExactly("Generator", "Fuel");
    assertThat(report.verdicts())
        .filteredOn(Verdict::clear)
        .extracting(Verdict::property)
        .containsExactly(Verdict.Property.CONSISTENT, Verdict.Property.RELIABLE);
  }

  @Test
  void coverageGivesEachFunctionsProtectedShare() {
    Coverage coverage = requireNonNull(analyse(600, 0).coverage());

    assertThat(coverage.atStake()).isEqualByComparingTo("18");
    assertThat(coverage.effects())
        .extracting(Coverage.EffectCover::subplan)
        .containsExactly(COLD_SITE, null, TAPE, null);
    assertThat(coverage.functions())
        .extracting(f -> f.atStake().intValue(), f -> f.covered().intValue())
        .containsExactly(tuple(15, 10), tuple(3, 2));
  }

  @Test
  void valuesOfThePlannersOwnReplaceWorthAsTheStake() {
    hotSite.value(100);

    Coverage coverage = requireNonNull(analyse(1200, 0).coverage());

    assertThat(coverage.atStake()).isEqualByComparingTo("108");
    assertThat(coverage.functions())
        .extracting(function -> requireNonNull(function.share()).doubleValue())
        .containsExactly(1.0, 0.0);
  }

  @Test
  void theBudgetCurveSaysWhatEntersAndLeavesAndNamesTheNextStep() {
    BudgetCurve curve = requireNonNull(analyse(800, 0).budgetCurve());

    assertThat(curve.points())
        .extracting(
            point -> point.budget().intValue(),
            point -> point.plan().value().intValue(),
            point -> point.change().entering(),
            point -> point.change().leaving())
        .containsExactly(
            tuple(0, 0, List.of(), List.of()),
            tuple(200, 2, List.of(TAPE), List.of()),
            tuple(300, 5, List.of(GENERATOR), List.of(TAPE)),
            tuple(400, 10, List.of(COLD_SITE), List.of(GENERATOR)),
            tuple(600, 12, List.of(TAPE), List.of()),
            tuple(700, 15, List.of(GENERATOR), List.of(TAPE)),
            tuple(800, 15, List.of(), List.of()),
            tuple(900, 17, List.of(TAPE), List.of()));
    assertThat(curve.next()).isEqualTo(curve.points().get(7));
    assertThat(curve.everyStep()).isTrue();
  }

  @Test
  void aRejectedSubplanGetsItsReasonsAndThePriceOfForcingItIn() {
    Alternative hot = analyse(1000, 0).alternatives().get(HOT_SITE);

    assertThat(hot.reasons())
        .extracting(Alternative.Reason::rule, Alternative.Reason::items)
        .containsExactly(
            tuple(Rule.oneSubplanPerEffect(0), List.of(COLD_SITE)), tuple(Rule.BUDGET, List.of()));
    assertThat(hot.reasons().get(1).figure()).isEqualByComparingTo("1400");
    assertThat(hot.result()).isEqualTo(Alternative.Result.LESS_VALUE);
    assertThat(requireNonNull(hot.change()).leaving()).containsExactly(COLD_SITE, GENERATOR, TAPE);
    assertThat(hot.change().value()).isEqualByComparingTo("-7");
  }

  @Test
  void anAlternativeOverridesItsOwnDecisionAndNoOther() {
    hotSite.decision(Decision.REQUIRE);

    List<Alternative> alternatives = analyse(2000, 0).alternatives();

    assertThat(alternatives.get(HOT_SITE).result()).isEqualTo(Alternative.Result.BETTER);
    assertThat(alternatives.get(COLD_SITE).result()).isEqualTo(Alternative.Result.NOT_ALLOWED);
    assertThat(alternatives.get(COLD_SITE).reasons().get(0).rule())
        .isEqualTo(Rule.decision(HOT_SITE));
  }

  @Test
  void aConflictOverMoneyNamesTheBudgetThatWouldDo() {
    hotSite.decision(Decision.REQUIRE);
    tape.decision(Decision.REQUIRE);
    coldSite.decision(Decision.FORBID);

    Report report = analyse(1000, 0.5);

    assertThat(report.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(report.conflict())
        .isEqualTo(
            new Conflict(
                List.of(Rule.decision(HOT_SITE), Rule.decision(TAPE), Rule.BUDGET),
                true,
                List.of(new Conflict.Remedy(Rule.BUDGET, new BigDecimal("1100.00"), true, true))));
  }

  @Test
  void aConflictOverTheFloorNamesTheFloorThatWouldDo() {
    coldSite.decision(Decision.REQUIRE);

    assertThat(requireNonNull(analyse(5000, 0.9).conflict()).remedies())
        .containsExactly(
            new Conflict.Remedy(Rule.RELIABILITY_FLOOR, new BigDecimal("0.8000"), true, true));
  }

  @Test
  void tradeOffsMarkTheCheapestTheQuickestAndABalancedChoice() {
    hotSite.testing(0, 2);
    coldSite.testing(0, 40);
    clinic.subplan("Warm site", 0.9, "Site lost").implementationCost(500).testing(0, 10);
    clinic.subplan("Slow warm site", 0.9, "Site lost").implementationCost(500).testing(0, 11);

    TradeOffs tradeOffs = requireNonNull(analyse(1000, 0).tradeOffs());

    assertThat(tradeOffs.options())
        .extracting(
            option -> option.plan().testHours().intValue(),
            TradeOffs.Option::cheapest,
            TradeOffs.Option::balanced,
            TradeOffs.Option::quickestToTest,
            TradeOffs.Option::withinBudget)
        .containsExactly(
            tuple(40, true, false, false, true),
            tuple(10, false, true, false, true),
            tuple(2, false, false, true, false));
  }

  @Test
  void threePhaseCoversWhatItCanAndIsNotCalledOptimalWithoutProof() {
    Report report =
        Analyst.analyse(clinic.build(800, 0), new Options(Method.THREE_PHASE, true, null));

    Methods.Phase one = requireNonNull(requireNonNull(report.methods()).phaseOne());
    assertThat(one.totalCover()).isFalse();
    assertThat(requireNonNull(one.plan()).plan()).isEqualTo(Plan.of(COLD_SITE, GENERATOR, TAPE));
    assertThat(report.status()).isEqualTo(Status.FEASIBLE);
    assertThat(report.budgetCurve()).isNull();
  }

  @Test
  void theBudgetCurveCanProveAHeuristicsPlan() {
    Report report =
        Analyst.analyse(clinic.build(800, 0), new Options(Method.THREE_PHASE, false, null));

    assertThat(report.status()).isEqualTo(Status.OPTIMAL);
    assertThat(requireNonNull(report.methods()).threePhase()).isEqualTo(report.answer());
  }

  @Test
  void comparesWithTheLastRunByName() {
    EarlierPlan earlier =
        new EarlierPlan(List.of("Generator", "Old site"), Numbers.of(15), Numbers.of(1000));

    SinceLastRun since =
        requireNonNull(
            Analyst.analyse(clinic.build(800, 0), new Options(Method.EXACT, true, earlier))
                .sinceLastRun());

    assertThat(since.came()).containsExactly("Cold site");
    assertThat(since.went()).containsExactly("Old site");
    assertThat(since.valueChange()).isZero();
    assertThat(since.costChange()).isEqualByComparingTo("-300");
  }

  @Test
  void aStopDuringTheAnalysesKeepsTheProvenPlanAndClaimsNoMore() {
    AtomicBoolean stop = new AtomicBoolean();

    Report report =
        Analyst.analyse(
            clinic.build(800, 0),
            Options.DEFAULT,
            stop::get,
            progress -> stop.set(progress.stage() == Progress.Stage.ANALYSES));

    assertThat(report.stopped()).isTrue();
    assertThat(report.status()).isEqualTo(Status.OPTIMAL);
    assertThat(requireNonNull(report.budgetCurve()).nextProven()).isFalse();
    assertThat(report.alternatives())
        .extracting(Alternative::result)
        .containsOnly(Alternative.Result.NOT_FOUND_IN_TIME);
  }

  @Test
  void progressGoesThroughItsStagesToTheEnd() {
    List<Progress> heard = new ArrayList<>();

    Analyst.analyse(
        clinic.build(800, 0), new Options(Method.COMPARE, false, null), () -> false, heard::add);

    assertThat(heard).extracting(Progress::stage).isSorted().contains(Progress.Stage.METHODS);
    assertThat(heard.get(heard.size() - 1).done()).isEqualTo(1);
    assertThat(heard.get(heard.size() - 1).best()).isEqualByComparingTo("15");
  }

  @Test
  void aPlanThatTheCheckerRejectsIsAnInternalFault() {
    CheckedSolver solver = new CheckedSolver(new Valuation(clinic.build(800, 0)));
    Query query = Query.bestPlan(Deadline.NONE);

    assertThatThrownBy(() -> solver.verified(Plan.of(HOT_SITE), query))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("BUDGET");
    assertThatThrownBy(
            () -> solver.verified(Plan.of(TAPE), query.capping(Measure.COST, BigDecimal.TEN)))
        .isInstanceOf(IllegalStateException.class);
  }

  private Report analyse(double budget, double floor) {
    return Analyst.analyse(clinic.build(budget, floor), Options.DEFAULT);
  }
}
