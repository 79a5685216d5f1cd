package org.drplanner.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.analysis.Method;
import org.drplanner.analysis.Report;
import org.drplanner.analysis.Status;
import org.drplanner.model.Problem;
import org.drplanner.model.ProblemBuilder;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.file.PasswordSource;
import org.drplanner.workbook.template.Template;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the summary says of other plans, on workbooks where it is easy to say something untrue. */
class ClaimsTest {
  @TempDir Path folder;
  private Path file;

  private Run solve(String name, Method method) throws IOException {
    file = Workbooks.copy(getClass(), "claims/" + name + ".xlsx", folder);
    return solve(method);
  }

  private Run solve(Method method) {
    Request request = new Request(file, Request.Depth.FULL, method, Overrides.NONE, null, null);
    return new Planner(PasswordSource.NONE).run(request, new Control());
  }

  private String sheet(String subject) throws IOException {
    return String.join("|", Workbooks.textsOf(file, "Result " + subject)).replaceAll("\\|+", "|");
  }

  private void type(String sheet, String address, String text) throws IOException {
    Workbooks.change(file, book -> Workbooks.blankCell(book, sheet, address).setCellValue(text));
  }

  @ParameterizedTest
  @CsvSource({"Yearly budget, Yearly cost", "Capital budget, Implementation cost"})
  void aHeuristicIsJudgedByTheBestPlanWhicheverBudgetIsGiven(String budget, String cost)
      throws IOException {
    file = Workbooks.copy(getClass(), "claims/false-proof.xlsx", folder);
    type("Settings", "A3", budget);
    type("Subplans", "B1", cost);

    Report report = solve(Method.THREE_PHASE).report();

    assertThat(report.plan().value()).isEqualByComparingTo("510");
    assertThat(report.status()).isEqualTo(Status.FEASIBLE);
    assertThat(sheet("Summary")).contains("Not proven best", "worth more than 97% more");
  }

  @ParameterizedTest
  @ValueSource(strings = {"keeps-out-adds-nothing", "keeps-out-loses-money"})
  void aBudgetKeepsOutNothingThatThePlanWouldNotTake(String name) throws IOException {
    solve(name, Method.EXACT);

    assertThat(sheet("Summary") + sheet("Budget"))
        .contains("would buy nothing")
        .doesNotContain("keeps out");
  }

  @Test
  void theBestReturnNamesTheGoalThatItNeeds() throws IOException {
    solve("stops-paying-capital", Method.EXACT);

    assertThat(sheet("Summary"))
        .contains(
            "needs the Goal set to Best return, and a capital budget of 5,000. The net benefit is then 75,000")
        .doesNotContain("Money stops paying");
  }

  @Test
  void theNextStepCountsWhatIsUnspent() throws IOException {
    solve("stops-paying-capital", Method.EXACT);
    assertThat(sheet("Summary"))
        .contains(
            "Another 4,000, for a capital budget of 5,000, with the 1,000 that is now unspent");

    file = Workbooks.clinic(folder.resolve("clinic.xlsx"));
    solve(Method.EXACT);
    assertThat(sheet("Summary"))
        .contains("Another 500, for a budget of 1,500, with the 99.50 that is now unspent");
  }

  @Test
  void enforcedRecoveryTimesThatMeetNoMtdAreAWarningWithTheirPrice() throws IOException {
    Run run = solve("enforce-misses-mtd", Method.EXACT);

    assertThat(Summary.of(run).subplans()).containsExactly("Insurance");
    assertThat(run.problems())
        .singleElement()
        .asString()
        .contains("B6", "keeps out \"Restore from backup\"", "cut the yearly loss by 64,000");
    assertThat(sheet("Plan"))
        .contains("Feasible: back in time?|No|", "misses the MTD of \"Payroll\"");
  }

  @Test
  void noPlanThatMissesAnMtdIsFeasible() throws IOException {
    file = Workbooks.copy(getClass(), "claims/enforce-misses-mtd.xlsx", folder);
    type("Settings", "B6", "No");

    assertThat(solve(Method.EXACT).problems()).isEmpty();
    assertThat(sheet("Plan")).contains("Feasible: back in time?|No|");
  }

  @Test
  void aFunctionThatASubplanIsTooSlowForIsNotBackInTime() throws IOException {
    solve("back-in-time-but-too-slow", Method.EXACT);

    assertThat(sheet("Plan")).contains("Too slow for the MTD of \"FunA\" (24h)");
    assertThat(sheet("Losses")).contains("|24.0|12.0|Not known").doesNotContain("|Yes|");
  }

  @Test
  void aCircleOfNeedsComesAfterWhatItNeeds() throws IOException {
    Run run = solve("order-in-circle", Method.EXACT);

    assertThat(Summary.of(run).subplans())
        .containsSubsequence("SubC", "SubB")
        .containsSubsequence("SubC", "SubD");
  }

  @ParameterizedTest
  @CsvSource({
    "D6, Forbid, forbids \"Generator\"",
    "D8, Forbid, forbids \"Backup\"",
    "D8, Require, requires \"Backup\""
  })
  void theProofNamesTheDecisionsThatItRestsOn(String cell, String decision, String words)
      throws IOException {
    file = Workbooks.clinic(folder.resolve("clinic.xlsx"));
    type("Subplans", cell, decision);
    solve(Method.EXACT);

    assertThat(sheet("Summary")).contains("Your Decision column " + words);
    assertThat(sheet("Summary").contains("With the Decision column cleared"))
        .isEqualTo(decision.equals("Forbid"));
  }

  @Test
  void theProofIsGreenOnlyWhileTheInputsRaiseNoDoubt() throws IOException {
    solve("keeps-out-adds-nothing", Method.EXACT);
    String green = proofFill();
    type("Effects", "C2", "20");

    assertThat(solve(Method.EXACT).problems()).singleElement().asString().contains("as scores are");
    assertThat(proofCell().toString()).contains("raised 1 warning");
    assertThat(proofFill()).isNotEqualTo(green);
  }

  private String proofFill() throws IOException {
    return ((XSSFCell) proofCell()).getCellStyle().getFillForegroundColorColor().getARGBHex();
  }

  private Cell proofCell() throws IOException {
    try (XSSFWorkbook book = Workbooks.load(file)) {
      return book.getSheet("Result Summary").getRow(2).getCell(0);
    }
  }

  @Test
  void recoveryTimesThatSecureOneMtdAreNotAdvisedAgainst() throws IOException {
    ProblemBuilder builder =
        new ProblemBuilder().function("Payroll", 10, 24.0).function("Parks", 1, 24.0);
    builder
        .effect("Outage", false, Map.of("Payroll", 1.0))
        .effect("Gale", false, Map.of("Parks", 1.0));
    builder.disaster("Storm", 1, Map.of("Outage", 1.0, "Gale", 1.0));
    builder.subplan("Restore", 1, "Outage").rtoHours(48).implementationCost(100);
    builder.subplan("Hot site", 1, "Outage").rtoHours(2).implementationCost(900);
    file = folder.resolve("plan.xlsx");
    Problem open = builder.build(1000, 0);
    Template.write(
        open.withSettings(open.settings().toBuilder().enforceRecoveryTimes(true).build()), file);

    assertThat(solve(Method.EXACT).problems())
        .singleElement()
        .asString()
        .contains(
            "keeps out \"Restore\"", "cost 800 less", "give up being back in time for \"Payroll\"")
        .doesNotContain("consider No");
  }
}
