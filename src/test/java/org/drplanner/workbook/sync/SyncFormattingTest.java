package org.drplanner.workbook.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.workbook.sync.Typist.MATRIX_E;
import static org.drplanner.workbook.sync.Typist.cell;
import static org.drplanner.workbook.sync.Typist.sync;
import static org.drplanner.workbook.sync.Typist.type;
import static org.drplanner.workbook.sync.Typist.typed;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFTableColumn;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.OfficeTools;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.sync.SyncReport.Addition;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** New rows and columns look and behave like their neighbours, and all else stays as it was. */
class SyncFormattingTest {
  private static final String PART = "xl/worksheets/sheet6.xml";

  @TempDir Path folder;
  private Path file;
  private SyncReport report;

  @BeforeEach
  void nameTheFile() {
    file = folder.resolve("plan.xlsx");
  }

  @Test
  @FullRun
  void copiesStylesWidthAndHeight() throws IOException {
    XSSFSheet sheet =
        synced(
            matrix -> {
              format(matrix, "C1", "@");
              format(matrix, "A3", "\"- \"@");
              format(matrix, "C3", "0.00");
              format(matrix, "B3", "0.0");
              matrix.setColumnWidth(2, 5000);
              matrix.getRow(2).setHeightInPoints(33);
              matrix.setColumnHidden(3, true);
              matrix.createRow(3).setZeroHeight(true);
            });

    assertThat(Stream.of("D1", "A4", "B4", "C4", "D3", "D4"))
        .map(address -> cell(sheet, address).getCellStyle().getDataFormatString())
        .containsExactly("@", "\"- \"@", "0.0", "0.00", "0.00", "0.00");
    assertThat(sheet.getColumnWidth(3)).isEqualTo(5000);
    assertThat(sheet.getRow(3).getHeightInPoints()).isEqualTo(33);
    assertThat(sheet.isColumnHidden(3)).isFalse();
    assertThat(sheet.getRow(3).getZeroHeight()).isFalse();
    OfficeTools.assertValid(file);
  }

  @Test
  void letsAHeaderOfAutomaticHeightFitItsNewNames() throws IOException {
    XSSFSheet sheet = synced(matrix -> matrix.getRow(0).getCTRow().setHt(15));
    assertThat(sheet.getRow(0).getCTRow().isSetHt()).isFalse();
  }

  @Test
  void makesAWrappedHeaderTallEnoughForALongName() throws IOException {
    XSSFSheet sheet =
        synced(
            matrix -> {
              matrix.getRow(0).setHeightInPoints(30);
              type(
                  matrix.getWorkbook().getSheet("Subplans"),
                  "A3",
                  "Tall flood barriers round about");
            });
    assertThat(sheet.getRow(0).getHeightInPoints()).isGreaterThanOrEqualTo(4 * 15);
  }

