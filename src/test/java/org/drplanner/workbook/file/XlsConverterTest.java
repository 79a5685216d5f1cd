package org.drplanner.workbook.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.hssf.record.MulBlankRecord;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.OfficeTools;
import org.drplanner.testing.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XlsConverterTest {
  private static final String AWKWARD = " <a> & a_x0041_b \1\r\n😀";

  @TempDir Path folder;

  @Test
  void keepsValuesAndFormulasWithTheirSavedValues() throws IOException {
    try (XSSFWorkbook book = Workbooks.load(converted())) {
      Row row = book.getSheet("Costs").getRow(0);
      assertThat(row.getCell(0).getStringCellValue()).isEqualTo(AWKWARD);
      assertThat(row.getCell(1).getNumericCellValue()).isEqualTo(1e12 + 0.01);
      assertThat(row.getCell(2).getBooleanCellValue()).isTrue();
      assertThat(row.getCell(3).getErrorCellValue()).isEqualTo(FormulaError.DIV0.getCode());
      assertThat(row.getCell(4).getCellFormula()).isEqualTo("IF(Rate<1,\"[low]\",'My rates'!A1)");
      assertThat(row.getCell(4).getStringCellValue()).isEqualTo("[low]");
      assertThat(row.getCell(6).getArrayFormulaRange().formatAsString()).isEqualTo("F1:G1");
      assertThat(book.getName("Rate").getRefersToFormula()).isEqualTo("'My rates'!$A$1");
    }
  }

  @Test
  void aFormulaThatWouldChangeItsMeaningBecomesItsValue() throws IOException {
    try (XSSFWorkbook book = Workbooks.load(converted())) {
      assertThat(book.getSheet("Costs").getRow(1).getCell(0)).hasToString("1.0");
    }
  }

  @Test
  void keepsFormatsAndLayout() throws IOException {
    try (XSSFWorkbook book = Workbooks.load(converted())) {
      Sheet sheet = book.getSheet("Costs");
      XSSFCellStyle style = (XSSFCellStyle) sheet.getRow(0).getCell(1).getCellStyle();
      assertThat(style.getDataFormatString()).isEqualTo("#,##0 \"€\"");
      assertThat(style.getFont().getBold()).isTrue();
      assertThat(style.getFillForegroundColorColor().getARGBHex()).isEqualTo("FFFF0000");
      assertThat(sheet.getRow(2).getZeroHeight()).isTrue();
      assertThat(sheet.isColumnHidden(2)).isTrue();
      assertThat(sheet.getColumnWidth(0)).isEqualTo(5120);
      assertThat(sheet.getMergedRegions()).containsExactly(CellRangeAddress.valueOf("A5:B5"));
      assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 1);
      assertThat(book.isSheetHidden(1)).isTrue();
    }
  }

  @Test
  @FullRun
  void givesAValidPackage() throws IOException {
    OfficeTools.assertValid(converted());
  }

  @Test
  void remembersThePasswordOfAnEncryptedXls() throws IOException {
    Biff8EncryptionKey.setCurrentUserPassword("secret");
    Path file;
    try {
      file = oldWorkbook();
    } finally {
      Biff8EncryptionKey.setCurrentUserPassword(null);
    }
    assertThatThrownBy(() -> SourceFile.open(file, PasswordSource.NONE))
        .hasMessageContaining("password");
    try (SourceFile source = SourceFile.open(file, (path, attempt) -> Optional.of("secret"))) {
      assertThat(source.encryption()).isPresent();
    }
  }

  @Test
  void refusesAnXlsThatIsCutShort() throws IOException {
    Path file = oldWorkbook();
    byte[] whole = Files.readAllBytes(file);
    for (int length = 100; length < whole.length - 512; length += 300) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> SourceFile.open(file, PasswordSource.NONE))
          .isInstanceOf(RefusedFileException.class)
          .hasMessageContaining("backup");
    }
  }

  @Test
  void refusesAnXlsWithMoreCellsThanFitInMemory() throws IOException {
    ByteBuffer records = ByteBuffer.allocate(9000 * 522).order(ByteOrder.LITTLE_ENDIAN);
    while (records.hasRemaining()) {
      records.putShort(MulBlankRecord.sid).putShort((short) 518).put(new byte[518]);
    }
    Path file = folder.resolve("large.xls");
    try (POIFSFileSystem compound = new POIFSFileSystem();
        OutputStream out = Files.newOutputStream(file)) {
      compound.createDocument(new ByteArrayInputStream(records.array()), "Workbook");
      compound.writeFilesystem(out);
    }
    assertThatThrownBy(() -> SourceFile.open(file, PasswordSource.NONE))
        .hasMessageContaining("2 million cells");
  }

  private Path converted() throws IOException {
    try (SourceFile source = SourceFile.open(oldWorkbook(), PasswordSource.NONE)) {
      assertThat(source.kind()).isEqualTo(FileKind.XLS);
      assertThat(source.encryption()).isEmpty();
      Map<String, byte[]> parts = new LinkedHashMap<>();
      for (String part : source.parts().names()) {
        parts.put(part, source.parts().read(part));
      }
      return Packages.zip(folder.resolve("new.xlsx"), parts);
    }
  }

  private Path oldWorkbook() throws IOException {
    HSSFWorkbook book = new HSSFWorkbook();
    Sheet sheet = book.createSheet("Costs");
    book.createSheet("My rates").createRow(0).createCell(0).setCellValue(0.5);
    book.setSheetHidden(1, true);
    Name name = book.createName();
    name.setNameName("Rate");
    name.setRefersToFormula("'My rates'!$A$1");
    Name likeACell = book.createName();
    likeACell.setNameName("TAX2020");
    likeACell.setRefersToFormula("'My rates'!$A$1");
    sheet.createRow(1).createCell(0).setCellFormula("TAX2020*2");
    sheet.getRow(1).getCell(0).setCellValue(1);
    book.setPrintArea(0, "A1:C3");
    Row row = sheet.createRow(0);
    row.createCell(0).setCellValue(AWKWARD);
    row.createCell(1).setCellValue(1e12 + 0.01);
    row.getCell(1).setCellStyle(money(book));
    row.createCell(2).setCellValue(true);
    row.createCell(3).setCellErrorValue(FormulaError.DIV0.getCode());
    row.createCell(4).setCellFormula("IF(Rate<1,\"[low]\",'My rates'!A1)");
    row.getCell(4).setCellValue("[low]");
    sheet.setArrayFormula("B1:C1*2", CellRangeAddress.valueOf("F1:G1"));
    sheet.createRow(2).setZeroHeight(true);
    sheet.setColumnHidden(2, true);
    sheet.setColumnWidth(0, 5120);
    sheet.addMergedRegion(CellRangeAddress.valueOf("A5:B5"));
    sheet.createFreezePane(0, 1);
    return Workbooks.save(book, folder.resolve("old.xls"));
  }

  private static CellStyle money(HSSFWorkbook book) {
    Font font = book.createFont();
    font.setBold(true);
    font.setUnderline(Font.U_SINGLE);
    font.setColor(IndexedColors.WHITE.getIndex());
    CellStyle style = book.createCellStyle();
    style.setFont(font);
    style.setDataFormat(book.createDataFormat().getFormat("#,##0 \"€\""));
    style.setFillForegroundColor(IndexedColors.RED.getIndex());
    style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    return style;
  }
}
