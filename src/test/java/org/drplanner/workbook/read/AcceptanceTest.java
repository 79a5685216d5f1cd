package org.drplanner.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.workbook.read.Clinic.D;
import static org.drplanner.workbook.read.Clinic.accepting;
import static org.drplanner.workbook.read.Clinic.assertWarning;
import static org.drplanner.workbook.read.Clinic.code;
import static org.drplanner.workbook.read.Clinic.problem;
import static org.drplanner.workbook.read.Clinic.register;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The planner accepts a warning by a row of Settings that holds its code. */
class AcceptanceTest {
  private static TestBook doubtful() {
    return register().set("Effects", "C1", "Impact (expected)");
  }

  private static TestBook hiding(TestBook book, int row) {
    return book.editXml(
        "Subplans", xml -> xml.replace("<row r='" + row + "'", "<row r='" + row + "' hidden='1'"));
  }

  private static String onlyCode(TestBook book) {
    List<Diagnostic> found = book.read().diagnostics();
    assertThat(found).hasSize(1);
    return code(found.get(0));
  }

  @Test
  void anAcceptedWarningMovesToTheAccountWithItsReason() {
    String code = onlyCode(doubtful());
    Reading reading =
        doubtful()
            .append(
                "Settings",
                "accept:|" + code.toLowerCase(Locale.ROOT) + "|All amounts in thousands, says Ann")
            .read();

    assertThat(reading.diagnostics()).isEmpty();
    assertThat(reading.problem()).isEqualTo(problem(register()));
    assertThat(reading.account().passedOver()).isEmpty();
    assertThat(reading.account().acceptances())
        .singleElement()
        .satisfies(
            row -> {
              assertThat(row.cell()).isEqualTo(new CellRef("Settings", "B7"));
              assertThat(row.reason()).isEqualTo("All amounts in thousands, says Ann");
              assertThat(row.accepted())
                  .singleElement()
                  .asString()
                  .startsWith("'Effects'!C1: \"expected\"")
                  .doesNotContain(code);
            });
    assertThat(reading.account().fingerprint())
        .isEqualTo(register().read().account().fingerprint());
  }

  /** In a strict format, a release that changed these would stop stored workbooks. */
  @Test
  void theCodesOfDoubtsNeverChange() {
    assertThat(
            Stream.of(
                    doubtful(),
                    register().set(D, "A1", "Share left"),
                    register().set("Effects", "B2", "4").set("Effects", "B3", "2"))
                .map(AcceptanceTest::onlyCode))
        .containsExactly("JNSPP", "CFXZN", "JNZZR");
  }

  @Test
  void everyKindOfWarningCanBeAccepted() {
    TestBook book =
        hiding(register(), 3)
            .append("Settings", "Spending cap|5000")
            .set("Settings", "B4", "No")
            .set("Subplans", "C2", "")
            .set("Subplans", "G1", "Quote")
            .set("Subplans", "G2", "500")
            .set("Subplans", "D2", "$12000")
            .set("Subplans", "D3", "4000§struck|€5")
            .append("Effects", "Total|9")
            .sheet("Licences", "Option|Fee\nBackup|500")
            .sheet("Scenarios", "Sheet|Item|Column|Bad\nSubplans|Backup|Reliability|0.9%");

    assertThat(book.read().diagnostics()).hasSize(10);
    Reading reading = accepting(book).read();
    assertThat(reading.diagnostics()).isEmpty();
    assertThat(reading.account().acceptances())
        .hasSize(10)
        .allMatch(row -> row.accepted().size() == 1);
  }

  @Test
  void aCodeSurvivesInsertedRowsAndColumns() {
    UnaryOperator<TestBook> moved =
        book ->
            book.eachSheet(
                rows -> {
                  rows.forEach(row -> row.add(0, ""));
                  rows.add(0, new ArrayList<>());
                });
    Supplier<TestBook> currencies =
        () -> register().set("Settings", "B2", "$60000").set("Subplans", "D3", "€4000");

    assertThat(onlyCode(moved.apply(doubtful()))).isEqualTo(onlyCode(doubtful()));
    assertThat(onlyCode(moved.apply(currencies.get()))).isEqualTo(onlyCode(currencies.get()));
    assertThat(onlyCode(hiding(moved.apply(register()), 4)))
        .isEqualTo(onlyCode(hiding(register(), 3)));
  }

  @Test
  void itLapsesWhenTheWordsOrTheItemChange() {
    Reading reading = accepting(doubtful()).set("Effects", "C1", "Impact (at worst)").read();

    assertThat(reading.diagnostics()).singleElement().asString().contains("at worst");
    assertThat(reading.account().acceptances())
        .singleElement()
        .satisfies(row -> assertThat(row.accepted()).isEmpty());
    assertThat(onlyCode(hiding(register(), 2))).isNotEqualTo(onlyCode(hiding(register(), 3)));
    assertThat(onlyCode(register().set("Subplans", "B2", "0.9%")))
        .isNotEqualTo(onlyCode(register().set("Subplans", "B3", "0.9%")));
  }

  @Test
  void anErrorOffersNoCode() {
    assertThat(
            register()
                .set("Effects", "C1", "Impact (per hour)")
                .set("Subplans", "D2", "TBD")
                .read()
                .diagnostics())
        .hasSize(2)
        .allMatch(Diagnostic::isError)
        .noneMatch(error -> error.message().contains("Accept"));
  }

  @Test
  void aRowWithoutACodeIsToldHowToAccept() {
    assertWarning(register().append("Settings", "Accept|all"), "Settings!A7", "five-letter code");
  }

  @Test
  void aWarningThatOnlyTheSolveShowsCanBeAcceptedToo() {
    Diagnostic late =
        new Diagnostic(
            Diagnostic.Severity.WARNING, "Settings", "B3", "This keeps out a better plan.");
    String code = code(register().read().with(late).diagnostics().get(0));
    Reading reading = register().append("Settings", "Accept|" + code).read().with(late);

    assertThat(reading.diagnostics()).isEmpty();
    assertThat(reading.account().acceptances().get(0).accepted()).containsExactly(late);
  }
}
