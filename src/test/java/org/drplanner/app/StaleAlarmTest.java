package org.drplanner.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.testing.Workbooks.blankCell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.analysis.Method;
import org.drplanner.model.ProblemBuilder;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.LibreOffice;
import org.drplanner.testing.OfficeTools;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.file.PasswordSource;
import org.drplanner.workbook.template.Template;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In a running LibreOffice, each result sheet says when the inputs have changed, and only then. */
@FullRun
class StaleAlarmTest {
  private static final String SUBPLANS = "Subplans";
  private static final String COVERS = "D Subplan-Effect";

  @TempDir static Path folder;
  private static Path solved;
  private static LibreOffice office;

  private Path file;

  @BeforeAll
  static void solveAnUntidyWorkbook() throws IOException {
    solved = Workbooks.clinicWith("Générateur \"α\"  1", folder.resolve("solved.xlsx"));
    Workbooks.setBudget(solved, 1e12);
    Workbooks.change(
        solved,
        book -> {
          blankCell(book, SUBPLANS, "B6").setCellFormula("2/3");
          blankCell(book, SUBPLANS, "Z5").setCellValue("Checked on");
          blankCell(book, SUBPLANS, "Z6").setCellFormula("RAND()");
          blankCell(book, COVERS, "B7").setCellValue(true);
          blankCell(book, "E Resource-Subplan", "C6").setCellValue("\u00a0");
          blankCell(book, "Resources", "A8").setCellValue(" Storage\r\n");
          blankCell(book, "Effects", "A8").setCellValue("😀 Flood");
          book.createSheet("Mine");
          book.createSheet("Exclusions");
          blankCell(book, "Exclusions", "A1").setCellValue("Group");
          blankCell(book, "Exclusions", "B1").setCellValue("Subplan 1");
          blankCell(book, "Exclusions", "C1").setCellValue("Subplan 2");
          blankCell(book, "Exclusions", "A2").setCellValue("Sites");
          blankCell(book, "Exclusions", "B2").setCellValue("Hot site");
          blankCell(book, "Exclusions", "C2").setCellValue("Backup");
        });
    solve(solved);
    office = new LibreOffice(Files.createDirectory(folder.resolve("office")));
  }

  private static void solve(Path workbook) {
    Run run = new Planner(PasswordSource.NONE).run(Request.of(workbook), new Control());
    assertThat(run.ending()).as(run.problems().toString()).isEqualTo(Run.Ending.DONE);
  }

  @AfterAll
  static void endLibreOffice() throws IOException {
    if (office != null) {
      office.close();
    }
  }

  @BeforeEach
  void open(@TempDir Path desk) throws Exception {
    file = Files.copy(solved, desk.resolve("plan.xlsx"));
    office.open(file);
    office.order("recalculate");
    assertThat(isStale()).isFalse();
  }

  @AfterEach
  void close() throws Exception {
    office.order("close");
  }

  private static boolean isStale() throws Exception {
    String title = office.order("read", "Result Summary", "A1");
    assertThat(title).matches("OUT OF DATE.*|Disaster recovery plan");
    return title.startsWith("OUT OF DATE");
  }

  @Test
  void eachEditRaisesTheAlarmAndTypingTheOldValueEndsIt() throws Exception {
    String[][] edits = {
      {"Settings", "B6", "1000000000000", "1000000000100"},
      {"Settings", "B7", "0", "0.001"},
      {SUBPLANS, "B7", "0.99", "0.990001"},
      {SUBPLANS, "A7", "Hot site", "Hot stie"},
      {SUBPLANS, "D7", "", "Forbid"},
      {SUBPLANS, "A9", "", "Ш"},
      {SUBPLANS, "AA5", "", "Test cost"},
      {"Resources", "F6", "", "0"},
      {"Exclusions", "C2", "Backup", "Hot site"},
      {COVERS, "C8", "X", "-"},
      {COVERS, "C6", "", "X"},
      {"E Resource-Subplan", "B6", "1", "2"}
    };
    for (String[] edit : edits) {
      office.order("type", edit[0], edit[1], edit[3]);
      assertThat(isStale()).as(String.join(" ", edit)).isTrue();
      office.order("type", edit[0], edit[1], edit[2]);
      assertThat(isStale()).as(String.join(" ", edit)).isFalse();
    }
  }

  @Test
  void aMarkThatMovesIsAnEdit() throws Exception {
    office.order("type", COVERS, "C8", "");
    office.order("type", COVERS, "B8", "X");
    assertThat(isStale()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "delete row, Subplans, A7",
    "delete row, Effects, A5:A99",
    "delete sheet, Resources, -"
  })
  void losingInputsIsAnEdit(String order, String sheet, String cells) throws Exception {
    office.order(order, sheet, cells);
    assertThat(isStale()).isTrue();
  }

