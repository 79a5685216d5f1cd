package org.drplanner.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.workbook.read.Clinic.A1;
import static org.drplanner.workbook.read.Clinic.A2;
import static org.drplanner.workbook.read.Clinic.B;
import static org.drplanner.workbook.read.Clinic.C;
import static org.drplanner.workbook.read.Clinic.D;
import static org.drplanner.workbook.read.Clinic.E;
import static org.drplanner.workbook.read.Clinic.F;
import static org.drplanner.workbook.read.Clinic.MATRICES;
import static org.drplanner.workbook.read.Clinic.assertError;
import static org.drplanner.workbook.read.Clinic.assertSame;
import static org.drplanner.workbook.read.Clinic.assertSameButWarns;
import static org.drplanner.workbook.read.Clinic.assertWarning;
import static org.drplanner.workbook.read.Clinic.book;
import static org.drplanner.workbook.read.Clinic.problem;

import java.util.List;
import org.drplanner.workbook.read.TablePlace.Label;
import org.drplanner.workbook.schema.InputSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixLayoutTest {

  @Test
  void readsAnyMatrixOnItsSide() {
    TestBook book = book();
    MATRICES.forEach(book::transpose);
    assertSame(book);
    MATRICES.forEach(name -> book.set(name, "A1", "").insert(name, 1, "Riverside clinic\n\n"));
    assertSame(book);
  }

  @Test
  void matchesRowsAndColumnsByName() {
    assertSame(
        book()
            .sheet(
                E,
                """
      |AGENCY|hot_site|Generator
      Cafe\u0301 crew|4|2|1.5
      Site\u00a0week|0.5|2.5
      Diesel|||1
      """)
            .sheet(F, "Year 2|Subplan|YEAR1 ($)\n|Hot site|100\n900|Generator|800"));
  }

  @Test
  void numbersMayBeNames() {
    TestBook book =
        book()
            .replace("Generator", "1")
            .replace("Hot site", "2")
            .replace("Agency", "4")
            .set(E, "B1", "'1|'2|'4");

    assertThat(problem(book).toString())
        .isEqualTo(
            problem(book())
                .toString()
                .replace("Generator", "1")
                .replace("Hot site", "2")
                .replace("Agency", "4"));
  }

  @Test
  void theCornerSettlesTheSameNamesOnBothSides() {
    TestBook book =
        book()
            .replace("Diesel", "Generator")
            .replace("Site week", "Hot site")
            .replace("Café crew", "Agency")
            .set("Resources", "E4", "");

    assertThat(book.read().diagnostics()).isEmpty();
    assertWarning(book.set(E, "A1", ""), E, "either way round");
    assertError(book.set(E, "A1", "Subplan"), E + "!A1", "on its side");
  }

  @Test
  void readsAMatrixOfOneCell() {
    assertThat(
            problem(book().sheet(B, "Title\n\n|Fire\nStaff absent|0.5"))
                .disasters()
                .get(1)
                .effects())
        .hasToString("{2=0.5}");
    assertThat(
            problem(book().sheet(A1, "Title\n\n|Billing\nWard|X\nLedger"))
                .functions()
                .get(1)
                .targets())
        .containsExactly(0);
  }

  @Test
  void leavesOutTotals() {
    assertSame(book().set(F, "D1", "Today").set(F, "D2", "=NPV(0.05,B2:C2)"));
    assertSame(
        book()
            .append(E, "Total|2.5|4.5|4.5|11.5")
            .set(E, "E1", "Total")
            .set(E, "E2", "1")
            .set(E, "E3", "3")
            .set(E, "E4", "7.5")
            .append("Resources", "Total|20650.5"));
    assertSame(
        book()
            .append(D, "Total|2|1|1")
            .append(A1, "Sum|1|1")
            .set(A1, "D1", "Total")
            .set(A1, "D2", "1")
            .set(A1, "D3", "1"));
    assertSame(
        book()
            .append(
                E,
                "Cost|=SUMPRODUCT(B2:B4,Resources!B2:B4)→19925.5\n|=SUM(B2:B4)→2.5\nTotal"
                    + " spent|=B5*2→5"));
    assertSame(book().insert(E, 4, "Subtotal|1|2.5|0.5").insert(F, 2, "Total|900|900"));
  }

  @Test
  void neverDropsFiguresAsATotalInSilence() {
    assertSameButWarns(book().append(E, "Total|7|1"), E + "!A5", "left out");
    assertError(book().append(E, "Total care|7|1"), E + "!A5", "not on the Resources sheet");
    assertError(book().append(D, "Total|X"), D + "!A5", "not on the Subplans sheet");
  }

  @Test
  void refusesALineThatCouldBeAnItemOrATotal() {
    TestBook book =
        book().replace("Agency", "Total").set(E, "D2", "1").set(E, "D3", "2.5").set(E, "D4", "3.5");

    assertError(book, E + "!D1", "could be the subplan");
  }

  @Test
  void passesOverFootnotesAndRemarks() {
    assertSame(
        book()
            .append(D, "X = covers\n\nLegend\nChecked by|Ann\nReviewed|46085§id14")
            .append(A1, "\nSource: the 2026 audit")
            .set(E, "E1", "Supplier|Notes")
            .set(E, "E2", "Acme|2|ask Bo")
            .set(A1, "D1", "Why")
            .set(A1, "D2", "the ward is on one site"));
  }

  @Test
  void passesOverColumnsBeforeTheNames() {
    assertSame(
        book()
            .sheet(
                C,
                "Line|Effect|Patient care|Billing\n1|Power loss|0.9\n2|Server room"
                    + " lost|0.6|1\n3|Staff absent|0.85"));
  }

  @Test
  void saysThatAListsColumnIsNotReadInAMatrix() {
    assertSame(book().set(E, "E1", "Unit cost").set(E, "E2", "=Resources!B2→18500.5"));
    assertSameButWarns(
        book().set(E, "E1", "Unit cost").set(E, "E2", "17000"), E + "!E1", "Resources sheet");
  }

  @Test
  void refusesAnUnknownNameOnce() {
    assertError(
        book().set(D, "A3", "Hot sight"),
        D + "!A3",
        "\"Hot sight\" is not on the Subplans sheet. Did you mean \"Hot site\"?");
    assertError(book().set(D, "D1", "Staff absnet"), D + "!D1", "Did you mean \"Staff absent\"");
    assertError(book().append(E, "Tents|1"), E + "!A5", "Add it there");
    assertError(book().set(A2, "B1", "Wards"), A2 + "!B1", "Did you mean \"Ward\"");
    assertError(book().append(F, "Agancy"), F + "!A4", "Did you mean \"Agency\"");
    assertSameButWarns(book().append(E, "Tents|0"), E + "!A5", "empty");
  }

  @Test
  void offersTheFixForAnItemThatWasRenamed() {
    assertError(book().append(E, "Tents|1"), E + "!A5", "If you renamed it");
  }

  @Test
  void passesOverOldNamesInAnOptionalMatrixWithoutFigures() {
    Reading reading = book().sheet(F, "|Year 1\nAgancy\nTents\nGenerator").read();
    assertThat(reading.diagnostics()).isEmpty();
    assertThat(reading.problem()).isEqualTo(problem(book().remove(F)));
    assertError(book().sheet(F, "|Year 1\nAgancy|5"), F + "!A2", "Did you mean \"Agency\"");
  }

  @Test
  void saysWhenItDropsWordsInBrackets() {
    assertSameButWarns(book().set(E, "A2", "Diesel (tanks)"), E + "!A2", "read as \"Diesel\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2027", "Year 0", "Year 201"})
  void yearsCountFromOne(String header) {
    assertError(book().set(F, "B1", header), F + "!B1", "Year 1, Year 2");
  }

  @Test
  void aMatrixWithNamesButNoFiguresIsAsIfAbsent() {
    TestBook synced =
        book()
            .sheet(F, "Subplan|Year 1|Year 2\nGenerator")
            .sheet(A1, "Function \\ Target resource\nBilling")
            .sheet(A2, "|Ward\nStorm");

    assertThat(synced.read().diagnostics()).isEmpty();
    assertThat(problem(synced)).isEqualTo(problem(book().remove(A1, A2, F)));
  }

  @Test
  void refusesFiguresWithNoName() {
    assertError(book().set(E, "C1", ""), E + "!C3", "column C", "no header");
    assertError(book().set(E, "A3", ""), E + "!C3", "row 3", "no name");
    assertError(book().set(E, "G3", "4"), E + "!G3", "no header");
  }

  @Test
  void passesOverHeadersLinkedToBlankRowsOfAList() {
    assertSame(book().set(D, "E1", "=Effects!A5→0|=Effects!A6→0").append(D, "=Subplans!A5→0"));
  }

  @Test
  void refusesANameThatIsThereTwice() {
    assertError(book().append(E, "diesel|2"), E + "!A5", "duplicate", "row 2");
    assertError(book().set(E, "E1", "Agency"), E + "!E1", "duplicate", "column D");
  }

  @Test
  void passesOverARepeatedHeaderButNotADifferentOne() {
    assertSame(book().insert(E, 3, "Resource|Generator|Hot site|Agency"));
    assertError(book().insert(E, 4, "\n|Agency|Hot site|Generator"), E + "!B5", "second header");
  }

  @Test
  void readsAHeaderOfTwoRows() {
    assertSame(
        book()
            .insert(E, 1, "Resource|Generator|Sites")
            .set(E, "A2", "|")
            .merge(E, "A1:A2", "B1:B2", "C1:D1"));
  }

  @Test
  void refusesARowSortedAboveTheHeader() {
    assertError(book().set(E, "A2", "|").insert(E, 1, "Diesel|1"), E + "!A1", "above the header");
  }

  @Test
  void refusesAFigureMergedAcrossCells() {
    assertError(book().merge(E, "B2:C2"), E + "!B2", "merged");
  }

  @Test
  void everySubplanCoversAnEffect() {
    assertError(book().set(D, "B2", ""), D + "!A2", "Generator", "covers no effect");
    assertError(book().set(D, "A2", "|"), "Subplans!A2", "Generator", "covers no effect");
  }

  @Test
  void warnsOfASubplanThatWasNeverCosted() {
    TestBook book = book().append("Subplans", "Tents|0.5").append(D, "Tents|X");

    assertWarning(book, E, "Tents", "costs nothing");
    assertWarning(book.set(E, "E1", "Tents"), E, "Tents", "costs nothing");
    assertThat(book.set(E, "E2", "0").read().diagnostics()).isEmpty();
  }

  @Test
  void givesThePlaceOfEachTableDespiteErrors() {
    Reading reading =
        book()
            .set("Settings", "B2", "")
            .sheet(
                E,
                "Title\n|Subplan|diesel|Total\n|HOT SITE|1|1\n|Tents|2|2\n|Total|3|3\n\n|* a"
                    + " footnote")
            .sheet(D, "Which effects\nType X\n\nSubplan \\ Effect")
            .read();

    assertThat(reading.places().get(InputSheet.RESOURCE_SUBPLAN))
        .isEqualTo(
            new TablePlace(
                E,
                1,
                1,
                true,
                List.of(new Label("Hot site", 2, true), new Label("Tents", 3, false)),
                List.of(new Label("Diesel", 2, true)),
                List.of(4),
                List.of(3),
                6,
                3));
    assertThat(reading.places().get(InputSheet.SUBPLAN_EFFECT))
        .isEqualTo(
            new TablePlace(D, 3, 0, false, List.of(), List.of(), List.of(), List.of(), 3, 0));
    assertThat(reading.places().get(InputSheet.SUBPLANS).rows())
        .extracting(Label::name)
        .containsExactly("Generator", "Hot site", "Agency");
  }
}
