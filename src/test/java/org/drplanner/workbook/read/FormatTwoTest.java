package org.drplanner.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.workbook.read.Clinic.B;
import static org.drplanner.workbook.read.Clinic.D;
import static org.drplanner.workbook.read.Clinic.F;
import static org.drplanner.workbook.read.Clinic.G;
import static org.drplanner.workbook.read.Clinic.assertError;
import static org.drplanner.workbook.read.Clinic.assertSame;
import static org.drplanner.workbook.read.Clinic.assertSameRegister;
import static org.drplanner.workbook.read.Clinic.assertWarning;
import static org.drplanner.workbook.read.Clinic.book;
import static org.drplanner.workbook.read.Clinic.quietProblem;
import static org.drplanner.workbook.read.Clinic.register;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.drplanner.model.Effect;
import org.drplanner.model.Goal;
import org.drplanner.model.Impact;
import org.drplanner.model.Numbers;
import org.drplanner.model.Problem;
import org.drplanner.model.Rule;
import org.drplanner.model.Settings;
import org.drplanner.model.SparseRow;
import org.drplanner.model.Subplan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The inputs that format 2 adds, and what it asks of them. */
class FormatTwoTest {
  private static TestBook upgraded() {
    return book().append("Settings", "Format version|2");
  }

  @Test
  void oneEditUpgradesAWorkbookAndChangesNothing() {
    Reading reading = upgraded().read();

    assertSame(reading);
    assertThat(reading.formatVersion()).isEqualTo(2);
    assertThat(book().read().formatVersion()).isEqualTo(1);
  }

  @Test
  void readsEveryNewInputAndTheCellsOfItsRules() {
    Reading reading =
        register()
            .append(
                "Settings", "Years|5\nGoal|best return\nCapital budget|9000\nEstimate error|20%")
            .set("Effects", "E1", "Impact low|Impact high|Minimum protection")
            .set("Effects", "C3", "||10k|90k|50%")
            .set("Subplans", "G1", "Proposed")
            .set("Subplans", "F2", "Barriers|Yes")
            .sheet("Disasters", "Disaster|Likelihood\nStorm|0.5")
            .sheet(G, "Subplan|Storm\nBarriers|70%")
            .read();
    Problem problem = reading.problem();

    assertThat(reading.diagnostics()).isEmpty();
    assertThat(problem.settings())
        .isEqualTo(
            Settings.of(Numbers.of(60000), BigDecimal.ZERO).toBuilder()
                .allowOverlap(true)
                .weightValueByReliability(true)
                .lossesAreMoney(true)
                .years(5)
                .goal(Goal.BEST_RETURN)
                .capitalBudget(Numbers.of(9000))
                .estimateError(Numbers.of(0.2))
                .build());
    assertThat(problem.effects())
        .containsExactly(
            new Effect(
                "Ransomware",
                false,
                SparseRow.EMPTY,
                Numbers.of(0.2),
                Impact.of(Numbers.of(1500000)),
                Numbers.of(336),
                null),
            new Effect(
                "Flood",
                false,
                SparseRow.EMPTY,
                Numbers.of(0.02),
                new Impact(Numbers.of(10000), Numbers.of(90000)),
                null,
                Numbers.of(0.5)));
    Subplan backup = problem.subplans().get(0);
    assertThat(backup.effects()).containsExactly(0, 1);
    assertThat(backup.shares()).hasToString("{1=0.3}");
    assertThat(backup.needs()).containsExactly(1);
    assertThat(backup.yearlyCost()).isEqualByComparingTo("2400");
    assertThat(problem.proposal().subplans()).containsExactly(0);
    assertThat(problem.subplans().get(1).prevents()).hasToString("{0=0.7}");
    assertThat(reading.ruleCells())
        .isEqualTo(
            Map.of(
                Rule.BUDGET,
                new CellRef("Settings", "B2"),
                Rule.CAPITAL_BUDGET,
                new CellRef("Settings", "B9"),
                Rule.needs(0),
                new CellRef("Subplans", "F2"),
                Rule.minimumProtection(1),
                new CellRef("Effects", "G3")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "1", "100%", "1§0%", "TRUE", "✓"})
  void aWholeShareIsAnX(String mark) {
    assertSameRegister(register().set(D, "B2", mark).set(D, "B3", "no"));
  }

  @Test
  void reliabilityIsGivenForAllOrNone() {
    TestBook one = register().set("Subplans", "B2", "");
    assertError(one, "Subplans!B2", "every row");
    assertThat(quietProblem(one.set("Subplans", "B3", "-")).subplans())
        .extracting(Subplan::reliability)
        .containsOnly(BigDecimal.ONE);
  }

  @Test
  void theBudgetMayBeBlankBesideAnotherCapOrGoal() {
    assertError(register().set("Settings", "B2", ""), "Settings!B2", "no Budget");
    for (String other : List.of("Capital budget|5000", "Yearly budget|5000", "Goal|Lowest cost")) {
      assertThat(
              quietProblem(register().set("Settings", "B2", "").append("Settings", other))
                  .settings()
                  .budget())
          .isNull();
    }
  }

  @Test
  void aSubplanMustBeOfSomeUse() {
    assertError(
        register().append("Subplans", "Fibre|1||300\nTape|1||50"),
        "Subplans!A4",
        "\"Fibre\", \"Tape\"",
        "Sync");
    assertError(
        register().append("Subplans", "Fibre|1||300").append(D, "Fibre"),
        D + "!A4",
        "covers no effect",
        "share",
        "Needs");
    assertThat(
            quietProblem(
                    register().append("Subplans", "Fibre|1||300").set("Subplans", "F2", "fibre"))
                .subplans())
        .hasSize(3);
    assertThat(
            quietProblem(upgraded().set(D, "D4", "").sheet(G, "Subplan|Fire\nAgency|0.5"))
                .subplans()
                .get(2)
                .effects())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Effects;B3;;Effects!B3;no Likelihood",
        "Effects;C3;;Effects!C3;Functions",
        "Effects;D2;0;Effects!D2;how long",
        "Subplans;F2;Barrier;Subplans!F2;Did you mean \"Barriers\"",
        "D Subplan-Effect;C2;85;D Subplan-Effect!C2;85%",
        "Settings;A7;Years|0;Settings!B7;1 to 50",
        "Settings;A7;Years|51;Settings!B7;1 to 50",
        "Settings;A7;Goal|Cheapest;Settings!B7;Lowest cost",
        "Settings;A5;Goal|Best return;Settings!B5;Losses are money",
        "Settings;A7;Estimate error|30;Settings!B7;30%",
        "Effects;C1;Impact (1-5);Effects!C1;Scales",
        "Effects;C1;Impact (per hour);Effects!C1;each time"
      })
  void refusesAFigureThatCannotBe(
      String sheet, String address, String cell, String place, String words) {
    assertError(register().set(sheet, address, cell == null ? "" : cell), place, words);
  }