  @Test
  void workAroundTheInputsAndSavingAreNot() throws Exception {
    office.order("insert row", SUBPLANS, "A2");
    office.order("insert row", SUBPLANS, "A20");
    office.order("delete row", COVERS, "A2");
    office.order("insert column", COVERS, "A1");
    office.order("type", SUBPLANS, "Z8", "A note of mine");
    office.order("insert sheet", "First");
    office.order("delete sheet", "Mine");
    office.order("rename sheet", "Effects", "EFFECTS ");
    assertThat(isStale()).isFalse();
    office.order("save");
    office.order("close");
    office.open(file);
    office.order("recalculate");
    assertThat(isStale()).isFalse();
    office.order("type", SUBPLANS, "B8", "0.5");
    assertThat(isStale()).isTrue();

    office.order("save");
    office.order("close");
    solve(file);
    assertThat(Workbooks.sheetNames(file)).noneMatch(name -> name.startsWith("Old"));
    office.open(file);
    office.order("recalculate");
    assertThat(isStale()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 1600})
  void aLargeMatrixIsWatchedToItsLastCell(int size) throws Exception {
    ProblemBuilder problem = new ProblemBuilder().effect("Fire");
    for (int i = 0; i < size; i++) {
      problem.resource("Resource " + i, 1);
      problem.subplan("Subplan " + i, 1, "Fire").value(i).uses("Resource " + i, 0.1 * i);
    }
    Path large = file.resolveSibling("large.xlsx");
    Template.write(problem.build(50, 0), large);
    Request planOnly =
        new Request(large, Request.Depth.PLAN_ONLY, Method.EXACT, Overrides.NONE, null, null);
    new Planner(PasswordSource.NONE).run(planOnly, new Control());
    office.order("close");
    office.open(large);
    office.order("recalculate");
    assertThat(isStale()).isFalse();
    office.order(
        "type", "E Resource-Subplan", new CellReference(4 + size, size).formatAsString(), "1");
    assertThat(isStale()).isTrue();
  }

  @Test
  void theFormulasAreValidAndOldEnoughAndNoneThatReadsAnAreaIsVolatile() throws IOException {
    OfficeTools.assertValid(solved);
    String formulas =
        String.join(" ", Workbooks.textsOf(solved, "Result Checks"))
            .replaceAll("(ISREF\\(|CELL\\(\"filename\",)(INDIRECT\\(ADDRESS\\(1,1,1,1,)?", "");
    assertThat(Pattern.compile("([A-Z_][\\w.]*)\\(").matcher(formulas).results())
        .map(call -> call.group(1))
        .contains("SUMPRODUCT")
        .isSubsetOf(
            "ABS CLEAN COLUMN COS FIND IF IFERROR ISTEXT MID MIN MOD N REPT ROW SIN SQRT SUM SUMPRODUCT TRIM"
                .split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "insert cell, Subplans, B6, -",
    "insert cell, Resources, B6, -",
    "move, Subplans, B6:B8, B7",
    "move, D Subplan-Effect, B6:C8, C6",
    "insert sheet, F Subplan-Year, -, -",
    "rename sheet, Exclusions, Ideas, -"
  })
  void movedCellsAndSheetsThatComeOrGoAreEdits(String order, String sheet, String from, String to)
      throws Exception {
    office.order(order, sheet, from, to);
    assertThat(isStale()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {SUBPLANS, COVERS})
  void swappedColumnsAreAnEdit(String sheet) throws Exception {
    office.order("move", sheet, "B6:B8", "BA6");
    office.order("move", sheet, "C6:C8", "B6");
    office.order("move", sheet, "BA6:BA8", "C6");
    assertThat(isStale()).isTrue();
  }

  @Test
  void everyResultSheetShowsTheAlarm() throws Exception {
    office.order("type", SUBPLANS, "B8", "0.5");
    for (String sheet : shownResults()) {
      assertThat(office.order("read", sheet, "A1")).as(sheet).startsWith("OUT OF DATE");
    }
  }

  @Test
  void aResultSheetRefersToNoOtherSoACopyOfItTakesNoInputsAlong() throws IOException {
    try (XSSFWorkbook book = Workbooks.load(solved)) {
      assertThat(book.isSheetHidden(book.getSheetIndex("Result Checks"))).isTrue();
      for (String sheet : shownResults()) {
        assertThat(book.getSheet(sheet).getCTWorksheet().xmlText())
            .as(sheet)
            .doesNotContainPattern("f>[^<]*![^<]*</");
      }
    }
  }

  private static List<String> shownResults() throws IOException {
    List<String> sheets =
        Workbooks.sheetNames(solved).stream()
            .filter(name -> name.matches("Result (?!Checks).*"))
            .toList();
    assertThat(sheets).contains("Result Summary", "Result Plan", "Result Budget");
    return sheets;
  }

  @ParameterizedTest
  @ValueSource(strings = {SUBPLANS, "Exclusions"})
  void anotherSheetUnderAnInputsNameIsAnEdit(String sheet) throws Exception {
    office.order("rename sheet", sheet, "First try");
    office.order("insert sheet", sheet);
    office.order("recalculate");
    assertThat(isStale()).isTrue();
  }
}