  @Test
  void extendsValidationsConditionalFormatsAndTheFilter() throws IOException {
    XSSFSheet sheet =
        synced(
            matrix -> {
              validate(matrix, "B2:C3");
              var formats = matrix.getSheetConditionalFormatting();
              formats.addConditionalFormatting(
                  new CellRangeAddress[] {CellRangeAddress.valueOf("B2:C3")},
                  formats.createConditionalFormattingRule("B2>2"));
              matrix.setAutoFilter(CellRangeAddress.valueOf("A1:C3"));
            });

    assertThat(validated(sheet)).containsExactly(List.of("B2:D4"));
    assertThat(sheet.getDataValidations().get(0).getPromptBoxText()).isEqualTo("Two\nlines");
    assertThat(
            sheet
                .getSheetConditionalFormatting()
                .getConditionalFormattingAt(0)
                .getFormattingRanges())
        .containsExactly(CellRangeAddress.valueOf("B2:D4"));
    assertThat(sheet.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("A1:D4");
    // LibreOffice takes the filter's range from this name.
    assertThat(sheet.getWorkbook().getName(XSSFName.BUILTIN_FILTER_DB).getRefersToFormula())
        .isEqualTo("'E Resource-Subplan'!$A$1:$D$4");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void stretchesNothingOverANeighbourAndSaysSo(boolean formattedAsTable) throws IOException {
    XSSFSheet sheet =
        synced(
            matrix -> {
              type(matrix, "D1", "Supplier|Phone", "Acme|none", "Apex|none");
              if (formattedAsTable) {
                table(matrix, "D1:E3");
              }
              matrix.setAutoFilter(CellRangeAddress.valueOf("A1:C3"));
            });

    assertThat(cell(sheet, "F1").getStringCellValue()).isEqualTo("Barriers");
    assertThat(sheet.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("A1:C4");
    assertThat(report.lines().get(1)).contains("outside your filter");
  }

  @Test
  void leavesANeighboursFilterAndValidationAsTheyAre() throws IOException {
    XSSFSheet sheet =
        synced(
            matrix -> {
              type(matrix, "E1", "Supplier|Phone", "Acme|none", "Apex|none");
              type(matrix.getWorkbook().getSheet("Subplans"), "A5", "Pumps|0.5|1");
              validate(matrix, "E2:F3");
              matrix.setAutoFilter(CellRangeAddress.valueOf("E1:F3"));
            });

    assertThat(cell(sheet, "G1").getStringCellValue()).isEqualTo("Barriers");
    assertThat(sheet.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("E1:F3");
    assertThat(validated(sheet)).containsExactly(List.of("E2:F3"));
    assertThat(report.lines().get(1)).doesNotContain("filter");
  }

  @Test
  void asksForTheFormulasToBeComputedAgain() throws IOException {
    XSSFSheet sheet = synced(matrix -> {});
    assertThat(sheet.getWorkbook().getCTWorkbook().getCalcPr().getFullCalcOnLoad()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<cols><col min='1' max='3' width='20' customWidth='1'/></cols>"})
  @FullRun
  void takesNoAnchorOfACheckBoxForAColumn(String columnFormats) throws IOException {
    Path fixture = Path.of("src", "test", "resources", "check-box.xlsx");
    Files.copy(fixture, file);
    String part = "xl/worksheets/sheet10.xml";
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      String sheet = Files.readString(zip.getPath(part));
      Files.writeString(zip.getPath(part), sheet.replaceFirst("<cols>.*</cols>", columnFormats));
    }

    assertThat(sync(file).additions()).map(Addition::sheet).contains(Typist.MATRIX_D);

    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      assertThat(Files.readString(zip.getPath(part)))
          .contains("<xdr:col>8</xdr:col>", "<xdr:col>9</xdr:col>")
          .doesNotContainPattern("<xdr:col[ /]");
    }
    OfficeTools.assertValid(file);
  }

  @Test
  void givesNoCellTwoValidations() throws IOException {
    XSSFSheet sheet =
        synced(
            matrix -> {
              validate(matrix, "B2:C3");
              validate(matrix, "B4:B9");
            });

    assertThat(validated(sheet)).containsExactly(List.of("B2:D3", "C4:D4"), List.of("B4:B9"));
  }

  @Test
  @FullRun
  void growsAnExcelTable() throws IOException {
    XSSFTable table = synced(matrix -> table(matrix, "A1:C3")).getTables().get(0);

    assertThat(table.getArea().formatAsString()).isEqualTo("A1:D4");
    assertThat(table.getColumns())
        .map(XSSFTableColumn::getName)
        .containsExactly("Resource", "Generator", "Hot site", "Barriers");
    OfficeTools.assertValid(file);
  }

  @Test
  void keepsATablesTotalRowItsLast() throws IOException {
    XSSFSheet sheet =
        synced(
            matrix -> {
              type(matrix, "A4", "Total");
              table(matrix, "A1:C4").getCTTable().setTotalsRowCount(1);
            });

    assertThat(sheet.getTables().get(0).getArea().formatAsString()).isEqualTo("A1:D4");
    assertThat(cell(sheet, "A5").getStringCellValue()).isEqualTo("Sandbags");
  }

  @Test
  void keepsEveryOtherPartByteForByte() throws IOException {
    synced(matrix -> {});

    try (FileSystem before = FileSystems.newFileSystem(folder.resolve("plan (backup).xlsx"));
        FileSystem after = FileSystems.newFileSystem(file);
        Stream<Path> parts = Files.walk(before.getPath("/"))) {
      for (Path part : parts.filter(Files::isRegularFile).toList()) {
        byte[] saved = Files.readAllBytes(after.getPath(part.toString()));
        assertThat(Arrays.equals(saved, Files.readAllBytes(part)))
            .as(part.toString())
            .isEqualTo(!part.toString().matches(".*(sheet[56]|workbook).xml"));
      }
    }
  }

  @Test
  @FullRun
  void editsASheetWithPrefixesAndWithoutAddresses() throws IOException {
    Workbooks.save(Typist.withNewNames(), file);
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Files.writeString(
          zip.getPath(PART),
          """
          <x:worksheet xmlns:x="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
            <x:sheetData>
              <x:row>%s%s%s</x:row>
              <x:row>%s<x:c><x:v>2</x:v></x:c></x:row>
              <x:row>%s</x:row>
            </x:sheetData>
            <x:extLst><x:ext uri="{CCE6A557-97BC-4b89-ADB6-D9C93CAAB3DF}"
                xmlns:n="http://schemas.microsoft.com/office/spreadsheetml/2009/9/main"
                xmlns:m="http://schemas.microsoft.com/office/excel/2006/main">
              <n:dataValidations count="1"><n:dataValidation type="list">
                <n:formula1><m:f>Settings!B2</m:f></n:formula1><m:sqref>B2:C3</m:sqref>
              </n:dataValidation></n:dataValidations>
            </x:ext></x:extLst>
          </x:worksheet>
          """
              .formatted(
                  Stream.of("<![CDATA[R&D]]>&#13;!", "Generator", "Hot site", "Fuel", "Desks")
                      .map(text -> "<x:c t='inlineStr'><x:is><x:t>" + text + "</x:t></x:is></x:c>")
                      .toArray()));
    }

    sync(file);

    assertThat(typed(file, MATRIX_E))
        .containsAllEntriesOf(
            Map.of("A1", "R&D\r!", "B2", "2.0", "A3", "Desks", "A4", "Sandbags", "D1", "Barriers"));
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      assertThat(Files.readString(zip.getPath(PART))).contains("<m:sqref>B2:D4</m:sqref>");
    }
    OfficeTools.assertValid(file);
  }

  private XSSFSheet synced(Consumer<XSSFSheet> dress) throws IOException {
    XSSFWorkbook book = Typist.withNewNames();
    type(book.getSheet(MATRIX_E), "A1", "Resource|Generator|Hot site", "Fuel|2", "Desks||3");
    dress.accept(book.getSheet(MATRIX_E));
    report = sync(Workbooks.save(book, file));
    assertThat(report.errors()).isEmpty();
    return Workbooks.load(file).getSheet(MATRIX_E);
  }

  private static void format(XSSFSheet sheet, String address, String code) {
    CellStyle style = sheet.getWorkbook().createCellStyle();
    style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(code));
    cell(sheet, address).setCellStyle(style);
  }

  private static void validate(XSSFSheet sheet, String range) {
    CellRangeAddressList cells = new CellRangeAddressList();
    cells.addCellRangeAddress(CellRangeAddress.valueOf(range));
    var helper = sheet.getDataValidationHelper();
    DataValidation check = helper.createValidation(helper.createCustomConstraint("B2>=0"), cells);
    sheet.addValidationData(check);
    sheet.getCTWorksheet().getDataValidations().getDataValidationArray(0).setPrompt("Two\nlines");
  }

  private static List<List<String>> validated(XSSFSheet sheet) {
    return sheet.getDataValidations().stream()
        .map(check -> Arrays.stream(check.getRegions().getCellRangeAddresses()))
        .map(ranges -> ranges.map(CellRangeAddress::formatAsString).toList())
        .toList();
  }

  private static XSSFTable table(XSSFSheet sheet, String range) {
    XSSFTable table = sheet.createTable(new AreaReference(range, SpreadsheetVersion.EXCEL2007));
    table.setName("Needs");
    table.setDisplayName("Needs");
    return table;
  }
}