  @ParameterizedTest
  @CsvSource({
    "5||1|9,C3,either",
    "||1,F3,Impact high is missing",
    "||0|9,E3,above 0",
    "||9|1,E3,Swap",
    "||1E-9|1E12,F3,far apart"
  })
  void refusesALowAndHighThatDoNotMakeARange(String cells, String address, String words) {
    assertError(
        register().set("Effects", "E1", "Impact low|Impact high").set("Effects", "C3", cells),
        "Effects!" + address,
        words);
  }

  @Test
  void refusesFiguresThatCannotGoTogether() {
    assertError(
        register().set("Subplans", "G1", "Value").set("Subplans", "G3", "5"),
        "Subplans!G3",
        "overlap");
    assertError(
        upgraded()
            .set("Subplans", "F1", "Value")
            .set("Subplans", "F2", "5")
            .sheet(G, "Subplan|Fire\nAgency|0.5"),
        "Subplans!F2",
        "matrix G");
    assertError(upgraded().sheet(G, "Subplan|Fire\nAgency|X"), G + "!B2", "60%");
    assertError(register().sheet(G, "Subplan|Fire\nBackup|0.5"), G, "Disasters");
    assertError(
        upgraded().append("Settings", "Losses are money|Yes").set("Disasters", "B3", ""),
        "Disasters!B3",
        "no Likelihood");
    assertError(
        register()
            .append("Settings", "Goal|Best return\nYears|2")
            .sheet(F, "Subplan|Year 3\nBackup|5"),
        "Settings!B8",
        "Years to 3");
    assertError(upgraded().remove(B), "", B, "figures of its own");
  }

  @Test
  void warnsOfFiguresThatMayNotSayWhatIsMeant() {
    assertWarning(
        upgraded().set("Effects", "C1", "Likelihood").set("Effects", "C2", "0.1"),
        "Effects!C2",
        "Power loss",
        "matrix B");
    assertWarning(
        upgraded().set("Effects", "C1", "Impact").set("Effects", "C3", "7"),
        "Effects!C3",
        "Server room lost",
        "matrix C");
    assertWarning(
        register().set("Subplans", "C2", ""),
        "Subplans!C2",
        "whole loss",
        "\"Backup\" on \"Ransomware\"");
    assertWarning(register().set("Subplans", "C2", "2 weeks"), "Subplans!C2", "saves nothing");
    assertWarning(
        register().set("Settings", "B4", "No"), "Settings!B4", "Weight value by reliability");
    assertWarning(register().set("Subplans", "D3", ""), "Subplans!D3", "free", "Barriers");
    assertWarning(
        register().set("Effects", "C2", "5").set("Effects", "C3", "2"), "Effects!C2", "scores");
  }

  private static TestBook scaled() {
    return register()
        .sheet(
            "Scales",
            """
        Column           | Word  | Number
        Likelihood       | Rare  | 1 in 50
        Impact           | 2     | 50k
        Impact           | 5     | 1500000
        D Subplan-Effect | Some  | 30%
        D Subplan-Effect | Total | X
        """)
        .set("Effects", "C2", "5")
        .set("Effects", "B3", "RARE|'2")
        .set(D, "B2", "Total|some");
  }

  @Test
  void aWordOrAScoreStandsForItsNumber() {
    assertSameRegister(scaled());
    assertSameRegister(scaled().set("Effects", "C1", "Impact (1-5)"));
  }

  @Test
  void refusesWhatIsOffTheScale() {
    assertError(scaled().set("Effects", "B3", "Remote"), "Effects!B3", "Scales", "Rare");
    assertError(scaled().set("Effects", "C2", "1500000"), "Effects!C2", "Scales", "2, 5");
    assertError(scaled().append(D, "Training|Some"), D + "!A4", "Training");
  }

  @Test
  void checksTheScaleItself() {
    assertError(scaled().append("Scales", "Likelihood|rare|0.1"), "Scales!B7", "duplicate");
    assertError(
        scaled().append("Scales", "Likelyhood|Often|2"),
        "Scales!A7",
        "Did you mean \"Likelihood\"");
    assertError(scaled().append("Scales", "Likelihood|Often"), "Scales!C7", "blank");
    assertError(scaled().set("Effects", "C1", "Impact (k$)"), "Scales!C4", "'Effects'!C1");
    assertError(scaled().append("Scales", "D|Most|85"), "Scales!C7", "85%");
  }
}
