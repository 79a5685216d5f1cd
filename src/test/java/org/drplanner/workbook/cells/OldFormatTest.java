package org.drplanner.workbook.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.cells.Cell.Kind;
import org.drplanner.workbook.file.PasswordSource;
import org.drplanner.workbook.file.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cells of an .xls, whose formulas no spreadsheet may have computed. */
class OldFormatTest {
  @TempDir Path folder;
  private final HSSFWorkbook book = new HSSFWorkbook();
  private final Row row = book.createSheet("Costs").createRow(0);

  @Test
  void aPlaceholderIsComputedOrElseCountsAsNoValue() throws IOException {
    row.createCell(0).setCellValue(600);
    row.createCell(1).setCellFormula("A1*2");
    row.createCell(2).setCellFormula("A1*3");
    row.getCell(2).setCellValue("");
    row.createCell(3).setCellFormula("RAND()");

    Grid grid = read();

    assertThat(grid.row(0)).extracting(Cell::number).startsWith(600.0, 1200.0, 1800.0);
    assertThat(grid.cell(0, 3).kind()).isEqualTo(Kind.UNCOMPUTED);
  }

  @Test
  void aValueThatExcelSavedStandsThoughItsFormulaGivesAnother() throws IOException {
    book.getWorkbook().getRecalcId().setEngineId(191_029);
    row.createCell(0).setCellFormula("600*2");
    row.getCell(0).setCellValue(900);
    row.createCell(1).setCellFormula("600*2");
    row.getCell(1).setCellValue(1200);

    Grid grid = read();

    assertThat(grid.row(0)).extracting(Cell::number).containsExactly(900.0, 1200.0);
    assertThat(grid.row(0)).extracting(grid::doubt).containsExactly(Doubt.OUT_OF_DATE, null);
  }

  @Test
  void aPlaceholderWhoseFormulaIsLostIsAnError() throws IOException {
    Name likeACell = book.createName();
    likeACell.setNameName("TAX2020");
    likeACell.setRefersToFormula("Costs!$B$1");
    row.createCell(0).setCellFormula("TAX2020*2");

    assertThat(read().cell(0, 0).kind()).isEqualTo(Kind.ERROR);
  }

  @Test
  void aFootnoteMarkIsToldFromTheNumber() throws IOException {
    Font raised = book.createFont();
    raised.setTypeOffset(Font.SS_SUPER);
    HSSFRichTextString text = new HSSFRichTextString("24001");
    text.applyFont(4, 5, raised);
    row.createCell(0).setCellValue(text);

    Grid grid = read();

    assertThat(grid.cell(0, 0).text()).isEqualTo("24001");
    assertThat(grid.cell(0, 0).doubt()).isEqualTo(Doubt.JOINED_DIGITS);
  }

  private Grid read() throws IOException {
    Path path = Workbooks.save(book, folder.resolve("old.xls"));
    try (SourceFile file = SourceFile.open(path, PasswordSource.NONE)) {
      return SheetLoader.load(file, file.sheets(), 10).get(0);
    }
  }
}
