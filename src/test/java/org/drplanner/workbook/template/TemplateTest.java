package org.drplanner.workbook.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFHyperlink;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.model.Problem;
import org.drplanner.testing.OfficeTools;
import org.drplanner.testing.RandomProblems;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.Format;
import org.drplanner.workbook.schema.InputSheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TemplateTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void nameTheFile() {
    file = folder.resolve("plan.xlsx");
  }

  @ParameterizedTest
  @EnumSource
  void eachSampleReadsBackAsItsProblem(Sample sample) throws IOException {
    sample.write(file);
    Reading reading = Workbooks.read(file);
    assertThat(reading.diagnostics()).isEmpty();
    assertThat(reading.problem()).isEqualTo(sample.problem());
  }

  @Test
  void anyProblemReadsBackAsItself() throws IOException {
    for (long seed = 0; seed < 20; seed++) {
      Problem problem = RandomProblems.small(seed);
      Path written = folder.resolve(seed + ".xlsx");
      Template.write(problem, written);
      Reading reading = Workbooks.read(written);
      // As text, since a cell holds only the 15 digits that count.
      assertThat(reading.problem())
          .as("seed %d: %s", seed, reading.diagnostics())
          .hasToString(problem.toString());
    }
  }

  @Test
  void aSampleSavedByLibreOfficeReadsTheSame() throws IOException {
    Sample.INSURER.write(file);
    Path saved = OfficeTools.convert(file, "xlsx", folder.resolve("saved"));
    assertThat(Workbooks.read(saved).problem()).isEqualTo(Sample.INSURER.problem());
  }

  @Test
  void theBlankTemplateAsksOnlyForRequiredSheets() throws IOException {
    Template.PAPER.writeBlank(file);
    assertThat(Workbooks.read(file).diagnostics())
        .anyMatch(error -> error.message().contains("Budget"))
        .noneMatch(error -> isOptional(error.sheet()));
  }

  @Test
  void overwritesNothing() throws IOException {
    Files.writeString(file, "months of work");
    assertThatThrownBy(() -> Template.PAPER.writeBlank(file))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThat(file).hasContent("months of work");
  }

  @Test
  void startLinksToEverySheetAndEveryColumnHasHelpAndACheck() throws IOException {
    Template.PAPER.writeBlank(file);
    try (XSSFWorkbook book = Workbooks.load(file)) {
      List<String> links =
          book.getSheetAt(0).getHyperlinkList().stream().map(XSSFHyperlink::getLocation).toList();
      for (InputSheet input : InputSheet.in(Format.PAPER)) {
        assertThat(links).contains("'" + input.title() + "'!A6");
        XSSFSheet sheet = book.getSheet(input.title());
        assertThat(sheet.getDataValidations()).isNotEmpty();
        if (input != InputSheet.SETTINGS) {
          input.columns(Format.PAPER).forEach(column -> assertHelpAndCheck(sheet, column));
        }
      }
    }
  }

  @Test
  void eachRunningCostFormulaGivesItsSavedValue() throws IOException {
    Sample.INSURER.write(file);
    try (XSSFWorkbook book = Workbooks.load(file)) {
      List<Cell> cells = new ArrayList<>();
      book.getSheet("F Subplan-Year").forEach(row -> row.forEach(cells::add));
      cells.removeIf(cell -> cell.getCellType() != CellType.FORMULA);
      FormulaEvaluator excel = book.getCreationHelper().createFormulaEvaluator();

      assertThat(cells)
          .allMatch(cell -> excel.evaluate(cell).getNumberValue() == cell.getNumericCellValue())
          .map(Cell::getCellFormula)
          .contains("ROUND($B6*(1+0.1*2),0)", "ROUND($B8*1.3^2,0)", "ROUND($B9*SQRT(3),0)");
    }
  }

  private static void assertHelpAndCheck(XSSFSheet sheet, Column column) {
    int index = column.sheet().columns(Format.PAPER).indexOf(column);
    assertThat(sheet.getRow(TemplatePage.HELP_ROW).getCell(index))
        .hasToString(column.help(Format.PAPER));
    assertThat(sheet.getDataValidations())
        .as(column.name())
        .anyMatch(check -> check.getRegions().getCellRangeAddress(0).isInRange(500, index));
  }

  private static boolean isOptional(String sheet) {
    return InputSheet.in(Format.PAPER).stream()
        .anyMatch(
            input ->
                input.title().equals(sheet)
                    && input.need(Format.PAPER) == InputSheet.Need.OPTIONAL);
  }
}
