package org.drplanner.workbook.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.drplanner.analysis.Analyst;
import org.drplanner.analysis.Method;
import org.drplanner.analysis.Options;
import org.drplanner.model.Impact;
import org.drplanner.model.Problem;
import org.drplanner.model.ProblemBuilder;
import org.drplanner.model.Settings;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.OfficeTools;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.read.OwnColumn;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.wording.RunFacts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SummarySheetTest {
  private final Shop shop = new Shop();

  @Test
  void givesTheAnswerItsProofAndItsFigures() {
    assertThat(Written.of(shop.problem()).rows("Summary"))
        .startsWith(
            "Disaster recovery plan",
            "Decision asked for: approve 2 subplans to cover 93.3% of the value at stake, for $3,600 of a budget of $4,000.",
            "Proven best: no allowed plan has more value, and none of equal value costs less.",
            "Value covered | Cost | Average reliability | Effects covered",
            "140 | $3,600 | 87.5% | 2",
            "93.3% of 150 at stake | of a budget of $4,000 | the minimum is 85% | of 3 effects",
            "What is to be done, in order",
            "Subplan | Value covered | Cost",
            "Backup | 40 | $600",
            "Generator | 100 | $3,000",
            "Whole plan | 140 | $3,600")
        .containsSequence(
            "Main assumptions",
            "What do the figures rest on? | Value is a score from your own estimates, for comparing plans. It is not money. The plan keeps within a budget of $4,000.")
        .anyMatch(
            row ->
                row.contains(
                    "Here an X counts as total cover of its effect, however long recovery takes, and reliability is not counted"))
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
  void saysWhatIsNotProvenAndHowFarShortItMayFall() {
    Written written = Written.of(shop.reportCutShort());

    assertThat(written.text("Summary"))
        .contains(
            "Not proven best, because the time limit was reached.",
            "No plan is worth more than 7.2% more.",
            "Not proven: less money may buy as much.")
        .doesNotContain("Proven best");
    for (String sheet : List.of("Plan", "Losses", "What if", "Budget")) {
      assertThat(written.rows(sheet))
          .contains("The plan is not proven best. Result Summary says why.");
    }
  }

  @Test
  void countsTheWarningsAndRepeatsReplacedSettings() {
    Diagnostic warning =
        new Diagnostic(Diagnostic.Severity.WARNING, "Subplans", "F1", "Did you mean Decision?");
    Reading reading = Written.reading(shop.builder.build(2500, 0.9), warning);
    RunFacts facts = new RunFacts(Written.FACTS.time(), "1", true, true, List.of());

    assertThat(Written.of(reading, shop.report(), facts, name -> name).rows("Summary"))
        .containsSequence(
            "Proven best: no allowed plan has more value, and none of equal value costs less. The workbook raised 1 warning, which Result Problems lists.",
            "For this run only, --budget replaced the Budget setting of $2,500 with $4,000.",
            "For this run only, --reliability replaced the Minimum average reliability setting of 90% with 85%.");
  }

  @Test
  void aSmallSavingOnAHugeLossIsNotRoundedAway() {
    ProblemBuilder builder = new ProblemBuilder();
    builder.effect("Meteor").withFigures(1.0, Impact.of(new BigDecimal("2e8")), null, null);
    builder.subplan("Helmet", 1).cuts("Meteor", 0.001).implementationCost(5);
    Settings settings =
        Settings.of(BigDecimal.TEN, BigDecimal.ZERO).toBuilder().lossesAreMoney(true).build();

    assertThat(Written.of(builder.build(settings)).text("Summary"))
        .contains("from $200,000,000 to $199,800,000");
  }

  @Test
  void theOwnerIsTheColumnThatIsMostPlainlyNamedSo() {
    List<OwnColumn> own =
        Stream.of("Budget assigned?", "Responsible team", "Owner e-mail", "Owner")
            .map(
                name ->
                    new OwnColumn(name, Collections.nCopies(4, new OwnColumn.Text("From " + name))))
            .toList();
    Reading reading = new Reading(shop.problem(), List.of(), false, Map.of(), own, null, Map.of());

    assertThat(Written.of(reading, shop.report(), Written.FACTS, name -> name).rows("Summary"))
        .contains("Backup | From Owner | 40 | 600");
  }

  @Test
  void anEmptyPlanHasNoAverageAndSaysWhy() {
    assertThat(Written.of(shop.withBudget(10)).rows("Summary"))
        .contains(
            "No spending is asked for. The best plan is to choose nothing: within your rules and a budget of $10, no subplan adds value.",
            "0 | $0 | None | 0");
  }

  @Test
  void aLongPlanStillPrintsOnTwoPagesWithItsTotals() {
    ProblemBuilder builder = new ProblemBuilder();
    IntStream.range(0, 45)
        .forEach(
            s ->
                builder
                    .effect("E" + s)
                    .subplan("S" + s, 1, "E" + s)
                    .value(2)
                    .implementationCost(100));
    Written written =
        Written.of(Analyst.analyse(builder.build(9000, 0), new Options(Method.EXACT, true, null)));

    assertThat(written.rows("Summary"))
        .containsSequence(
            "Whole plan | 90 | $4,500",
            "There is no room here for the last 15 subplans, which the totals include.");
    XSSFSheet summary = written.sheet("Summary");
    assertThat(summary.getFitToPage()).isTrue();
    assertThat(summary.getPrintSetup().getFitWidth()).isOne();
    assertThat(summary.getRowBreaks()).hasSize(1);
  }

  @FullRun
  @ParameterizedTest
  @ValueSource(ints = {1, 12, 60})
  void howeverLongItsNamesThePaperPrintsOnTwoPages(int words, @TempDir Path folder)
      throws IOException {
    ProblemBuilder builder = new ProblemBuilder();
    for (int s = 0; s < 45; s++) {
      String name = s + " a name".repeat(words);
      builder.effect(name).subplan(name, 1, name).value(2).implementationCost(100);
    }
    Problem problem = builder.build(4000, 0);
    byte[] paper =
        ResultSheets.boardPaper(
            Written.reading(problem), Analyst.analyse(problem, Options.DEFAULT), Written.FACTS);

    Path pdf = OfficeTools.convert(Files.write(folder.resolve("paper.xlsx"), paper), "pdf", folder);

    assertThat(
            Pattern.compile("/Type/Page\\b")
                .matcher(Files.readString(pdf, StandardCharsets.ISO_8859_1))
                .results())
        .hasSize(2);
  }
}
