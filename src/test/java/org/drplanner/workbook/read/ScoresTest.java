package org.drplanner.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.workbook.read.Clinic.assertError;
import static org.drplanner.workbook.read.Clinic.assertSameRegister;
import static org.drplanner.workbook.read.Clinic.assertWarning;
import static org.drplanner.workbook.read.Clinic.problem;
import static org.drplanner.workbook.read.Clinic.register;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scores and their labels, what Scales says of units, and figures that only look like amounts. */
class ScoresTest {
  private static TestBook scaled(String rows) {
    return register().sheet("Scales", "Column|Word|Number\n" + rows);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3 - Possible",
        "3-possible",
        "3. Possible",
        "3: Possible",
        "3 Possible",
        "(3) Possible",
        "Possible (3)",
        "Possible [3]",
        "Possible – 3",
        "3 (Possible)"
      })
  void aScoreWithItsLabelIsTheWordThatItHolds(String cell) {
    assertSameRegister(scaled("Likelihood|Possible|0.2").set("Effects", "B2", cell));
    assertSameRegister(
        scaled("Likelihood|Possible|0.2\nLikelihood|3|1 in 5\nLikelihood|1|0.02")
            .set("Effects", "B2", cell)
            .set("Effects", "B3", "1 - Rare"));
  }

  @Test
  void theTwoPartsMustAgree() {
    assertError(
        scaled("Likelihood|Possible|0.2\nLikelihood|3|0.5\nLikelihood|1|0.02")
            .set("Effects", "B2", "Possible (3)")
            .set("Effects", "B3", "1"),
        "Effects!B2",
        "different numbers",
        "rows 3 and 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3 million",
        "3-million",
        "Very major",
        "V major",
        "Major (£500k)",
        "3 - 4",
        "Major - Minor"
      })
  void nothingElseIsTakenForAWord(String cell) {
    assertError(
        scaled("Impact|Major|1500000\nImpact|Minor|50000\nImpact|3|70000")
            .set("Effects", "C2", cell)
            .set("Effects", "C3", "Minor"),
        "Effects!C2",
        "does not list");
  }

  private static TestBook inWords(String column) {
    return scaled(column + "|Major|1500\n" + column + "|Minor|50")
        .set("Effects", "C2", "Major")
        .set("Effects", "C3", "Minor");
  }

  @Test
  void scalesMayStateTheUnitOfItsNumbers() {
    assertSameRegister(inWords("Impact (£k)"));
    assertSameRegister(inWords("Impact (£k)").set("Effects", "C1", "Impact (£k)"));
    assertSameRegister(inWords("Impact").set("Scales", "C1", "Number (thousands)"));
    assertSameRegister(
        inWords("Impact")
            .set("Scales", "D1", "Unit")
            .set("Scales", "D2", "k€")
            .set("Scales", "D3", "k€"));
    assertSameRegister(scaled("Likelihood (1 in N years)|Rare|50").set("Effects", "B3", "Rare"));
    assertThat(
            assertWarning(
                inWords("Impact").insert("Scales", 1, "Impact in £k"), "Scales!A1", "thousands"))
        .isEqualTo(problem(register()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Description", ""})
  void aNoteBesideANumberOnlyDescribesItsWord(String header) {
    assertSameRegister(
        scaled(
                "Likelihood|Possible|0.2|Every 5 years\nLikelihood|Often|12|Monthly\nLikelihood|Rare|0.02|The chance within 50 years is high")
            .set("Scales", "D1", header)
            .set("Effects", "B2", "Possible"));
  }

  @Test
  void otherWordsOnScalesAreReported() {
    assertWarning(inWords("Impact (per branch)"), "Scales!A2", "per branch", "Impact is read as");
    assertWarning(inWords("Impact (per day)"), "Scales!A2", "per day");
    assertWarning(
        inWords("Impact").set("Effects", "C1", "Impact (per day)"), "Effects!C1", "per day");
  }

  @Test
  void aColumnOfSmallWholeNumbersLooksLikeScores() {
    assertWarning(
        register().set("Effects", "B2", "20").set("Effects", "B3", "12"),
        "Effects!B2",
        "Likelihood",
        "scores");
    assertWarning(
        register().set("Subplans", "D2", "3").set("Subplans", "D3", "1"),
        "Subplans!D2",
        "Implementation cost",
        "Scales");
    assertWarning(
        scaled("Likelihood|Often|4\nLikelihood|Rare|1")
            .set("Effects", "B2", "Often")
            .set("Effects", "B3", "Rare"),
        "Effects!B2",
        "scores");
  }

  @Test
  void soDoesOneSuchNumberAmongWords() {
    assertWarning(
        inWords("Impact").set("Effects", "C3", "4"), "Effects!C3", "Impact is 4", "score");
    assertWarning(
        scaled("Likelihood|Rare|0.02").set("Effects", "B2", "3").set("Effects", "B3", "Rare"),
        "Effects!B2",
        "times a year");
  }

  @Test
  void butNotWhereSomethingShowsThemToBeAmounts() {
    Stream.of(
            register().set("Effects", "B2", "3"),
            register().set("Effects", "B2", "twice a year").set("Effects", "B3", "monthly"),
            register()
                .set("Effects", "C1", "Impact ($M)")
                .set("Effects", "C2", "2")
                .set("Effects", "C3", "5"),
            register()
                .set("Effects", "C2", "2")
                .set("Effects", "C3", "5")
                .set("Settings", "B5", "No"),
            scaled("Likelihood|Often|2\nLikelihood|Rare|0.02")
                .set("Effects", "B2", "Often")
                .set("Effects", "B3", "Often"))
        .forEach(book -> assertThat(book.read().diagnostics()).isEmpty());
  }

  @Test
  void warnsOfARangeWhoseMeanLiesAboveIt() {
    TestBook book = register().set("Effects", "E1", "Impact low|Impact high");

    assertWarning(
        book.set("Effects", "C3", "||10|1000000"), "Effects!F3", "Flood", "above Impact high");
    assertThat(book.set("Effects", "E3", "100").read().diagnostics()).isEmpty();
  }
}
