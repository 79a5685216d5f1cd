package org.drplanner.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.workbook.read.Clinic.D;
import static org.drplanner.workbook.read.Clinic.E;
import static org.drplanner.workbook.read.Clinic.assertError;
import static org.drplanner.workbook.read.Clinic.assertSame;
import static org.drplanner.workbook.read.Clinic.book;
import static org.drplanner.workbook.read.Clinic.problem;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormulasTest {

  @Test
  void takesASavedValueAsItIs() {
    assertSame(
        book()
            .set("Resources", "B3", "=[1]Prices!A1→1200")
            .set(E, "A2", "=NOSUCH()→Diesel")
            .set(E, "C2", "=IF(1,\"\")→"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=4800/4",
        "=B4+250",
        "='Our prices'!B2*2",
        "=SUM('Our prices'!B:B)",
        "=VLOOKUP(A3,'Our prices'!A2:B3,2,FALSE)*2",
        "=_xlfn.XLOOKUP(A3,'Our prices'!A2:A3,'Our prices'!B2:B3)*2",
        "=Rate*2",
        "=Local",
        "=SUM(Prices[Unit price])",
        "=IFERROR(1/0,1200)",
        "='Our prices'!C2+1",
        "<f>4800/4</f><v></v>",
        "<f t='array' ref='B3'>SUM('Our prices'!B2:B3*1)</f>"
      })
  void computesAFormulaThatHasNoSavedValue(String formula) {
    assertSame(
        book()
            .set("Resources", "B3", formula)
            .sheet("Our prices", "Item|Unit price\nSite week|=300*2|=NOSUCH()→1199\nOther|600")
            .table(
                "Our prices",
                "displayName='Prices' ref='A1:B3'",
                "<tableColumns><tableColumn name='Item'/><tableColumn name='Unit"
                    + " price'/></tableColumns>")
            .editXml(
                "workbook",
                xml ->
                    xml.replace(
                        "</sheets>",
                        "</sheets><definedNames><definedName"
                            + " name='Local'>1</definedName><definedName name='Local'"
                            + " localSheetId='5'>1200</definedName><definedName name='Rate'>'Our"
                            + " prices'!$B$2</definedName></definedNames>")));
  }

  @Test
  void computesNamesMarksAndEmptyText() {
    assertSame(
        book()
            .set(D, "B1", "=Effects!A2")
            .set(D, "B2", "=1<2|=IF(B2,\"\",\"X\")")
            .set(D, "E1", "=Effects!A9"));
  }

  @Test
  void shiftsASharedFormulaForEachCell() {
    assertSame(
        book()
            .sheet("Sums", "2\n3|4|8")
            .set(
                E,
                "B4",
                "<f t='shared' si='0' ref='B4:D4'>Sums!A2/Sums!$A$1+SUM(Sums!A3:A4)</f>|<f"
                    + " t='shared' si='0'/>|<f t='shared' si='0'/>"));
  }

  @Test
  void computesTheZerosThatALibrarySavesInPlaceOfValues() {
    TestBook book = book().set(E, "B2", "=2/2→0");

    assertThat(problem(book).subplans().get(0).uses().has(0)).isFalse();
    assertSame(
        book.editXml(
            "workbook",
            xml ->
                xml.replace("</sheets>", "</sheets><calcPr calcId='124519' fullCalcOnLoad='1'/>")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=[1]Resources!B4",
        "='[1]Resources'!B4",
        "=IFERROR([1]Resources!B4,0)",
        "=IFERROR([1]!Rate,0)",
        "=IFERROR(INDIRECT(\"[other.xlsx]Resources!B4\"),0)",
        "=IFERROR(MyMacro(),0)",
        "=WEBSERVICE(A1)",
        "=B3+1",
        "=1+",
        "=Gone!A1"
      })
  void asksForExcelWhenAFormulaCannotBeComputed(String formula) {
    assertError(
        book().set("Resources", "B3", formula), "Resources!B3", "no saved value", "Excel and save");
  }

  @Test
  void reportsTheErrorThatAFormulaComesTo() {
    assertError(book().set("Resources", "B3", "=1/0"), "Resources!B3", "#DIV/0!");
  }

  @Test
  void asksForExcelAtEachCellThatAFormulaWouldFill() {
    assertError(
        book()
            .sheet("Sums", "<f t='array' ref='A1:B1'>{1,1200}</f>")
            .set("Resources", "B3", "=Sums!B1"),
        "Resources!B3",
        "no saved value");
  }

  @Test
  void leavesTheFileAsItWas(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("clinic.xlsx");
    book().set("Resources", "B3", "=4800/4").write(file);
    byte[] before = Files.readAllBytes(file);

    assertSame(TestBook.read(file));
    assertThat(file).hasBinaryContent(before);
  }
}
