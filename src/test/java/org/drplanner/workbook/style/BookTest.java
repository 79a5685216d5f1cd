package org.drplanner.workbook.style;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.OfficeTools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BookTest {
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

  private final Book book = new Book();
  private final Page page = book.addPage("Page", Palette.TEAL);

  @Test
  void anyTextReadsBackAsTheSameText() throws IOException {
    AWKWARD.forEach(text -> add(Entry.of(text, Look.CELL)));

    XSSFSheet saved = saved();

    assertThat(saved).extracting(row -> row.getCell(0).getStringCellValue()).isEqualTo(AWKWARD);
    assertThat(saved.getRow(0).getCell(0).getCellType()).isEqualTo(CellType.STRING);
    assertThat(saved.getRow(0).getCell(0).getCellStyle().getQuotePrefixed()).isTrue();
    assertThat(saved.getRow(1).getCell(0).getCellStyle().getQuotePrefixed()).isFalse();
  }

  @Test
  void textTooLongForACellIsCutBetweenCharacters() throws IOException {
    add(Entry.of("x" + "🔥".repeat(20_000), Look.CELL));

    XSSFCell cell = saved().getRow(0).getCell(0);

    assertThat(cell.getStringCellValue()).hasSize(32_766).endsWith("🔥…");
  }

  @Test
  void aFormulaKeepsItsSavedResult() throws IOException {
    add(Entry.formula("IF(1<2,\"a\",\"\")", "a", Look.CELL));
    add(Entry.of(3, Look.CELL).computedBy("1+2"));

    XSSFSheet sheet = saved();

    assertThat(sheet.getRow(0).getCell(0).getCellFormula()).isEqualTo("IF(1<2,\"a\",\"\")");
    assertThat(sheet.getRow(0).getCell(0).getStringCellValue()).isEqualTo("a");
    assertThat(sheet.getRow(1).getCell(0).getNumericCellValue()).isEqualTo(3);
    assertThat(sheet.getCTWorksheet().getDimension().getRef()).isEqualTo("A1:A2");
  }

  @Test
  void aLookMakesOneStyleHoweverOftenItIsUsed() throws IOException {
    int before = book.workbook().getNumCellStyles();
    add(Entry.of(1, Look.CELL.bold().format("0.0%")));
    add(Entry.of(2, Look.CELL.format("0.0%").bold()));

    XSSFSheet sheet = saved();

    assertThat(sheet.getWorkbook().getNumCellStyles()).isEqualTo(before + 1);
    assertThat(sheet.getRow(1).getCell(0).getCellStyle().getDataFormatString()).isEqualTo("0.0%");
    assertThat(sheet.getRow(1).getCell(0).getCellStyle().getFont().getBold()).isTrue();
  }

  @Test
  @FullRun
  void everyKindOfLookPassesTheValidator(@TempDir Path folder) throws IOException {
    for (Look.Lines lines : Look.Lines.values()) {
      Look look = Look.HEADER.italic().link().lines(lines).right().indented(1);
      AWKWARD.forEach(text -> add(Entry.of(text, look)));
    }
    page.addColumn(1000);
    page.print(true, 1, 1);

    OfficeTools.assertValid(Files.write(folder.resolve("looks.xlsx"), book.toBytes()));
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

  private void add(Entry entry) {
    page.set(page.rows(), 0, entry);
  }

  private XSSFSheet saved() throws IOException {
    return new XSSFWorkbook(new ByteArrayInputStream(book.toBytes())).getSheetAt(0);
  }
}
