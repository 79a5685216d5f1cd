package org.drplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.cli.CliRun.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.template.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WhatIfCommandTest {
  @TempDir Path folder;

  @Test
  void theCouncilShowsAllFourAndPlanOnlyKeepsTheProposal() throws IOException {
    Path council = folder.resolve("council.xlsx");
    Sample.COUNCIL.write(council);

    JsonObject whole = cli(council, "--json").json();

    assertThat(Workbooks.sheetNames(council)).contains("Result Uncertainty", "Result Scenarios");
    assertThat(whole.getAsJsonArray("ranges").get(0).toString())
        .startsWith("{\"sheet\":\"Disasters\",\"name\":\"Ransomware\",\"column\":\"Likelihood\"")
        .endsWith("\"proven\":true}");
    assertThat(whole.getAsJsonObject("firmness").get("draws").getAsInt()).isEqualTo(200);
    assertThat(whole.getAsJsonObject("yearlyLoss").getAsJsonObject("after").keySet())
        .containsExactly("mean", "p90", "p95", "p99");
    assertThat(field(whole, "status")).containsExactly("optimal", "optimal", "optimal");

    JsonObject planOnly = cli(council, "--json", "--plan-only").json();

    assertThat(planOnly.get("proposal")).isEqualTo(whole.getAsJsonObject("proposal"));
    assertThat(List.of("ranges", "firmness", "yearlyLoss", "scenarios"))
        .map(name -> planOnly.get(name).toString())
        .containsExactly("[]", "null", "null", "[]");
  }

  @Test
  void aBudgetOnTheCommandLineLeavesAScenarioItsOwn() throws IOException {
    Path register = folder.resolve("register.xlsx");
    Sample.RISK_REGISTER.write(register);
    addScenarios(
        register,
        List.of("Sheet", "Item", "Column", "Own budget", "Other error"),
        List.of("Settings", "Budget", "", "1000000", ""),
        List.of("Settings", "Estimate error", "", "", "10%"));

    JsonObject report = cli(register, "--json", "--budget", 0).json();

    assertThat(field(report, "cost").get(0)).isNotEqualTo("0");
    assertThat(field(report, "cost").get(1)).isEqualTo("0");
  }

  @Test
  void theBoardPaperIsWrittenBesideTheResultsOrItsFailureIsTheExitCode() throws IOException {
    Path clinic = Workbooks.clinic(folder.resolve("clinic.xlsx"));
    Path paper = folder.resolve("board.xlsx");

    assertThat(cli(clinic, "--json", "--board-paper", paper).json().get("output").getAsString())
        .isEqualTo(clinic.toString());
    assertThat(Workbooks.sheetNames(paper)).containsExactly("Result Summary");
    assertThat(cli(clinic, "--board-paper", clinic).exit()).isEqualTo(ExitCode.FAILED);

    Path none = folder.resolve("none.xlsx");
    assertThat(
            cli(Workbooks.impossible(folder.resolve("clash.xlsx")), "--board-paper", none).exit())
        .isEqualTo(ExitCode.NO_PLAN);
    assertThat(none).doesNotExist();
  }

  private static List<String> field(JsonObject report, String name) {
    return report.getAsJsonArray("scenarios").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(scenario -> scenario.get(name).getAsString())
        .toList();
  }

  @SafeVarargs
  private static void addScenarios(Path file, List<String>... rows) throws IOException {
    XSSFWorkbook book;
    try (InputStream in = Files.newInputStream(file)) {
      book = new XSSFWorkbook(in);
    }
    try (book;
        OutputStream out = Files.newOutputStream(file)) {
      Sheet sheet = book.createSheet("Scenarios");
      for (List<String> texts : rows) {
        Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
        texts.forEach(text -> row.createCell(row.getPhysicalNumberOfCells()).setCellValue(text));
      }
      book.write(out);
    }
  }
}
