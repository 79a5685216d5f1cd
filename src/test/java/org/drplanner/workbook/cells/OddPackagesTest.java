package org.drplanner.workbook.cells;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.file.Packages;
import org.drplanner.workbook.file.PasswordSource;
import org.drplanner.workbook.file.SourceFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Packages that Excel opens, and that POI would refuse or that would fill the heap. */
class OddPackagesTest {
  private static final String STRINGS = "xl/sharedStrings.xml";

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeWorkbook() throws IOException {
    XSSFWorkbook book = new XSSFWorkbook();
    Row row = book.createSheet("Costs").createRow(0);
    row.createCell(0).setCellValue("Share");
    row.createCell(1).setCellValue(0.5);
    row.getCell(1).setCellStyle(book.createCellStyle());
    row.getCell(1).getCellStyle().setDataFormat(book.createDataFormat().getFormat("0%"));
    book.createSheet("Notes").createRow(5).createCell(0).setCellValue("Mine");
    file = Workbooks.save(book, folder.resolve("odd.xlsx"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          xl/styles.xml       | </styleSheet>   | <colors><indexedColors><rgbColor rgb='x'/></indexedColors></colors>$0
          xl/styles.xml       | <cellXfs[^>]*><xf[^>]*> | <cellXfs><xf/>
          xl/styles.xml       | <fonts.*</fonts> | <fonts/>
          xl/styles.xml       | (<cellXfs[^>]*>)(<xf[^>]*>) | $1<AlternateContent><Choice/><Fallback>$2</Fallback></AlternateContent>
          xl/sharedStrings.xml | uniqueCount="2" | uniqueCount=""
          docProps/core.xml   | <dc:creator>    | <dc:creator xml:lang='en'>
          docProps/core.xml   | W3CDTF">[^<]*   | W3CDTF">yesterday
          [Content_Types].xml | <Override[^>]*sharedStrings[^>]*> | ''
          [Content_Types].xml | </Types>        | <Override PartName='/my file.png' ContentType='png'/>$0
          """)
  void aSlipThatDoesNotTouchTheCellsIsOverlooked(String part, String pattern, String replacement)
      throws IOException {
    Packages.replace(file, part, pattern, replacement);

    assertRead();
  }

  @Test
  void strayFilesAreOverlookedHoweverMany() throws IOException {
    Map<String, byte[]> parts = Packages.parts(file);
    IntStream.range(0, 1100).forEach(i -> parts.put("__MACOSX/.DS_Store" + i, new byte[1]));
    Packages.zip(file, parts);

    assertRead();
  }

  @Test
  void partsNamedWithBackslashesAreReadAndGetTheirProperNames() throws IOException {
    Map<String, byte[]> parts = Packages.parts(file);
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file)) {
      for (String part : parts.keySet()) {
        zip.putArchiveEntry(new UnixEntry(part.replace('/', '\\')));
        zip.write(parts.get(part));
        zip.closeArchiveEntry();
      }
    }

    assertRead();
    try (SourceFile source = SourceFile.open(file, PasswordSource.NONE)) {
      assertThat(source.parts().names()).containsExactlyElementsOf(parts.keySet());
    }
  }

  /** The zip library mends the backslashes of any other kind of entry by itself. */
  private static final class UnixEntry extends ZipArchiveEntry {
    UnixEntry(String name) {
      super(name);
      setPlatform(PLATFORM_UNIX);
      setName(name);
    }
  }

  @Test
  void aCellLongerThanExcelAllowsIsRefusedByNameOnlyWhereItIsRead() throws IOException {
    String endless = "x".repeat(300_000);
    Packages.replace(file, STRINGS, "Mine", endless);
    assertRead();

    Packages.replace(file, STRINGS, "Share", endless);
    assertThatThrownBy(this::assertRead).hasMessageContainingAll("Costs!A1", "32,767 characters");

    Packages.replace(
        file, Packages.FIRST_SHEET, "t=\"s\"[^>]*><v>0</v>", "t='str'><v>" + endless + "</v>");
    assertThatThrownBy(this::assertRead).hasMessageContainingAll("Costs!A1", "32,767 characters");
  }

  @Test
  void aPeekGivesTheFirstRowsOfTheSheetsThatCanBeRead() throws IOException {
    Packages.put(file, Packages.FIRST_SHEET, "not XML".getBytes(UTF_8));

    try (SourceFile source = SourceFile.open(file, PasswordSource.NONE)) {
      assertThat(SheetLoader.peek(source, source.sheets(), 6))
          .singleElement()
          .satisfies(notes -> assertThat(notes.cell(5, 0).text()).isEqualTo("Mine"));
      assertThat(SheetLoader.peek(source, source.sheets(), 5).get(0).filledRows()).isEmpty();
    }
  }

  private void assertRead() throws IOException {
    try (SourceFile source = SourceFile.open(file, PasswordSource.NONE)) {
      List<Cell> row = SheetLoader.load(source, source.sheets().subList(0, 1), 10).get(0).row(0);
      assertThat(row.get(0).text()).isEqualTo("Share");
      assertThat(row.get(1).style().percent()).isTrue();
    }
  }
}
