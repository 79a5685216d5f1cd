package org.drplanner.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.testing.OfficeTools;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.file.Packages;
import org.drplanner.workbook.file.PasswordSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the user adds to a result sheet is kept, and sheets without it are replaced. */
class EarlierResultsTest {
  private static final String PLAN = "Result Plan";
  private static final String OLD = "Old Result Plan";
  private static final String NOTE = "Ask Finance";

  @TempDir Path folder;

  private static Summary solve(Path file) {
    Run run = new Planner(PasswordSource.NONE).run(Request.of(file), new Control());
    assertThat(run.output()).as(run.problems().toString()).isEqualTo(file);
    return Summary.of(run);
  }

  private Path solved(String by) throws IOException {
    Path file = folder.resolve("plan.xlsx");
    if (by.equals("this version")) {
      solve(Workbooks.clinic(file));
    } else {
      try (InputStream in = getClass().getResourceAsStream("solved-by-first-release.xlsx")) {
        Files.copy(in, file);
      }
    }
    return file;
  }

  private static void dropHiddenNames(Path file) throws IOException {
    Packages.replace(
        file, Packages.WORKBOOK, "<definedName [^>]*_DRPPlanner_[^>]*>[^<]*</[^>]*>", "");
  }

  private static void type(Path file, String sheet, String address, String text)
      throws IOException {
    CellReference at = new CellReference(address);
    Workbooks.change(
        file,
        book -> {
          Cell cell =
              CellUtil.getCell(CellUtil.getRow(at.getRow(), book.getSheet(sheet)), at.getCol());
          cell.setBlank();
          if (text.startsWith("=")) {
            cell.setCellFormula(text.substring(1));
          } else {
            cell.setCellValue(text);
          }
        });
  }

  private static List<String> oddSheets(Path file) throws IOException {
    return Workbooks.sheetNames(file).stream().filter(n -> n.matches("Old .*|.*\\)")).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "this version, A30, true",
    "this version, A1, true",
    "this version, A6, false",
    "the first release, A30, true",
    "the first release, Z6, false"
  })
  void aNoteIsKeptOnceAndTheResultsKeepTheirName(String by, String cell, boolean namesKept)
      throws IOException {
    Path file = solved(by);
    type(file, PLAN, cell, NOTE);
    if (!namesKept) {
      dropHiddenNames(file);
    }
    assertThat(solve(file).problems()).singleElement().asString().contains(OLD);
    assertThat(solve(file).problems()).isEmpty();
    assertThat(oddSheets(file)).containsExactly(OLD);
    assertThat(Workbooks.textsOf(file, OLD)).contains(NOTE);
    assertThat(Workbooks.textsOf(file, PLAN)).doesNotContain(NOTE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"this version", "the first release"})
  void ourSheetsAreKnownWithoutTheirHiddenNames(String by) throws IOException {
    Path file = solved(by);
    dropHiddenNames(file);
    solve(file);
    assertThat(oddSheets(file)).isEmpty();
    int parts = Packages.parts(file).size();
    dropHiddenNames(file);
    solve(file);
    assertThat(Packages.parts(file)).hasSize(parts);
  }

  @Test
  void aRunWithErrorsLosesNoNoteAndNoSheet() throws IOException {
    Path file = solved("this version");
    type(file, PLAN, "C1", NOTE);
    dropHiddenNames(file);
    String cost = Workbooks.spoil(file);
    solve(file);
    type(file, "Resources", cost, "800");
    solve(file);
    assertThat(oddSheets(file)).containsExactly(OLD);
    assertThat(Workbooks.textsOf(file, OLD)).contains(NOTE);
  }

  @Test
  void aKeptSheetsChartsGoOnShowingItsOwnFigures() throws IOException {
    Path file = solved("this version");
    type(file, "Result Summary", "A90", NOTE);
    type(file, "Result Budget", "A90", "=1+1");
    solve(file);
    assertThat(oddSheets(file)).containsExactly("Old Result Summary", "Old Result Budget");
    try (XSSFWorkbook book = Workbooks.load(file)) {
      assertThat(book.getSheet("Old Result Budget").getDrawingPatriarch().getCharts())
          .isNotEmpty()
          .allSatisfy(
              chart ->
                  assertThat(chart.getCTChart().xmlText())
                      .contains("'Old Result Budget'!")
                      .doesNotContain("'Result Budget'!"));
    }
    OfficeTools.assertValid(file);
  }

  @Test
  void aSheetWhoseNoteTheWorkbookUsesKeepsItsName() throws IOException {
    Path file = solved("this version");
    type(file, PLAN, "A30", NOTE);
    type(file, "Start", "Z1", "='Result Plan'!A30");
    solve(file);
    assertThat(oddSheets(file)).containsExactly(PLAN + " (2)");
    assertThat(Workbooks.textsOf(file, PLAN)).contains(NOTE);
  }

  @Test
  void formattingAndASaveInLibreOfficeAreNoAddition(@TempDir Path saved) throws IOException {
    Path file = Workbooks.clinicWith("Two\r\nlines _x0041_ 😀", folder.resolve("plan.xlsx"));
    solve(file);
    Workbooks.change(file, book -> book.getSheet(PLAN).getRow(5).getCell(0).setCellStyle(null));
    Path resaved = OfficeTools.convert(file, "xlsx", saved);
    solve(resaved);
    assertThat(oddSheets(resaved)).isEmpty();
  }

  @Test
  void aLibraryThatDropsSavedValuesAddsNothing() throws IOException {
    Path file = solved("this version");
    Workbooks.change(
        file,
        book -> {
          for (Row row : book.getSheet("Result Summary")) {
            for (Cell cell : row) {
              if (cell.getCellType() == CellType.FORMULA) {
                ((XSSFCell) cell).getCTCell().unsetV();
              }
            }
          }
        });
    solve(file);
    assertThat(oddSheets(file)).isEmpty();
  }
}
