package org.drplanner.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.analysis.Method;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.file.PasswordSource;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A formula of the user's that reads a result sheet is never left wrong in silence. */
class LaterLayoutTest {
  @TempDir Path folder;

  private static Run solve(Path file, Request.Depth depth) {
    Request request = new Request(file, depth, Method.EXACT, Overrides.NONE, null, null);
    return new Planner(PasswordSource.NONE).run(request, new Control());
  }

  private static Run solve(Path file) {
    return solve(file, Request.Depth.FULL);
  }

  private static void type(Path file, String formula) throws IOException {
    Workbooks.change(
        file, book -> Workbooks.blankCell(book, "Start", "Z7").setCellFormula(formula));
  }

  private static CellValue computed(Path file) throws IOException {
    try (XSSFWorkbook book = Workbooks.load(file)) {
      return book.getCreationHelper()
          .createFormulaEvaluator()
          .evaluate(book.getSheet("Start").getRow(6).getCell(25));
    }
  }

  private Path released(String which) throws IOException {
    return Workbooks.copy(getClass(), "solved-by-" + which + "-release.xlsx", folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"first", "second"})
  void sheetsThatNothingReadsGoWithoutAWord(String release) throws IOException {
    Path file = released(release);

    assertThat(Summary.of(solve(file)).problems()).isEmpty();
    assertThat(Workbooks.sheetNames(file))
        .contains("Result Losses")
        .doesNotContain("Result Coverage", "Result Alternatives");
  }

  @ParameterizedTest
  @ValueSource(strings = {"first", "second"})
  void aSheetThatIsGoneGivesAnErrorAndNotZero(String release) throws IOException {
    Path file = released(release);
    type(file, "SUM('Result Coverage'!C1:F30)");

    for (int run = 0; run < 2; run++) {
      assertThat(solve(file).problems())
          .singleElement()
          .asString()
          .contains("Z7", "Result Coverage");
      assertThat(computed(file).getErrorValue()).isEqualTo(FormulaError.NA.getCode());
    }
  }

  @Test
  void aSheetWhoseFiguresMovedWarnsUntilThatIsAccepted() throws IOException {
    Path file = released("second");
    type(file, "'Result Plan'!C5");
    solve(file);

    Diagnostic warning = solve(file).problems().get(0);
    assertThat(warning.place()).contains(new CellRef("Start", "Z7"));
    assertThat(Workbooks.textsOf(file, "Result Problems")).contains(warning.message());
    Matcher code = Pattern.compile("(?<=Accept, )\\w+").matcher(warning.message());
    assertThat(code.find()).as(warning.message()).isTrue();
    Workbooks.change(
        file,
        book -> {
          Row row =
              book.getSheet("Settings").createRow(book.getSheet("Settings").getLastRowNum() + 1);
          row.createCell(0).setCellValue("Accept");
          row.createCell(1).setCellValue(code.group());
        });
    assertThat(solve(file).problems()).isEmpty();
    assertThat(solve(file).problems()).isEmpty();
  }

  @Test
  void aFormulaOnTodaysLayoutIsWarnedOnlyWhileItsSheetIsMissing() throws IOException {
    Path file = Workbooks.clinic(folder.resolve("plan.xlsx"));
    solve(file);
    type(file, "'Result What if'!C6");

    assertThat(Summary.of(solve(file, Request.Depth.PLAN_ONLY)).problems())
        .singleElement()
        .asString()
        .contains("Result What if", "#N/A");
    assertThat(computed(file).getCellType()).isEqualTo(CellType.ERROR);
    Run run = solve(file);
    assertThat(Summary.of(run).problems()).isEmpty();
    assertThat(computed(file).getNumberValue()).isEqualTo(run.report().plan().cost().doubleValue());
  }

  @Test
  void aFigureThatMovesBetweenRunsIsWarnedOfAndOneThatOnlyChangesIsNot() throws IOException {
    Path file = Workbooks.clinic(folder.resolve("plan.xlsx"));
    solve(file);
    type(file, "'Result Plan'!$B$8");
    assertThat(solve(file).problems()).isEmpty();
    assertThat(computed(file).getNumberValue()).isEqualTo(10.1);

    Workbooks.setBudget(file, 2000);
    assertThat(solve(file).problems()).isEmpty();
    assertThat(computed(file).getNumberValue()).isEqualTo(12.1);

    Workbooks.setBudget(file, 200);
    assertThat(solve(file).problems())
        .singleElement()
        .asString()
        .contains("Z7", "cell B8 of \"Result Plan\"", "has moved");
    assertThat(Workbooks.sheetNames(file)).contains("Result Problems");
  }

  @Test
  void anEditedSheetThatIsReadIsSaidToBeOld() throws IOException {
    Path file = released("second");
    type(file, "'Result Coverage'!D6");
    Workbooks.change(
        file, book -> Workbooks.blankCell(book, "Result Coverage", "A60").setCellValue("Mine"));

    assertThat(Summary.of(solve(file)).problems())
        .singleElement()
        .asString()
        .contains("Result Coverage", "Its figures are old");
  }
}
