package org.drplanner.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.workbook.read.Clinic.B;
import static org.drplanner.workbook.read.Clinic.C;
import static org.drplanner.workbook.read.Clinic.D;
import static org.drplanner.workbook.read.Clinic.E;
import static org.drplanner.workbook.read.Clinic.F;
import static org.drplanner.workbook.read.Clinic.assertError;
import static org.drplanner.workbook.read.Clinic.assertErrorAmongOthers;
import static org.drplanner.workbook.read.Clinic.assertSame;
import static org.drplanner.workbook.read.Clinic.assertSameButWarns;
import static org.drplanner.workbook.read.Clinic.book;
import static org.drplanner.workbook.read.Clinic.problem;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellValuesTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'18500.5",
        "' 18500.50 ",
        "$18,500.50",
        "18.500,50 €",
        "18 500,5",
        "18\u202f500,50\u00a0kr",
        "18'500.5",
        "USD 18500.5",
        "1.85005e4",
        "１８，５００．５",
        "١٨٥٠٠٫٥",
        "+18500.5",
        "R$ 18.500,50",
        "18500.5§#,##0,\"k\""
      })
  void readsANumberHoweverItIsTyped(String cell) {
    assertSame(book().set("Resources", "B2", cell));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"97%", "97 %", "0,97", "'.97", "97,0%", "%97", "0.97§0%", "'0.970", "97.000%"})
  void readsAPercentageHoweverItIsTyped(String cell) {
    assertSame(book().set("Subplans", "B2", cell));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "TBD|\"TBD\"",
        "n/a|not a number",
        "#N/A|#N/A",
        "=1/0→#DIV/0!|#DIV/0!",
        "-5|negative",
        "(1200)|negative",
        "−1200|negative",
        "1,200|1200 or 1.2",
        "'1.200|1200 or 1.2",
        "1000-1500|range",
        "1000 to 1500|range",
        "1.2 mil|in full",
        "1/2|=1/2",
        "2026-01-02|date",
        "46024§id14|date (2026-01-02)",
        "46024§id31|date",
        "TRUE|not a number",
        "5%|does not fit",
        "12 each|does not fit",
        "~1200|not a number",
        "1,20,0|not a number",
        "10²|raised",
        "1E14|limit",
        "-|dash",
        "``|blank"
      })
  void refusesWhatIsNotPlainlyAnAmount(String cell, String words) {
    assertError(book().set("Resources", "B3", cell), "Resources!B3", words);
  }

  @Test
  void aSeparatorIsSettledByOtherTextInTheWorkbook() {
    assertSame(book().set("Resources", "B3", "1,200").set(F, "B2", "'800.00"));
    assertSame(book().set("Resources", "B3", "'1.200").set(F, "B2", "800,00"));
    assertSame(book().set(E, "C3", "2,500").set("Functions", "B3", "3,5"));
  }

  @Test
  void itsOwnColumnSettlesASeparatorBeforeTheRest() {
    TestBook mixed =
        book()
            .set("Resources", "B3", "1,200")
            .set("Subplans", "B2", "0,97")
            .set(F, "B2", "'800.00");

    assertError(mixed, "Resources!B3", "ambiguous");
    assertSame(mixed.set("Resources", "B4", "'950.00"));
  }

  @Test
  void aLineBreakMayWrapACompanionOrEndIt() {
    assertSame(book().set("Resources", "E4", "Diesel; Site\nweek"));
    assertSame(book().set("Resources", "E4", "Diesel\nSite week"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Diesel, Site week",
        "Diesel | Site week",
        "Diesel,Site week,",
        "Diesel、Site week",
        "Diesel;\nSite week"
      })
  void namesInOneCellMayBeSplitInAnyUsualWay(String names) {
    assertSame(book().set("Resources", "E4", "?").replace("?", names));
  }

  @Test
  void aNameMayHoldASeparator() {
    for (String names : List.of("Diesel, Site week", "Diesel, Site week; Diesel, Site week")) {
      assertThat(
              problem(book().replace("Diesel", "Diesel, Site week").set("Resources", "E4", names))
                  .resources()
                  .get(2)
                  .requires())
          .containsExactly(0);
    }
  }

  @Test
  void notesDoNotSettleASeparator() {
    assertError(
        book()
            .set("Resources", "B3", "1,200")
            .set("Resources", "F1", "Version")
            .set("Resources", "F2", "'2.1"),
        "Resources!B3",
        "ambiguous");
  }

  @Test
  void aSeparatorIsSettledByWhatTheCellCanHold() {
    assertSame(
        book()
            .set("Vendor customers", "C3", "1,500")
            .set(C, "C3", "1,000")
            .set("Resources", "B3", "$1,200"));
  }

  @Test
  void aReliabilityAboveOneNeedsItsPercentSign() {
    assertError(book().set("Subplans", "B2", "95"), "Subplans!B2", "write 95%");
    assertError(book().set("Subplans", "B2", "1.2§0%"), "Subplans!B2", "120%", "0% to 100%");
    assertError(book().set("Subplans", "B2", "95§0%"), "Subplans!B2", "9500%", "you mean 95%");
    assertThat(
            problem(book().set(C, "C3", "1.0000000000000002"))
                .effects()
                .get(1)
                .functions()
                .amountFor(1))
        .isEqualByComparingTo("1");
  }

  @Test
  void aPercentHeaderMeansHundredthsUnlessTheCellShowsItsOwnSign() {
    TestBook book =
        book()
            .set("Subplans", "B1", "Reliability (%)")
            .set("Subplans", "B2", "97")
            .set("Subplans", "B3", "0.95§id9")
            .set("Subplans", "B4", "80%");

    assertSame(book);
    assertError(book.set("Subplans", "B2", "0.97"), "Subplans!B2", "97% or 0.97%");
  }

  @Test
  void aPercentSignInAMatrixsCornerOrHeaderMeansHundredths() {
    assertSame(book().set(B, "A1", "Chance (%)").set(B, "B2", "70||25").set(B, "B3", "30|60"));
    assertSame(book().set(B, "B1", "Power loss (%)").set(B, "B2", "70").set(B, "B3", "30"));
    assertErrorAmongOthers(book().set(B, "A1", "Chance (%)"), B + "!B2", "70% or 0.7%");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Unit Cost ($)",
        "unit_cost:",
        "Unit cost [EUR]*",
        "Unit cost €",
        "Unit cost (each) (max 50,000)",
        "UNIT–COST?",
        "Unit cost（円）"
      })
  void readsAHeaderWithAUnit(String header) {
    assertSame(book().set("Resources", "B1", header));
  }

  @Test
  void hoursAreHours() {
    assertSame(
        book()
            .set("Subplans", "D1", "RTO (hrs)")
            .set("Subplans", "D2", "2 hours")
            .set("Subplans", "D3", "6h"));
    assertSameButWarns(
        book().set("Functions", "C1", "MTD hours (per year)"),
        "Functions!C1",
        "per year",
        "read as hours");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Y", "YES", "x", "1", "'1", "TRUE", "true", "✓", "✔\ufe0f", "☑", "Ja", "oui", "Ｘ"})
  void readsTheSpellingsOfYes(String yes) {
    assertSame(book().set("Resources", "C2", yes).replace("X", yes));
  }

  @ParameterizedTest
  @ValueSource(strings = {"n", "NO", "0", "'0", "FALSE", "-", "—", "'\u00a0", "n/a", "☐", "=\"\"→"})
  void readsTheSpellingsOfNo(String no) {
    assertSame(book().set("Resources", "C3", no).set(D, "C2", no));
  }

  @ParameterizedTest
  @ValueSource(strings = {"maybe", "2", "0.5", "F", "?", "✗"})
  void refusesAMarkThatIsNeither(String mark) {
    assertError(book().set(D, "C2", mark), D + "!C2", mark, "X or 1");
  }

  @Test
  void aCrossBesideTicksIsNo() {
    assertSame(book().replace("X", "✓").set(D, "B4", "✗").set(D, "C2", "❌"));
    assertSameButWarns(book().set(D, "D4", "✓"), D + "!D4", "ticks and X");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-", "–", "$ -", "none", "No limit", "=\"\"→"})
  void readsTheSpellingsOfNone(String none) {
    assertSame(
        book()
            .set("Resources", "D3", none)
            .set("Subplans", "C4", none.replace("No limit", "open"))
            .set("Subplans", "E4", none)
            .set("Resources", "E3", none));
  }

  @Test
  void aDashIsTheDefault() {
    assertSame(book().set("Resources", "C3", "-").set(E, "C2", "—|$-"));
  }

  @Test
  void countsAreWhole() {
    assertError(book().set("Vendors", "B2", "4.5"), "Vendors!B2", "whole");
    assertError(book().set("Resources", "D2", "2.5"), "Resources!D2", "whole");
    assertError(
        book().set("Vendors", "B2", "200000").set("Vendor customers", "C2", "300000"),
        "Vendors!B2",
        "100,000");
  }

  @Test
  void aDecisionIsRequireOrForbid() {
    assertError(book().set("Subplans", "C2", "Yes"), "Subplans!C2", "Require or Forbid");
    assertError(book().set("Subplans", "C2", "Reqiure"), "Subplans!C2", "Did you mean \"Require\"");
  }
}
