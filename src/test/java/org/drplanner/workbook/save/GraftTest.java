package org.drplanner.workbook.save;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.workbook.file.Packages.FIRST_SHEET;
import static org.drplanner.workbook.file.Packages.WORKBOOK;
import static org.drplanner.workbook.save.Runs.PLAN;
import static org.drplanner.workbook.save.Runs.PROBLEMS;
import static org.drplanner.workbook.save.Runs.SUMMARY;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.OfficeTools;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.file.FileKind;
import org.drplanner.workbook.file.Packages;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.file.Xml;
import org.drplanner.workbook.style.Book;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a save does to the parts of the user's package. */
class GraftTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void createWorkbook() throws IOException {
    file = Packages.plain(folder.resolve("plan.xlsx"));
  }

  @Test
  void changesOnlyThePartsThatListSheetsAndStyles() throws IOException {
    addTheirFeatures();
    Packages.withMacros(file);
    Packages.attach(
        file,
        "slicerCache1.xml",
        "http://schemas.microsoft.com/office/2007/relationships/slicerCache",
        "application/vnd.ms-excel.slicerCache+xml",
        "<slicerCacheDefinition/>".getBytes(UTF_8));
    String extensions = "<extLst><ext uri=\"{slicers}\"/></extLst>";
    Packages.replace(file, WORKBOOK, "</workbook>", extensions + "$0");
    Map<String, byte[]> before = Packages.parts(file);
    Runs.plan(file, 1);
    Runs.fail(file);
    Runs.plan(file, 2);
    Map<String, byte[]> after = Packages.parts(file);
    assertThat(new String(after.get(FIRST_SHEET), UTF_8))
        .isEqualTo(
            new String(before.remove(FIRST_SHEET), UTF_8).replace(" tabSelected=\"true\"", ""));
    List.of(WORKBOOK, "xl/_rels/workbook.xml.rels", "[Content_Types].xml", "xl/styles.xml")
        .forEach(before::remove);
    assertThat(before)
        .containsKeys("xl/vbaProject.bin", "xl/charts/chart1.xml", "xl/comments2.xml");
    assertThat(after).containsAllEntriesOf(before).containsKey("xl/pivotTables/pivotTable1.xml");
    assertThat(Packages.text(file, WORKBOOK))
        .containsSubsequence("</definedNames>", "<pivotCaches>", extensions);
    try (SourceFile source = Runs.open(file)) {
      assertThat(source.kind()).isEqualTo(FileKind.XLSM);
    }
  }

  @Test
  void bringsStylesChartsAndPrintTitlesAlong() throws IOException {
    addTheirFeatures();
    Runs.plan(file, 7);
    try (XSSFWorkbook book = Workbooks.load(file)) {
      XSSFSheet plan = book.getSheet(PLAN);
      XSSFCellStyle style = plan.getRow(1).getCell(1).getCellStyle();
      assertThat(style.getDataFormatString()).isEqualTo(Runs.MONEY);
      assertThat(style.getFillForegroundColorColor().getARGBHex()).isEqualTo("FF0F766E");
      assertThat(plan.getRow(0).getCell(0).getCellStyle().getFont().getBold()).isTrue();
      assertThat(plan.getRepeatingRows().formatAsString()).isEqualTo("1:1");
      assertThat(plan.getDrawingPatriarch().getCharts().get(0).getCTChart().xmlText())
          .contains("'Result Plan'!$B$2");
      assertThat(book.getSheet("Notes").getRow(1).getCell(1).getCellStyle().getDataFormatString())
          .isEqualTo("0.000");
    }
  }

  @Test
  void opensOnTheFirstResultWithNoOtherTabSelected() throws IOException {
    Runs.plan(file, 1);
    Workbooks.change(file, book -> book.forEach(sheet -> sheet.setSelected(true)));
    Runs.fail(file);
    assertOpensOn(PROBLEMS);
    Workbooks.change(file, book -> book.setSheetHidden(book.getSheetIndex(SUMMARY), true));
    Runs.plan(file, 2);
    assertOpensOn(SUMMARY);
  }

  @Test
  void nothingPilesUp() throws IOException {
    addTheirFeatures();
    Runs.plan(file, 1);
    Runs.fail(file);
    Runs.plan(file, 1);
    Map<String, byte[]> earlier = Packages.parts(file);
    Runs.fail(file);
    Runs.plan(file, 1);
    Runs.plan(file, 1);
    Map<String, byte[]> later = Packages.parts(file);
    assertThat(later)
        .hasSameSizeAs(earlier)
        .containsEntry("xl/styles.xml", earlier.get("xl/styles.xml"));
    assertThat(later.get(WORKBOOK)).hasSameSizeAs(earlier.get(WORKBOOK));
    assertThat(later.get("[Content_Types].xml")).hasSameSizeAs(earlier.get("[Content_Types].xml"));
    assertThat(Packages.filesIn(folder)).containsExactly("plan.xlsx");
  }

  @Test
  @FullRun
  void staysValidThroughPlansAndFailures() throws IOException {
    Runs.plan(file, 1, SUMMARY, PLAN, "Result Years");
    Workbooks.change(file, book -> book.getSheet(PLAN).protectSheet("x"));
    Runs.fail(file);
    Runs.plan(file, 2);
    Runs.fail(file);
    OfficeTools.assertValid(file);
  }

  @Test
  void keepsTextThatLooksLikeMarkup() throws IOException {
    String text = "=<c r=\"A1\" s=\"1\" t=\"s\">$1\\ a_x0041_b <<<<<<&&&&&& 😀 ]]>";
    try (SourceFile source = Runs.open(file)) {
      ResultSaver saver = ResultSaver.of(source, Optional.empty());
      Book scratch = new Book();
      Runs.addSheet(scratch, SUMMARY, text, 1);
      saver.savePlan(Runs.bytes(scratch), "", true);
    }
    assertThat(Runs.title(file, SUMMARY)).isEqualTo(text);
  }

  @Test
  void movesConditionalFormatsPastTheUsersOwn() throws IOException {
    Workbooks.change(file, book -> highlight(book.getSheetAt(0), 10));
    try (SourceFile source = Runs.open(file)) {
      ResultSaver saver = ResultSaver.of(source, Optional.empty());
      Book scratch = Runs.scratch(saver, 1, SUMMARY);
      highlight(scratch.workbook().getSheetAt(0), 12);
      saver.savePlan(Runs.bytes(scratch), "", true);
    }
    try (XSSFWorkbook book = Workbooks.load(file)) {
      assertThat(List.of("Inputs", SUMMARY))
          .map(name -> book.getSheet(name).getSheetConditionalFormatting())
          .map(formats -> formats.getConditionalFormattingAt(0).getRule(0).getPatternFormatting())
          .map(pattern -> (int) pattern.getFillBackgroundColor())
          .containsExactly(10, 12);
    }
  }

  @Test
  @FullRun
  void graftsIntoABarePackageWithPrefixesAndNoStyles() throws IOException {
    Map<String, byte[]> parts = Packages.parts(file);
    parts.remove("xl/styles.xml");
    parts.put(
        WORKBOOK,
        """
        <x:workbook xmlns:x="%s"><x:sheets>
        <x:sheet xmlns:q="%s" name="Inputs" sheetId="7" q:id="rId3"/></x:sheets></x:workbook>"""
            .formatted(Xml.MAIN, Xml.RELATIONSHIPS)
            .getBytes(UTF_8));
    String sheet =
        """
        <?xml version="1.0" encoding="UTF-16"?><x:worksheet xmlns:x="%s"><x:sheetViews>
        <x:sheetView tabSelected='1' workbookViewId="0"/></x:sheetViews><x:sheetData/></x:worksheet>"""
            .formatted(Xml.MAIN);
    parts.put(FIRST_SHEET, sheet.getBytes(UTF_16));
    Packages.zip(file, parts);
    Packages.replace(file, "xl/_rels/workbook.xml.rels", "<[^<]*styles.xml[^>]*>", "");
    Packages.replace(file, "[Content_Types].xml", "<[^<]*styles.xml[^>]*>", "");
    Runs.plan(file, 1);
    Runs.plan(file, 2);
    assertThat(Runs.value(file, PLAN)).isEqualTo(2);
    assertOpensOn(SUMMARY);
    OfficeTools.assertValid(file);
  }

  @Test
  void widensColumnsInAWorkbookWithASmallFont() throws IOException {
    Workbooks.change(file, book -> book.getFontAt(0).setFontHeight(8.0));
    Runs.plan(file, 1);
    try (XSSFWorkbook book = Workbooks.load(file)) {
      assertThat(book.getSheet(PLAN).getColumnWidth(1)).isEqualTo(25 * 256);
    }
  }

  @Test
  void dropsTheCalculationChainWhichLacksTheSummarysFormulas() throws IOException {
    Packages.attach(
        file,
        "calcChain.xml",
        Xml.RELATIONSHIPS + "/calcChain",
        "application/vnd.openxmlformats-officedocument.spreadsheetml.calcChain+xml",
        ("<calcChain xmlns=\"" + Xml.MAIN + "\"><c r=\"A1\" i=\"1\"/></calcChain>")
            .getBytes(UTF_8));
    assertThat(Packages.parts(file)).containsKey("xl/calcChain.xml");
    Runs.plan(file, 1);
    Packages.parts(file)
        .forEach(
            (name, bytes) ->
                assertThat(name + new String(bytes, UTF_8)).doesNotContain("calcChain"));
  }

  private void assertOpensOn(String name) throws IOException {
    try (XSSFWorkbook book = Workbooks.load(file)) {
      assertThat(book.getSheetName(book.getActiveSheetIndex())).isEqualTo(name);
      assertThat(book.isSheetHidden(book.getActiveSheetIndex())).isFalse();
      assertThat(book).filteredOn(Sheet::isSelected).map(Sheet::getSheetName).containsExactly(name);
    }
  }

  private static void highlight(XSSFSheet sheet, int colour) {
    var formats = sheet.getSheetConditionalFormatting();
    var rule = formats.createConditionalFormattingRule("TRUE");
    rule.createPatternFormatting().setFillBackgroundColor((short) colour);
    formats.addConditionalFormatting(new CellRangeAddress[] {CellRangeAddress.valueOf("A1")}, rule);
  }

  private void addTheirFeatures() throws IOException {
    Workbooks.change(
        file,
        book -> {
          XSSFSheet notes = book.getSheet("Notes");
          notes.createRow(1).createCell(0).setCellValue("Total");
          notes.getRow(1).createCell(1).setCellFormula("A1*2");
          XSSFCellStyle style = book.createCellStyle();
          style.setDataFormat(book.createDataFormat().getFormat("0.000"));
          notes.getRow(1).getCell(1).setCellStyle(style);
          Runs.addChart(notes);
          XSSFClientAnchor anchor = new XSSFClientAnchor(0, 0, 0, 0, 3, 3, 5, 5);
          notes.createDrawingPatriarch().createCellComment(anchor).setString("Ask Finance");
          int picture = book.addPicture(new byte[] {9, 8, 7}, XSSFWorkbook.PICTURE_TYPE_PNG);
          notes.createDrawingPatriarch().createPicture(anchor, picture);
          XSSFSheet data = book.createSheet("Data");
          data.createRow(0).createCell(0).setCellValue("Site");
          data.createRow(1).createCell(0).setCellValue("North");
          AreaReference sites = book.getCreationHelper().createAreaReference("A1:A2");
          data.createTable(sites);
          data.createPivotTable(sites, new CellReference("D1")).addRowLabel(0);
          notes.protectSheet("secret");
        });
  }
}
