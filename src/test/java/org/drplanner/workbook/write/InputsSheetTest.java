package org.drplanner.workbook.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.poi.xssf.usermodel.XSSFHyperlink;
import org.drplanner.analysis.Analyst;
import org.drplanner.analysis.Options;
import org.drplanner.model.Problem;
import org.drplanner.workbook.read.Acceptance;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.read.InputAccount;
import org.drplanner.workbook.read.InputAccount.ColumnRead;
import org.drplanner.workbook.read.InputAccount.PassedOver;
import org.drplanner.workbook.read.InputAccount.SettingInForce;
import org.drplanner.workbook.read.InputAccount.SheetRead;
import org.drplanner.workbook.read.OwnTerms;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.wording.RunFacts;
import org.junit.jupiter.api.Test;

class InputsSheetTest {
  private static final List<PassedOver> PASSED_OVER =
      List.of(
          new PassedOver("Subplans", "A6:C6", "=Total", "A row of totals"),
          new PassedOver("Bob's notes", null, "", "A sheet of your own"));

  @Test
  void setsWhatWasPassedOverBesideWhatWasReadOnEachSheet() {
    Written written = written(PASSED_OVER, Written.FACTS);

    assertThat(written.rows("Inputs"))
        .containsSequence(
            "What | Cells | Read as | Filled cells | Total",
            "Settings",
            "The table | A1:B2 | 1 row",
            "Budget | B2 | 4,000",
            "Discount rate | 0% (the default)",
            "Subplans",
            "The table | A1:C5 | 4 rows",
            "RTO hours | hours, converted from days | 3 | 1,236.5",
            "Decision | 1",
            "Left blank | Vendor, Test cost",
            "\"=Total\" | A6:C6 | Not used. A row of totals",
            "Effects",
            "The table | A1:A4 | 3 rows",
            "Other sheets",
            "Bob's notes | Not used. A sheet of your own");
    assertThat(written.sheet("Inputs").getHyperlinkList())
        .extracting(XSSFHyperlink::getLocation)
        .contains("'Settings'!B2", "'Subplans'!A1:C5", "'Subplans'!A6:C6");
  }

  @Test
  void theSummaryRepeatsTheFingerprint() {
    Written written = written(List.of(), Written.FACTS);

    assertThat(written.text("Inputs")).contains("3F9A-07C2-B1E4", "Every filled cell");
    assertThat(written.text("Summary")).contains("Fingerprint of the inputs: 3F9A-07C2-B1E4");
  }

  @Test
  void saysWhenAFlagReplacedASetting() {
    RunFacts facts = new RunFacts(Written.FACTS.time(), "1.2.3", true, false, List.of());

    assertThat(written(List.of(), facts).text("Inputs")).contains("--budget replaced");
  }

  @Test
  void saysWhenItListsOnlySomeOfWhatWasPassedOver() {
    Written written = written(Collections.nCopies(1001, PASSED_OVER.get(0)), Written.FACTS);

    assertThat(written.text("Inputs")).contains("first 1,000 of the 1,001");
    assertThat(written.rows("Inputs")).filteredOn(row -> row.contains("A6:C6")).hasSize(1000);
  }

  @Test
  void listsWhatWasAcceptedAndWhichCodesAreSpent() {
    Diagnostic warning = new Diagnostic(Diagnostic.Severity.WARNING, "Effects", "C1", "It is odd.");
    Written written =
        written(
            List.of(),
            List.of(
                new Acceptance(
                    "BCDFG", new CellRef("Settings", "B8"), "Ann agrees", List.of(warning)),
                new Acceptance("HJKLM", new CellRef("Settings", "B9"), "", List.of())),
            Written.FACTS);

    assertThat(written.rows("Inputs"))
        .anySatisfy(
            row -> assertThat(row).contains("BCDFG: Ann agrees", "B8", "'Effects'!C1: It is odd."))
        .anySatisfy(row -> assertThat(row).contains("HJKLM", "B9", "No warning has this code"));
  }

  private static Written written(List<PassedOver> passedOver, RunFacts facts) {
    return written(passedOver, List.of(), facts);
  }

  private static Written written(
      List<PassedOver> passedOver, List<Acceptance> acceptances, RunFacts facts) {
    List<ColumnRead> columns =
        List.of(
            new ColumnRead("RTO hours", "hours, converted from days", 3, new BigDecimal("1236.5")),
            new ColumnRead("Vendor", "", 0, null),
            new ColumnRead("Decision", "", 1, null),
            new ColumnRead("Test cost", "money", 0, BigDecimal.ZERO));
    InputAccount account =
        new InputAccount(
            List.of(
                new SheetRead("Settings", "A1:B2", 1, List.of()),
                new SheetRead("Subplans", "A1:C5", 4, columns),
                new SheetRead("Effects", "A1:A4", 3, List.of())),
            passedOver,
            List.of(
                new SettingInForce("Budget", "4,000", false, new CellRef("Settings", "B2")),
                new SettingInForce("Discount rate", "0%", true, null)),
            acceptances,
            "3F9A-07C2-B1E4");
    Problem problem = new Shop().builder.build(4000, 0);
    Reading reading =
        new Reading(
            problem,
            List.of(),
            false,
            Map.of(),
            List.of(),
            null,
            Map.of(),
            1,
            List.of(),
            Map.of(),
            account,
            List.of(),
            OwnTerms.NONE);
    return Written.of(reading, Analyst.analyse(problem, Options.DEFAULT), facts, name -> name);
  }
}
