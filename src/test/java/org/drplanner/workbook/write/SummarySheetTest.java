package org.drplanner.workbook.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.drplanner.analysis.Analyst;
import org.drplanner.analysis.EarlierPlan;
import org.drplanner.analysis.Method;
import org.drplanner.analysis.Options;
import org.drplanner.model.ProblemBuilder;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.wording.RunFacts;
import org.junit.jupiter.api.Test;

class SummarySheetTest {
  private final Shop shop = new Shop();

  @Test
  void givesTheAnswerItsProofAndItsFigures() {
    assertThat(Written.of(shop.problem()).rows("Summary"))
        .startsWith(
            "Disaster recovery plan",
            "The best plan uses 2 subplans to cover 93.3% of the value at stake, for $3,600 of a budget of $4,000.",
            "Proven best: no allowed plan has more value, and none of equal value costs less.",
            "Here an X counts as total cover of its effect, and reliability is not counted in the value. For subplans that cut only part of a loss, or that work together, use the layered template.",
            "Value covered | Cost | Average reliability | Effects covered",
            "140 | $3,600 | 87.5% | 2",
            "93.3% of 150 at stake | of a budget of $4,000 | the minimum is 85% | of 3 effects",
            "Subplans, in order of work | Covered",
            "Backup | 40",
            "Generator | 100")
        .endsWith("Made on 9 March 2026 at 08:05 (UTC+01:00) by DRP Planner 1.2.3.");
  }

  @Test
  void answersWhatIsExposedAndWhatMoreOrLessMoneyDoes() {
    assertThat(Written.of(shop.problem()).rows("Summary"))
        .contains(
            "What stays exposed? | 1 effect: \"Staff\".",
            "What if we spend more? | Another $600, for a budget of $4,600, with the $400 that is now unspent, would raise the value by 10, to 150. It would add \"Deputies\".",
            "What if we spend less? | Spending $600 less would lower the value by 40, to 100. It would drop \"Backup\".");
    assertThat(Written.of(shop.withBudget(9000)).text("Summary"))
        .contains("More money would buy nothing");
  }

  @Test
  void givesTheFourVerdicts() {
    assertThat(Written.of(shop.problem()).rows("Summary"))
        .containsSequence(
            "Feasible | No | It keeps within a budget of $4,000. The plan misses the MTD of \"Sales\". \"Generator\" takes 8 hours to recover, but \"Sales\" can wait only 4 hours.",
            "Complete | No | It leaves 1 effect uncovered. Matrices A1 and A2 show 1 risk that no effect describes.",
            "Consistent | Yes | No two chosen subplans overlap or exclude each other.",
            "Reliable | Yes, but | Its average reliability meets the minimum of 85%. \"Backup\" is 80% reliable, below the 85% that the plan meets on average.");
  }

  @Test
  void aTestThatWasNotSetIsNotPassed() {
    ProblemBuilder builder = new ProblemBuilder().effect("Flood");
    builder.subplan("Pumps", 0.9, "Flood").value(7);

    assertThat(Written.of(builder.build(10, 0)).text("Summary"))
        .contains("Feasible | Yes", "Consistent | Not tested", "Reliable | Not tested")
        .doesNotContain("protect");
  }

  @Test
  void saysWhatIsNotProvenAndHowFarShortItMayFall() {
    Written written = Written.of(shop.reportCutShort());

    assertThat(written.text("Summary"))
        .contains(
            "The best plan found so far uses",
            "Not proven best, because the time limit was reached.",
            "No plan is worth more than 7.2% more.",
            "Some analyses were cut short",
            "Not proven: less money may buy as much.")
        .doesNotContain("Proven best");
    for (String sheet : List.of("Plan", "Resources", "Coverage", "Gaps")) {
      assertThat(written.rows(sheet))
          .contains("The plan is not proven best. Result Summary says why.");
    }
  }

  @Test
  void repeatsWarningsAndReplacedSettings() {
    Diagnostic warning =
        new Diagnostic(Diagnostic.Severity.WARNING, "Subplans", "F1", "Did you mean Decision?");
    Reading reading = Written.reading(shop.builder.build(2500, 0.9), warning);
    RunFacts facts = new RunFacts(Written.FACTS.time(), "1", true, true, List.of());

    assertThat(Written.of(reading, shop.report(), facts, name -> name).rows("Summary"))
        .containsSequence(
            "For this run only, --budget replaced the Budget setting of $2,500 with $4,000.",
            "For this run only, --reliability replaced the Minimum average reliability setting of 90% with 85%.",
            "Warning: 'Subplans'!F1: Did you mean Decision?");
  }

  @Test
  void tellsWhatChangedSinceTheLastRun() {
    EarlierPlan earlier =
        new EarlierPlan(
            List.of("Generator", "Old tapes"), new BigDecimal(120), new BigDecimal(3900));
    Written written =
        Written.of(Analyst.analyse(shop.problem(), new Options(Method.EXACT, true, earlier)));

    assertThat(written.rows("Summary"))
        .contains(
            "Since the last run | \"Backup\" came in. \"Old tapes\" went out. The value rose by 20 (from 120), and the cost fell by $300 (from $3,900).");
    assertThat(written.rows("Plan"))
        .contains(
            "1 | Backup | 40 | $600 | 40 | 26.7% | $600 | Data | 80.0% | New",
            "Gone since the last run: \"Old tapes\".");
  }

  @Test
  void anEmptyPlanHasNoAverageAndSaysWhy() {
    assertThat(Written.of(shop.withBudget(10)).rows("Summary"))
        .contains(
            "The best plan is to choose nothing: within your rules and a budget of $10, no subplan adds value.",
            "0 | $0 | None | 0");
  }

  @Test
  void printsOnOnePage() {
    XSSFSheet summary = Written.of(shop.problem()).sheet("Summary");

    assertThat(summary.getFitToPage()).isTrue();
    assertThat(summary.getPrintSetup().getFitWidth()).isOne();
    assertThat(summary.getPrintSetup().getFitHeight()).isOne();
  }
}
