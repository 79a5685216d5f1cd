package org.drplanner.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.workbook.read.Clinic.D;
import static org.drplanner.workbook.read.Clinic.E;
import static org.drplanner.workbook.read.Clinic.F;
import static org.drplanner.workbook.read.Clinic.G;
import static org.drplanner.workbook.read.Clinic.assertError;
import static org.drplanner.workbook.read.Clinic.assertSame;
import static org.drplanner.workbook.read.Clinic.assertSameButWarns;
import static org.drplanner.workbook.read.Clinic.assertSameRegister;
import static org.drplanner.workbook.read.Clinic.assertWarning;
import static org.drplanner.workbook.read.Clinic.book;
import static org.drplanner.workbook.read.Clinic.register;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.drplanner.workbook.read.InputAccount.ColumnRead;
import org.drplanner.workbook.read.InputAccount.SettingInForce;
import org.drplanner.workbook.read.InputAccount.SheetRead;
import org.junit.jupiter.api.Test;

/** Every filled cell is used or accounted for. */
class AccountTest {
  private static TestBook withColumn(String header, String... cells) {
    TestBook book = book().set("Subplans", "F1", header);
    for (int i = 0; i < cells.length; i++) {
      book.set("Subplans", "F" + (i + 2), cells[i]);
    }
    return book;
  }

  @Test
  void warnsOfAnUnusedColumnOfFiguresOrChoices() {
    assertSameButWarns(
        withColumn("Setup fee", "500", "2k"),
        "Subplans!F1",
        "Setup fee",
        "Implementation cost",
        "(not used)");
    assertSameButWarns(withColumn("Lock in", "", "Require"), "Subplans!F1", "Lock in");
    assertSameButWarns(withColumn("Only with", "Agency"), "Subplans!F1", "Only with");
    assertSameButWarns(
        book().set("Exclusions", "D1", "At most").set("Exclusions", "D2", "2"),
        "Exclusions!D1",
        "At most");
    assertSameButWarns(
        book().set("Settings", "C1", "Next year").set("Settings", "C2", "50000"),
        "Settings!C1",
        "Next year");
    assertSameButWarns(
        withColumn("Priority|Approved", "High|Yes", "Low|No"),
        "Subplans!F1",
        "Priority",
        "Approved");
  }

  @Test
  void warnsOfAColumnThatMayBeMeantToLeaveRowsOut() {
    assertSameButWarns(
        withColumn("Status", "Retired"), "Subplans!F1", "Status", "Every row counts");
    assertSameButWarns(
        withColumn("Tila", "Käytössä", "Poistettu", "Käytössä"), "Subplans!F1", "Tila");
    assertSame(withColumn("Owner|Category", "Ann|IT", "Bo|Site", "Ann|IT"));
  }

  @Test
  void saysNothingOfRemarksReferencesOrWorkings() {
    assertSame(withColumn("Owner|Asset ID|Reviewed|Notes", "Ann|1041|46085§id14|2", "Bo|1042"));
    assertSame(withColumn("Setup fee (not used)", "500"));
    assertSame(withColumn("Minutes", "120").set("Subplans", "D2", "=F2/60→2"));
    assertSame(withColumn("Failure odds", "=1-B2→0.03"));
    assertSame(
        book()
            .sheet(
                "Functions",
                "Line|Function|Importance|MTD hours\n1|Patient care|10|4\n2|Billing|3.5"));
  }

  @Test
  void theMarkSwitchesOffAColumnOfOurs() {
    Reading reading = withColumn("Test cost (not used)", "500").read();

    assertSame(reading);
    assertThat(reading.ownColumns()).extracting(OwnColumn::header).containsExactly("Test cost");
  }

  @Test
  void warnsOfAnUnusedSheetAboutOurItems() {
    String fees = "Option|Fee\nGenerator|500\nAgency|900";
    assertSameButWarns(book().sheet("Licences", fees), "Licences", "Licences", "(not used)");
    assertSameButWarns(
        book().sheet("Sheet1", "Group|Subplan 1|Subplan 2\nPower|Generator|Agency"),
        "Sheet1",
        "Sheet1");
    assertWarning(
        book().rename("Exclusions", "Exclusions - Table 1"),
        "Exclusions - Table 1",
        "Did you mean \"Exclusions\"");
    assertSame(
        book()
            .sheet("Licences (not used)", fees)
            .sheet("Sales", "Month|Amount\nMay|5")
            .sheet("Result Plan (2)", fees));
    assertSame(book().sheet("Licences", fees).set(F, "C2", "=Licences!B3→900"));
  }

  @Test
  void formatOneLeavesTheNewNamesToThePlannerAndSaysHowToSwitchThemOn() {
    assertSameButWarns(
        withColumn("Yearly cost|Needs", "500|a contract"),
        "Subplans!F1",
        "Yearly cost",
        "Format version to 2");
    assertSameButWarns(
        book().append("Settings", "Goal|Best return"), "Settings!A4", "Format version to 2");
    assertSameButWarns(book().sheet(G, "Subplan|Fire\nAgency|0.5"), G, "Format version to 2");
    assertSame(
        book()
            .append("Settings", "Goal|Open every day")
            .sheet("Scenarios", "Exercise|Date\nFlood drill|May"));
  }

