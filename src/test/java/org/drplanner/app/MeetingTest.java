package org.drplanner.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.LibreOffice;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.file.Packages;
import org.drplanner.workbook.file.PasswordSource;
import org.drplanner.workbook.template.Sample;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the planner tries and sends: changes to Take, another budget, and the board's paper. */
class MeetingTest {
  private static final String WHAT_IF = "Result What if";

  private final Planner planner = new Planner(PasswordSource.NONE);

  @TempDir Path folder;
  private Path file;
  private Loop loop;

  @BeforeEach
  void makeTheClinic() throws IOException {
    file = Workbooks.clinic(folder.resolve("plan.xlsx"));
    loop = new Loop(planner, Request.of(file));
  }

  private Summary solve() {
    return Summary.of(loop.solve(new Control()));
  }

  private static void take(Path workbook, String subplan, String choice) throws IOException {
    Workbooks.change(
        workbook,
        book ->
            StreamSupport.stream(book.getSheet(WHAT_IF).spliterator(), false)
                .filter(row -> subplan.equals(String.valueOf(row.getCell(0))))
                .findFirst()
                .orElseThrow()
                .getCell(1)
                .setCellValue(choice));
  }

  @Test
  void aChangedTakeIsNotKeptButTheNextRunSaysHowToAdoptIt() throws IOException {
    solve();
    take(file, "Generator", "no");
    take(file, "Hot site", "Yes");

    Summary next = solve();

    String advice =
        "You had taken \"Hot site\". You had left out \"Generator\". To adopt a choice, type Require or Forbid under Decision";
    assertThat(next.problems()).isEmpty();
    assertThat(next.notes()).anyMatch(note -> note.contains(advice));
    assertThat(Workbooks.textsOf(file, "Result Plan")).anyMatch(text -> text.contains(advice));
    assertThat(Workbooks.sheetNames(file)).noneMatch(name -> name.startsWith("Old"));
    assertThat(solve().notes()).noneMatch(note -> note.contains("Take"));
  }

  @Test
  void aTakeThatHasBeenAdoptedNeedsNoAdvice() throws IOException {
    solve();
    take(file, "Generator", "No");
    Workbooks.change(
        file, book -> Workbooks.blankCell(book, "Subplans", "D6").setCellValue("Forbid"));

    assertThat(solve().notes()).noneMatch(note -> note.contains("Take"));
  }

