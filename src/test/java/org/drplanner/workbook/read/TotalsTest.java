package org.drplanner.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.workbook.read.Clinic.A1;
import static org.drplanner.workbook.read.Clinic.A2;
import static org.drplanner.workbook.read.Clinic.B;
import static org.drplanner.workbook.read.Clinic.D;
import static org.drplanner.workbook.read.Clinic.E;
import static org.drplanner.workbook.read.Clinic.F;
import static org.drplanner.workbook.read.Clinic.assertError;
import static org.drplanner.workbook.read.Clinic.assertSame;
import static org.drplanner.workbook.read.Clinic.assertSameButWarns;
import static org.drplanner.workbook.read.Clinic.book;
import static org.drplanner.workbook.read.Clinic.problem;
import static org.drplanner.workbook.read.Clinic.quietProblem;

import org.drplanner.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows and columns that sum up the others, under any label, and those that only look so. */
class TotalsTest {
  private static final String SUMS = "=SUM(B2:B4)→2.5|=SUM(C2:C4)→4.5|=SUM(D2:D4)→4.5";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=SUM(B2:B4)→20650.5",
        "=B2+B3+B4→20650.5",
        "=SUM(Resources!$B$2:$B$4)→20650.5",
        "20650.5"
      })
  void leavesOutASumUnderAnyLabel(String cost) {
    assertSame(
        book().append("Resources", "All resources|" + cost).append(E, "All resources|" + SUMS));
    assertSame(
        book().append("Resources", "Everything|" + cost).append(E, "Everything|2.5|4.5|4.5"));
  }

  @Test
  void leavesOutASumAtTheTopOrInTheMiddle() {
    assertSame(book().insert("Resources", 2, "Shopping list|=SUM(B3:B5)→20650.5"));
    assertSame(book().insert("Resources", 4, "Hardware|=SUM(B2:B3)→19700.5"));
    assertSame(book().insert("Resources", 2, "Overall|20650.5"));
    assertSame(book().append("Resources", "Whole ones|=SUMIF(C2:C4,\"Yes\",B2:B4)→18500.5"));
    assertSame(
        book()
            .set("Subplans", "F1", "Quote (not used)")
            .set("Subplans", "F2", "5")
            .append("Subplans", "Programme|||||=SUM(F2:F4)→5"));
  }

  @Test
  void leavesOutAColumnThatCountsTheOthers() {
    assertSame(
        book()
            .append("Effects", "Any effect")
            .set(D, "E1", "Any effect")
            .set(D, "E2", "=COUNTA(B2:D2)→1")
            .set(D, "E3", "=COUNTA(B3:D3)→2")
            .set(D, "E4", "=COUNTA(B4:D4)→1"));
  }

  @Test
  void warnsWhereOnlyTypedFiguresShowATotal() {
    assertSameButWarns(book().append("Resources", "Kit|20650.5"), "Resources!A5", "left out");
    assertSameButWarns(book().append(E, "Kit|2.5|4.5|4.5"), E + "!A5", "left out");
  }

  @Test
  void anItemMayHappenToEqualTheOthers() {
    assertThat(
            quietProblem(
                    book().append("Resources", "Bundle|=SUM(B2:B4)→20650.5").append(E, "Bundle||1"))
                .resources())
        .hasSize(4);
    assertThat(
            quietProblem(book().append("Resources", "Overhead|75").append(E, "Overhead|" + SUMS))
                .resources())
        .hasSize(4);
  }

  @Test
  void aRowOfSumsOverOtherCellsIsAnItem() {
    String row = "Staff time|=SUM(H1:H2)→3|=SUM(I1:I2)→4";
    assertError(book().append(E, row), E + "!A5", "Staff time", "Resources sheet");
    assertThat(
            quietProblem(book().append(E, row).append("Resources", "Staff time|=SUM(K1:K3)→80"))
                .resources())
        .hasSize(4);
  }

  @Test
  void aMatrixMayLookUpItsFiguresByItsOwnLabels() {
    TestBook book = book().sheet("Disasters", "Disaster\nStorm\nFire").remove(A2, A1);
    Problem typed = problem(book);

    book.set(
        B,
        "B3",
        "=SUMIFS($J$2:$J$9,$H$2:$H$9,$A3,$I$2:$I$9,B$1)→0.3|=SUMIFS($J$2:$J$9,$H$2:$H$9,$A3,$I$2:$I$9,C$1)→0.6");

    assertThat(quietProblem(book)).isEqualTo(typed);
  }

  @Test
  void leavesOutTheTotalsRowOfATableInAnyLanguage() {
    String columns =
        "<tableColumns count='2'><tableColumn id='1' name='a'/><tableColumn id='2' name='b'/></tableColumns>";
    String table = "id='1' name='T' displayName='T' totalsRowCount='1' ref=";
    assertSame(book().append("Effects", "Összeg|3").table("Effects", table + "'A1:B5'", columns));
    assertSame(book().append(F, "Sonuç|2").table(F, table + "'A1:B4'", columns));
    assertSame(book().table("Effects", table + "'F1:G3'", columns));
  }
}
