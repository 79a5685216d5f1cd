package org.drplanner.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.workbook.read.Clinic.D;
import static org.drplanner.workbook.read.Clinic.E;
import static org.drplanner.workbook.read.Clinic.assertError;
import static org.drplanner.workbook.read.Clinic.assertSame;
import static org.drplanner.workbook.read.Clinic.assertSameButWarns;
import static org.drplanner.workbook.read.Clinic.book;
import static org.drplanner.workbook.read.Clinic.problem;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells in which the planner sees something other than they hold. */
class DoubtfulCellsTest {
  private static final String RAISED = "<rPr><vertAlign val='superscript'/></rPr>";
  private static final String STRUCK = "<rPr><strike/></rPr>";
  private static final String TICKED = "<x:Checked>1</x:Checked>";

  /** Over Effects!B3, which is empty. */
  private static final String OVER_B3 = "1, 2, 2, 0, 2, 30, 3, 0";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<r><t>1200</t></r><r>" + RAISED + "<t>1</t></r>",
        "<r><t>10</t></r><r>" + RAISED + "<t>3</t></r>",
        "<r>" + STRUCK + "<t>9</t></r><r><rPr/><t>1200</t></r>",
        "<r>" + STRUCK + "<t>$9</t></r><r><t> 200</t></r>",
        "<t>1200¹</t>"
      })
  void refusesANumberWhoseDigitsAreNotAllItsOwn(String runs) {
    String digits = "raised, lowered or struck";
    assertError(book().set("Resources", "B3", "<is>" + runs + "</is>"), "Resources!B3", digits);
    assertError(
        book()
            .set("Resources", "B3", "Cost")
            .editXml("sharedStrings", xml -> xml.replace("<t xml:space='preserve'>Cost</t>", runs)),
        "Resources!B3",
        digits);
  }

  @Test
  void aRunWithNoFontOfItsOwnHasTheCells() {
    String runs = "<is><r><t>1</t></r><r><rPr><b/></rPr><t>200</t></r></is>";

    assertSame(book().set("Resources", "B3", runs));
    assertError(book().set("Resources", "B3", runs + "§struck"), "Resources!B3", "struck");
  }

  @Test
  void aNameMayHaveRaisedDigits() {
    assertThat(problem(book().replace("Hot site", "Site 1²")).subplans().get(1).name())
        .isEqualTo("Site 1²");
  }

  @Test
  void warnsOnceOfTheStruckCellsOfASheet() {
    assertSameButWarns(book().set(D, "B3", "X§struck|X§struck"), D + "!B3", "struck", "B3, C3");
    assertSameButWarns(book().set(D, "C1", "Server room lost§struck"), D + "!C1", "struck");
    assertSameButWarns(book().set("Settings", "B2", "41250.5§struck"), "Settings!B2", "struck");
    assertSameButWarns(
        book().set("Subplans", "C2", "<is><r>" + STRUCK + "<t>Require</t></r></is>"),
        "Subplans!C2",
        "struck");
  }

  @Test
  void whatIsNotReadMayBeStruckOrTicked() {
    TestBook book =
        book().set("Effects", "C1", "Notes").set("Effects", "C2", "Ask Facilities§struck");

    assertSame(withBox(book, "Checkbox", "2, 2, 2, 0, 3, 0, 3, 0", TICKED));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Checkbox | " + OVER_B3 + " | " + TICKED,
        "Radio    | " + OVER_B3 + " | <x:Checked/>",
        "Checkbox | 0, 60, 1, 16, 2, 0, 3, 1 | " + TICKED,
        "Checkbox | " + OVER_B3 + " | " + TICKED + "<x:FmlaLink>$Z$1</x:FmlaLink>"
      })
  void refusesATickThatIsInNoCell(String kind, String anchor, String state) {
    assertError(withBox(book(), kind, anchor, state), "Effects!B3", "check box", "Link");
  }

  @Test
  void aBoxIsAtFaultOnlyWhereItMayContradictItsCell() {
    String overB2 = "1, 2, 1, 0, 2, 0, 2, 0";

    assertSame(withBox(book(), "Checkbox", OVER_B3, ""));
    assertSame(withBox(book(), "Checkbox", overB2, TICKED + "<x:FmlaLink>$B$2</x:FmlaLink>"));
    assertSameButWarns(withBox(book(), "Checkbox", overB2, TICKED), "Effects!B2", "check box");
    assertSameButWarns(withBox(book(), "Checkbox", overB2, ""), "Effects!B2", "check box");
  }

  @Test
  void refusesAnActiveXBoxWhoseTickCannotBeSeen() {
    String shape = "<v:shape id='CheckBox1'><x:Anchor>" + OVER_B3 + "</x:Anchor></v:shape>";

    assertError(book().attach("Effects", "vmlDrawing", shape), "Effects!B3", "check box");
  }

  private static TestBook withBox(TestBook book, String kind, String anchor, String state) {
    String shape =
        "<v:shape><br><x:ClientData ObjectType='%s'><x:Anchor>%n %s</x:Anchor>%s</x:ClientData></v:shape>";
    return book.attach("Effects", "vmlDrawing", shape.formatted(kind, anchor, state));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fullCalcOnLoad='1'", "calcCompleted='false'"})
  void computesWhatTheWorkbookMarksAsOutOfDateAndSaysWhereThatDiffers(String mark) {
    assertSame(
        marked(mark).sheet("Sums", "600|=A1*2→1200").set("Resources", "B3", "=Sums!B1→1200"));
    assertSameButWarns(
        marked(mark).sheet("Sums", "600|=A1*2→900").set("Resources", "B3", "=Sums!B1→900"),
        "Resources!B3",
        "worked out here");
    assertSameButWarns(
        marked(mark).sheet("Sums", "600|=A1*2→900").set("Resources", "B3", "=Sums!B1"),
        "Resources!B3",
        "worked out here");
    assertSameButWarns(
        marked(mark).set("Settings", "B2", "=41250+0.5→9"), "Settings!B2", "worked out here");
    assertSameButWarns(marked(mark).set(D, "B2", "=IF(1,\"X\")→-"), D + "!B2", "worked out here");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "INDEX(Sums!B1:B3,MATCH(\"b\",Sums!A1:A3,))",
        "VLOOKUP(\"b\",Sums!A1:B3,2,)",
        "-_xlfn.CEILING.MATH(-1150,100,1)",
        "-_xlfn.FLOOR.MATH(-1250,100,1)",
        "SUBTOTAL(9,Sums!B1,Sums!C1)",
        "IFERROR(SUM(Prices[#Totals]),1200)",
        "SUMIF(Sums!D1:D3,\"é*\",Sums!B1:B3)"
      })
  void keepsExcelsValueOfAFormulaThatPoiComputesOtherwise(String formula) {
    assertSameButWarns(
        marked("fullCalcOnLoad='1'")
            .sheet("Sums", "b|1200|=SUBTOTAL(9,B2:B3)→3|Été\na|1\nb|2")
            .table(
                "Sums",
                "displayName='Prices' ref='A1:B3'",
                "<tableColumns><tableColumn name='b'/><tableColumn name='c'/></tableColumns>")
            .set("Resources", "B3", "=" + formula + "→1200"),
        "Resources!B3",
        "are used, but may be out of date");
  }

  @ParameterizedTest
  @ValueSource(strings = {"calcMode='manual'", "calcMode='manual' calcOnSave='0'"})
  void saysSoWhereExcelWillGoOnShowingTheOldValue(String mark) {
    assertSame(marked(mark).set("Resources", "B3", "=600*2→1200"));
    assertSameButWarns(marked(mark).set("Resources", "B3", "=600*2→900"), "Resources!B3", "F9");
  }

  @Test
  void computesWhatASheetMarksAsOutOfDate() {
    assertSameButWarns(
        book()
            .set("Resources", "B3", "=600*2→900")
            .editXml(
                "Resources",
                xml ->
                    xml.replace("</sheetData>", "</sheetData><sheetCalcPr fullCalcOnLoad='1'/>")),
        "Resources!B3",
        "worked out here");
  }

  @Test
  void takesTheSavedValueOfAFormulaThatExcelAlwaysComputesAgain() {
    assertSame(book().set("Resources", "B3", "<f ca='1'>450*2</f><v>1200</v>"));
  }

  @Test
  void keepsAnOutOfDateValueThatItCannotComputeAndWarnsWhereThatIsUsed() {
    String stale = "calcCompleted='0'";

    assertSameButWarns(
        marked(stale).set("Resources", "B3", "=NOSUCH()→1200"), "Resources!B3", "out of date");
    assertSameButWarns(
        marked(stale).sheet("Sums", "=NOSUCH()→600").set("Resources", "B3", "=Sums!A1*2"),
        "Resources!B3",
        "out of date");
    assertSameButWarns(
        marked(stale).set("Resources", "B3", "=B3*2→1200"), "Resources!B3", "out of date");
    assertSameButWarns(
        marked(stale)
            .sheet("Sums", "<f t='array' ref='A1:B1'>{1,1200}</f><v>1</v>|1200")
            .set("Resources", "B3", "=Sums!B1"),
        "Resources!B3",
        "out of date");
    assertSame(marked("calcMode='manual'").set("Resources", "B3", "=NOSUCH()→1200"));
  }

  @Test
  void neverKeepsTheZeroThatALibrarySavesForEveryFormula() {
    assertError(
        marked("calcId='999999' fullCalcOnLoad='1'").set("Resources", "B3", "=NOSUCH()→0"),
        "Resources!B3",
        "no saved value");
  }

  @Test
  void computesNothingWhereExcelRoundsToWhatIsShown() {
    assertError(
        marked("fullPrecision='0'").set("Resources", "B3", "=600*2"), "Resources!B3", "no saved");
  }

  private static TestBook marked(String attributes) {
    return book()
        .editXml(
            "workbook", xml -> xml.replace("</sheets>", "</sheets><calcPr " + attributes + "/>"));
  }

  @Test
  void saysSoWhereAComputedValueEmptiesACellOrRenamesAColumn() {
    String stale = "fullCalcOnLoad='1'";

    assertSameButWarns(
        marked(stale).set("Subplans", "C3", "=IF(1,\"\")→Forbid"),
        "Subplans!C3",
        "worked out here");
    assertSameButWarns(marked(stale).set(E, "C2", "=IF(1,\"\")→4"), E + "!C2", "worked out here");
    assertSameButWarns(
        marked(stale).set("Disasters", "C1", "=\"Owner\"→Likelihood"),
        "Disasters!C1",
        "worked out here");
  }

  @Test
  void aSavedValueThatIsShownAsADateIsTheSameValue() {
    assertSame(
        marked("fullCalcOnLoad='1'")
            .set("Effects", "C1", "Notes")
            .set("Effects", "C2", "=46000+1→46001§yyyy-mm-dd"));
  }
}