  @Test
  void aTakeThatWasChangedInTheCopyForReadingIsToldToo() throws IOException {
    Files.createFile(folder.resolve("~$plan.xlsx"));
    take(solve().file(), "Generator", "No");

    assertThat(solve().notes()).anyMatch(note -> note.contains("You had left out \"Generator\""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"B9", "C9", "H2", "A1"})
  void anyOtherChangeToTheSheetIsKept(String cell) throws IOException {
    solve();
    Workbooks.change(file, book -> Workbooks.blankCell(book, WHAT_IF, cell).setCellValue("Mine"));
    solve();

    assertThat(Workbooks.textsOf(file, "Old " + WHAT_IF)).contains("Mine");
  }

  @Test
  void aChangedFormulaIsKept() throws IOException {
    solve();
    Workbooks.change(
        file,
        book -> {
          XSSFCell cost = book.getSheet(WHAT_IF).getRow(5).getCell(1);
          cost.setCellFormula(cost.getCellFormula() + "*1.2");
        });
    solve();

    assertThat(Workbooks.sheetNames(file)).contains("Old " + WHAT_IF);
  }

  @Test
  void aDropDownOrDataBarOfTheUsersIsKept() throws IOException {
    solve();
    Workbooks.change(
        file,
        book -> {
          var helper = book.getSheet(WHAT_IF).getDataValidationHelper();
          book.getSheet(WHAT_IF)
              .addValidationData(
                  helper.createValidation(
                      helper.createExplicitListConstraint(new String[] {"A"}),
                      new CellRangeAddressList(9, 9, 12, 12)));
          var formats = book.getSheet("Result Losses").getSheetConditionalFormatting();
          formats.addConditionalFormatting(
              new CellRangeAddress[] {CellRangeAddress.valueOf("B6:B7")},
              formats.createConditionalFormattingRule(new XSSFColor(new byte[] {1, 2, 3})));
        });
    solve();

    assertThat(Workbooks.sheetNames(file)).contains("Old " + WHAT_IF, "Old Result Losses");
  }

  @Test
  @FullRun
  void aStartThatIsChangedAndSavedInLibreOfficeIsNoEdit(@TempDir Path profile) throws Exception {
    Files.delete(file);
    Sample.HOSPITAL.write(file);
    solve();
    try (LibreOffice office = new LibreOffice(profile)) {
      office.open(file);
      office.order("type", WHAT_IF, "B10", "2028/29");
      office.order("type", WHAT_IF, "B11", "yes");
      office.order("save");
      office.order("close");
    }

    Summary next = solve();

    assertThat(next.problems()).isEmpty();
    assertThat(next.notes())
        .anyMatch(
            note -> note.contains("You had moved the start of \"Neighbouring lab agreement\"."));
  }

  @Test
  void anotherBudgetIsSetBesideThePlanAndNothingIsWritten() throws IOException {
    byte[] before = Files.readAllBytes(file);
    Files.setLastModifiedTime(
        file,
        FileTime.from(
            LocalDateTime.parse("2026-03-09T08:05:00").atZone(ZoneId.systemDefault()).toInstant()));

    Summary tried = loop.tryBudget("2k", new Control());

    assertThat(tried.headline())
        .startsWith("With a budget of 2,000: against the recommended plan, value up");
    assertThat(tried.notes())
        .contains(
            "What changes: Add Hot site. Drop Generator.",
            "Budget used: 2,000 for the Budget, where the workbook has 1,000.",
            "Last saved: plan.xlsx was read as it was saved on 9 March 2026 at 08:05. This trial did not change it.");
    assertThat(loop.tryBudget("1001", new Control()).headline())
        .endsWith("stays as it is recommended.");
    assertThat(file).hasBinaryContent(before);
    assertThat(Packages.filesIn(folder)).containsExactly("plan.xlsx");
  }

  @Test
  void aTrialNamesTheBudgetThatItVariesAndAnyErrorOrClash() throws IOException {
    Path council = folder.resolve("council.xlsx");
    Sample.COUNCIL.write(council);
    assertThat(new Loop(planner, Request.of(council)).tryBudget("£100,000", new Control()).notes())
        .contains("Budget used: £100,000 for the Capital budget, where the workbook has £250,000.");

    Path impossible = Workbooks.impossible(folder.resolve("impossible.xlsx"));
    assertThat(new Loop(planner, Request.of(impossible)).tryBudget("5", new Control()).headline())
        .contains("no plan is allowed");
    Workbooks.spoil(file);
    assertThat(loop.tryBudget("5", new Control()).headline()).contains("1 error");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "250,000|250000",
        "250.000|250000",
        "1.5M|1500000",
        "1.250m|1250000",
        "1999,50|1999.5",
        "0|0",
        "-5|",
        "ten|",
        "5 days|",
        "10%|"
      })
  void aBudgetIsReadAsAPlannerTypesIt(String typed, BigDecimal amount) {
    assertThat(BudgetTrial.amount(typed).map(BigDecimal::doubleValue))
        .isEqualTo(Optional.ofNullable(amount).map(BigDecimal::doubleValue));
  }

  @Test
  void theBoardPaperIsTheSummaryAloneWithNoInputs() throws IOException {
    solve();
    Path paper = BoardPaper.write(loop.solve(new Control()), folder.resolve("board")).file();

    assertThat(Workbooks.sheetNames(paper)).containsExactly("Result Summary");
    List<String> texts = Workbooks.textsOf(paper, "Result Summary");
    List<String> summary = Workbooks.textsOf(file, "Result Summary");
    // The title in the workbook is a formula, and each sheet has a checksum and a time of its own.
    Predicate<String> same =
        text -> !text.matches("Written by .*|Made on .*|.*Disaster recovery plan.*");
    assertThat(texts).filteredOn(same).isEqualTo(summary.stream().filter(same).toList());
    assertThat(texts)
        .startsWith("Disaster recovery plan")
        .noneMatch(text -> text.contains("last run"));
    assertThat(Packages.parts(paper).values())
        .map(part -> new String(part, StandardCharsets.UTF_8))
        .noneMatch(part -> part.contains("<f>") || part.contains("definedName "));
  }

  @Test
  void aBoardPaperReplacesOnlyAnUnchangedOne() throws IOException {
    Run run = loop.solve(new Control());
    Path paper = folder.resolve("board.xlsx");
    BoardPaper.write(run, paper);
    assertThat(BoardPaper.write(run, paper).file()).isEqualTo(paper);

    Workbooks.change(
        paper, book -> Workbooks.blankCell(book, "Result Summary", "A90").setCellValue("Approved"));
    for (Path theirs :
        List.of(paper, file, Files.writeString(folder.resolve("text.xlsx"), "Mine"))) {
      byte[] before = Files.readAllBytes(theirs);
      assertThat(BoardPaper.write(run, theirs).problems())
          .singleElement()
          .asString()
          .contains("not overwritten");
      assertThat(theirs).hasBinaryContent(before);
    }
  }

  @Test
  void aPaperNeverComesFromARunOnAnEarlierSave() throws IOException {
    Run first = loop.current(new Control());
    assertThat(loop.current(new Control())).isSameAs(first);

    Workbooks.setBudget(file, 2000);
    assertThat(Summary.of(loop.current(new Control())).subplans()).contains("Hot site");
  }
}
