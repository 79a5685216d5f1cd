package org.drplanner.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.drplanner.workbook.read.Clinic.D;
import static org.drplanner.workbook.read.Clinic.E;
import static org.drplanner.workbook.read.Clinic.assertError;
import static org.drplanner.workbook.read.Clinic.assertRefused;
import static org.drplanner.workbook.read.Clinic.assertSame;
import static org.drplanner.workbook.read.Clinic.book;
import static org.drplanner.workbook.read.Clinic.problem;

import java.io.IOException;
import java.nio.file.Path;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.OfficeTools;
import org.drplanner.workbook.cells.SheetLoader;
import org.drplanner.workbook.cells.TooLargeException;
import org.drplanner.workbook.file.PasswordSource;
import org.drplanner.workbook.file.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredCellsTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<t>Hot site</t>",
        "<r><rPr><b/></rPr><t>Hot</t></r><r><t xml:space='preserve'> site</t></r>",
        "<t>Hot site</t><rPh sb='0' eb='3'><t>ホット</t></rPh><phoneticPr fontId='0'/>",
        "<t>H_x006F_t<![CDATA[ si]]>&#116;e_x000D_</t>"
      })
  void readsTextInlineOrShared(String text) {
    assertSame(book().set("Subplans", "A3", "<is>" + text + "</is>"));
    assertSame(
        book()
            .editXml(
                "sharedStrings", xml -> xml.replace("<t xml:space='preserve'>Hot site</t>", text)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a_x0041_b",
        "=1+1",
        "O'Neil \"vault\" <b>&",
        "二重回線 🔌",
        "Резервный ЦОД",
        "50% (or so)?"
      })
  void keepsAnAwkwardNameAsItIs(String name) {
    assertThat(problem(book().replace("Hot site", "'" + name)).subplans().get(1).name())
        .isEqualTo(name);
  }

  @Test
  void readsRowsAndCellsThatHaveNoAddress() {
    assertSame(book().editXml(E, xml -> xml.replaceAll(" r='\\w+'", "")));
  }

  @Test
  void readsCellsThatAreOutOfOrder() {
    assertSame(
        book()
            .set(E, "B4", "")
            .editXml(
                E,
                xml ->
                    xml.replace(
                        "<row r='3'>",
                        "<row r='3'><c r='D4'><v>4</v></c><c r='B4'><v>1.5</v></c>")));
  }

  @Test
  void readsPrefixedAndIndentedXml() {
    assertSame(
        book()
            .editXml(
                E,
                xml ->
                    xml.replaceAll("<(/?)", "<$1x:")
                        .replace("xmlns=", "xmlns:x=")
                        .replace("><", ">\n  <")));
  }

  @Test
  void ignoresFormattingOutToTheEdge() {
    assertSame(
        book()
            .editXml(
                E,
                xml ->
                    xml.replace(
                        "</sheetData>",
                        "<row r='1048576' hidden='1'><c r='XFD1048576'"
                            + " s='0'/></row></sheetData>")));
  }

  @Test
  void knowsADateInEitherSystemOrAsText() {
    assertError(
        book()
            .set(E, "B2", "1§yyyy")
            .editXml(
                "workbook", xml -> xml.replace("<sheets>", "<workbookPr date1904='1'/><sheets>")),
        E + "!B2",
        "1904-01-02");
    assertError(
        book().editXml(E, xml -> xml.replace("><v>2.5<", " t='d'><v>2026-02-05T00:00:00<")),
        E + "!C3",
        "date (2026-02-05)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"06:00:00", "1899-12-30T06:00:00Z", "PT6H"})
  void readsATimeThatIsStoredAsText(String time) {
    assertSame(
        book()
            .set("Subplans", "D3", "0.25§h:mm")
            .editXml("Subplans", xml -> xml.replace("><v>0.25<", " t='d'><v>" + time + "<")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0 \"days\"",
        "[Red]#,##0.0",
        "0.00E+00",
        "# ?/?",
        "0.0\\h",
        "0.0 USD",
        "_-* #,##0_-;-* #,##0_-;_-* \"-\"_-",
        "@"
      })
  void takesNoOtherFormatForADate(String format) {
    assertSame(book().set(E, "C3", "2.5§" + format));
  }

  @Test
  @FullRun
  void readsTheSameOnceLibreOfficeHasSavedItInTheOldFormat(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("clinic.xlsx");
    book()
        .set("Resources", "B3", "=4800/4")
        .set("Subplans", "B2", "0.97§0%")
        .set(D, "C2", "=\"\"")
        .transpose(E)
        .write(file);

    assertSame(TestBook.read(OfficeTools.convert(file, "xls", folder)));
  }

  @Test
  void refusesASheetThatIsDamaged() {
    assertRefused(book().editXml(E, xml -> xml.substring(0, xml.length() / 2)), "damaged");
    assertRefused(book().editXml(E, xml -> xml.replace("<v>2.5<", "<v>two<")), "damaged");
    assertRefused(book().editXml(E, xml -> xml.replace("r='B2'", "r='ZZZZ2'")), "damaged");
    assertRefused(
        book().editXml("sharedStrings", xml -> xml.replaceAll("<si>.*</si>", "")), "damaged");
  }

  @Test
  void neverParsesThePlannersOwnSheets() {
    assertSame(book().sheet("Notes", "1").editXml("Notes", xml -> "not XML"));
  }

  @Test
  void refusesMoreFilledCellsThanTheLimit(@TempDir Path folder) throws IOException {
    Path path = folder.resolve("six.xlsx");
    new TestBook().sheet("One", "1|2||3").sheet("Two", "a|b\n|c").write(path);

    try (SourceFile file = SourceFile.open(path, PasswordSource.NONE)) {
      assertThat(SheetLoader.load(file, file.sheets(), 6)).hasSize(2);
      assertThatThrownBy(() -> SheetLoader.load(file, file.sheets(), 5))
          .isInstanceOf(TooLargeException.class)
          .hasMessageContaining("5 filled cells");
    }
  }
}