  @Test
  void formatTwoRefusesFiguresUnderANameThatIsNearlyOurs() {
    assertError(
        register().append("Settings", "Discount|0.05"),
        "Settings!A7",
        "Discount rate",
        "(not used)");
    assertError(
        register().set("Effects", "D1", "Outage (days)"),
        "Effects!D1",
        "Outage hours",
        "(not used)");
    assertError(
        register().sheet("Scale", "Column|Word|Number\nImpact|High|5"),
        "Scale",
        "Scales",
        "(not used)");
    assertSameRegister(
        register()
            .append("Settings", "Discount (not used)|0.05")
            .set("Subplans", "G1", "Decision notes")
            .set("Subplans", "G2", "ask Ann")
            .sheet("Sales", "Month|Amount\nMay|5"));
  }

  @Test
  void statesWhatWasReadInWhichUnit() {
    InputAccount account =
        book()
            .set("Subplans", "D3", "0.25 days")
            .append("Settings", "Discount rate|0")
            .read()
            .account();

    assertThat(account.sheets())
        .contains(
            new SheetRead(
                "Subplans",
                "A1:E4",
                3,
                List.of(
                    new ColumnRead("Reliability", "a share", 3, new BigDecimal("2.72")),
                    new ColumnRead("Decision", "", 1, null),
                    new ColumnRead(
                        "RTO hours", "hours, converted from days", 2, new BigDecimal("8")),
                    new ColumnRead("Vendor", "", 1, null))),
            new SheetRead(
                F,
                "A1:C3",
                2,
                List.of(new ColumnRead("All cells", "money a year", 3, new BigDecimal("1800")))));
    assertThat(account.settings())
        .hasSize(9)
        .contains(
            new SettingInForce("Budget", "41,250.5", false, new CellRef("Settings", "B2")),
            new SettingInForce(
                "Minimum average reliability", "88%", false, new CellRef("Settings", "B3")),
            new SettingInForce("Discount rate", "0%", true, new CellRef("Settings", "B4")),
            new SettingInForce("Yearly budget", "none", true, null),
            new SettingInForce("Trade-offs cover", "Recommended effects", true, null));
    assertThat(account.passedOver()).isEmpty();
  }

  @Test
  void statesWhatWasPassedOverAndWhy() {
    TestBook book =
        withColumn("Owner", "Ann", "Bo")
            .insert("Resources", 1, "Price list")
            .append("Resources", "Total|20650.5\n* before tax")
            .set(E, "H3", "ask Bo")
            .set("Effects", "B3", "No")
            .merge("Effects", "B2:B3")
            .append("Settings", "Prepared by|Ann")
            .sheet("Minutes", "None");

    assertThat(book.read().account().passedOver())
        .extracting(
            passed ->
                passed.sheet()
                    + " "
                    + passed.cells()
                    + " "
                    + passed.text()
                    + ": "
                    + passed.reason())
        .containsExactly(
            "Settings A4:B4 Prepared by: A note, a heading or a row that names no input",
            "Effects B3 No: Hidden under a merged cell",
            "Subplans F1:F3 Owner: A column of your own",
            "Resources A1 Price list: A title or a note above the table",
            "Resources A6:B6 Total: A row of totals",
            "Resources A7 * before tax: A note, a heading or a row that names no input",
            E + " H3 ask Bo: Under no header",
            "Minutes null : Not an input sheet: it counts only where an input's formula refers to it");
  }

  @Test
  void theFingerprintFollowsTheInputsAlone() {
    String tidy = fingerprint(book());

    assertThat(tidy).matches("\\p{XDigit}{4}(-\\p{XDigit}{4}){2}");
    assertThat(
            fingerprint(
                withColumn("Owner", "Ann")
                    .insert("Resources", 1, "Price list")
                    .set("Resources", "B4", "$1.2k")
                    .transpose(E)
                    .sheet("Result Plan", "Agency|1")))
        .isEqualTo(tidy);
    assertThat(
            Stream.of(
                    book(),
                    book().set("Settings", "B2", "41250.51"),
                    book().set("Resources", "B3", "1201"),
                    book().set("Effects", "B2", "No"),
                    book().set(D, "C2", "X"),
                    book().set(E, "C3", "2.51"),
                    book().set("Exclusions", "D2", "Generator"),
                    book().replace("Agency", "Temps"),
                    book().replace("Ward", "Wing"),
                    book().set("Resources", "D3", "0"))
                .map(AccountTest::fingerprint))
        .doesNotHaveDuplicates();
  }

  private static String fingerprint(TestBook book) {
    return book.read().account().fingerprint();
  }
}
