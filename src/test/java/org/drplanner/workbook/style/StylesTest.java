package org.drplanner.workbook.style;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.testing.OfficeTools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StylesTest {
  private static final List<String> AWKWARD =
      List.of(
          "=1+1",
          "a_x0041_b",
          "_x005F_x0041_",
          "_x0041\u0001",
          "bell\u0007 and\rreturn",
          " padded ",
          "two\nlines",
          "<b>&amp;]]>",
          "災害 🔥",
          "half \uD83D a pair");

  private final XSSFWorkbook workbook = new XSSFWorkbook();
  private final XSSFSheet sheet = workbook.createSheet();
  private final Styles styles = new Styles(workbook);

  @Test
  void anyTextReadsBackAsTheSameText() throws IOException {
    AWKWARD.forEach(text -> styles.write(nextCell(), text, Look.CELL));

    XSSFSheet saved = new XSSFWorkbook(new ByteArrayInputStream(bytes())).getSheetAt(0);

    assertThat(saved).extracting(row -> row.getCell(0).getStringCellValue()).isEqualTo(AWKWARD);
    assertThat(saved.getRow(0).getCell(0).getCellType()).isEqualTo(CellType.STRING);
    assertThat(saved.getRow(0).getCell(0).getCellStyle().getQuotePrefixed()).isTrue();
    assertThat(saved.getRow(1).getCell(0).getCellStyle().getQuotePrefixed()).isFalse();
  }

  @Test
  void textTooLongForACellIsCutBetweenCharacters() {
    XSSFCell cell = nextCell();

    styles.write(cell, "x" + "🔥".repeat(20_000), Look.CELL);

    assertThat(cell.getStringCellValue()).hasSize(32_766).endsWith("🔥…");
  }

  @Test
  void aLookMakesOneStyleHoweverOftenItIsUsed() {
    int before = workbook.getNumCellStyles();

    styles.write(nextCell(), 1, Look.CELL.bold().format("0.0%"));
    styles.write(nextCell(), 2, Look.CELL.format("0.0%").bold());

    assertThat(workbook.getNumCellStyles()).isEqualTo(before + 1);
    assertThat(sheet.getRow(1).getCell(0).getCellStyle().getDataFormatString()).isEqualTo("0.0%");
    assertThat(sheet.getRow(1).getCell(0).getCellStyle().getFont().getBold()).isTrue();
  }

  @Test
  void everyKindOfLookPassesTheValidator(@TempDir Path folder) throws IOException {
    for (Look.Lines lines : Look.Lines.values()) {
      Look look = Look.HEADER.italic().link().lines(lines).right().indented(1).turned(45);
      AWKWARD.forEach(text -> styles.write(nextCell(), text, look));
    }
    SheetSetup.colourTab(sheet, Palette.TEAL);
    SheetSetup.setWidth(sheet, 0, 1000);
    SheetSetup.printOnOnePage(sheet, true);

    OfficeTools.assertValid(Files.write(folder.resolve("looks.xlsx"), bytes()));
  }

  @Test
  void wrappedTextGetsALineForEachThatItNeeds() {
    Look look = Look.PLAIN.wrapped();
    double width = TextSize.width("warm site", look);

    assertThat(TextSize.lines("warm site", look, width)).isEqualTo(1);
    assertThat(TextSize.lines("warm site warm site\nwarm", look, width)).isEqualTo(3);
    assertThat(TextSize.lines("災".repeat(20), look, width)).isGreaterThanOrEqualTo(5);
    assertThat(TextSize.height("word ".repeat(5000), look, width)).isEqualTo(409);
  }

  private XSSFCell nextCell() {
    return sheet.createRow(sheet.getPhysicalNumberOfRows()).createCell(0);
  }

  private byte[] bytes() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    workbook.write(out);
    return out.toByteArray();
  }
}
