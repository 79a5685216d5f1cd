package org.drplanner.workbook.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.workbook.file.Packages.WORKBOOK;
import static org.drplanner.workbook.save.Runs.PLAN;
import static org.drplanner.workbook.save.Runs.PROBLEMS;
import static org.drplanner.workbook.save.Runs.SUMMARY;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.OfficeTools;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.file.Packages;
import org.drplanner.workbook.file.SourceFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which sheets a later run replaces, keeps, empties and removes. */
class LaterRunsTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void createWorkbook() throws IOException {
    file = Packages.plain(folder.resolve("plan.xlsx"));
  }

  @Test
  void replacesResultsWhereTheUserPutThem() throws IOException {
    Runs.plan(file, 1);
    Workbooks.change(file, book -> book.setSheetOrder(PLAN, 0));
    Runs.plan(file, 2);
    assertThat(Runs.sheets(file)).containsExactly(PLAN, "Inputs", "Notes", SUMMARY);
    assertThat(Runs.value(file, PLAN)).isEqualTo(2);
  }

  @Test
  void theirSheetWithOurNameIsLeftAlone() throws IOException {
    Workbooks.change(file, book -> book.setSheetName(1, "RESULT plan"));
    assertThat(Runs.plan(file, 1).notices()).singleElement().asString().contains("Result Plan (2)");
    assertThat(Runs.plan(file, 2).notices()).isEmpty();
    assertThat(Runs.sheets(file)).containsExactly("Inputs", "RESULT plan", SUMMARY, PLAN + " (2)");
    assertThat(Runs.value(file, PLAN + " (2)")).isEqualTo(2);
  }

  @Test
  void aCopyOfOursIsTheirs() throws IOException {
    Runs.plan(file, 1);
    Workbooks.change(
        file,
        book -> {
          // Excel copies the names of a sheet's own scope along with it.
          int copy = book.getSheetIndex(book.cloneSheet(book.getSheetIndex(PLAN)));
          define(book, copy, "_DRPPlanner_Sheet", "\"Result Plan/\"");
        });
    Runs.plan(file, 2);
    assertThat(Runs.value(file, PLAN)).isEqualTo(2);
    assertThat(Runs.value(file, PLAN + " (2)")).isEqualTo(1);
  }

  @Test
  void oneOfOursThatTheyRenamedStaysTheirsUnderAnyLaterName() throws IOException {
    Runs.plan(file, 1);
    Workbooks.change(file, book -> book.setSheetName(book.getSheetIndex(PLAN), "March"));
    Runs.plan(file, 2);
    Workbooks.change(
        file,
        book -> {
          book.removeSheetAt(book.getSheetIndex(PLAN));
          book.setSheetName(book.getSheetIndex("March"), PLAN);
        });
    Runs.plan(file, 3);
    assertThat(Runs.value(file, PLAN)).isEqualTo(1);
    assertThat(Runs.value(file, PLAN + " (2)")).isEqualTo(3);
  }

  @Test
  void aSheetWithTheirChartOrCommentIsTheirs() throws IOException {
    Runs.plan(file, 1);
    Workbooks.change(
        file,
        book -> {
          Runs.addChart(book.getSheet(SUMMARY));
          book.getSheet(PLAN).createDrawingPatriarch().createCellComment(new XSSFClientAnchor());
        });
    assertThat(Runs.plan(file, 2).notices()).hasSize(2);
    for (String sheet : List.of(SUMMARY, PLAN)) {
      assertThat(Runs.value(file, "Old " + sheet)).isEqualTo(1);
      assertThat(Runs.value(file, sheet)).isEqualTo(2);
    }
  }

  @Test
  void theirProtectionAndCodeNameOnOurSheetStay() throws IOException {
    Runs.plan(file, 1);
    Workbooks.change(
        file,
        book -> {
          book.getSheet(PLAN).protectSheet("secret");
          book.getSheet(PLAN).getCTWorksheet().getSheetPr().setCodeName("Sheet9");
        });
    Runs.plan(file, 2);
    try (XSSFWorkbook book = Workbooks.load(file)) {
      assertThat(book.getSheet(PLAN).validateSheetPassword("secret")).isTrue();
      assertThat(book.getSheet(PLAN).getCTWorksheet().getSheetPr().getCodeName())
          .isEqualTo("Sheet9");
    }
    assertThat(Runs.value(file, PLAN)).isEqualTo(2);
  }

  @Test
  void aSheetThatNoLongerAppliesGoesWithItsParts() throws IOException {
    Runs.plan(file, 1);
    Workbooks.change(
        file,
        book -> {
          book.createSheet("Last").createRow(0).createCell(0).setCellValue("See Result Plan!");
          define(book, 4, "Local", "Last!$A$1");
        });
    Runs.plan(file, 2, SUMMARY);
    assertThat(Runs.sheets(file)).containsExactly("Inputs", "Notes", SUMMARY, "Last");
    assertThat(Packages.parts(file).keySet()).filteredOn(p -> p.contains("chart")).hasSize(1);
    assertThat(Packages.text(file, WORKBOOK)).doesNotContain(PLAN, "fullCalcOnLoad");
    assertLocalNameIsOn("Last");
    Runs.plan(file, 3);
    assertThat(Runs.sheets(file)).containsExactly("Inputs", "Notes", SUMMARY, PLAN, "Last");
    assertLocalNameIsOn("Last");
  }

  @ParameterizedTest
  @ValueSource(strings = {"formula", "range of sheets", "indirect", "name", "scope", "link"})
  void aSheetThatTheyReferToIsEmptiedInstead(String reference) throws IOException {
    Runs.plan(file, 1);
    Workbooks.change(file, book -> referToThePlan(book, reference));
    Runs.plan(file, 2, SUMMARY);
    assertThat(Runs.title(file, PLAN)).startsWith("Nothing to show");
    assertThat(Packages.text(file, WORKBOOK).contains("fullCalcOnLoad=\"1\""))
        .as("a link has no value to compute")
        .isEqualTo(!reference.equals("link"));
    Runs.plan(file, 3);
    assertThat(Runs.value(file, PLAN)).isEqualTo(3);
    if (reference.equals("scope")) {
      assertLocalNameIsOn(PLAN);
    }
  }

  @Test
  void aFailedRunKeepsResultsAndMarksThemOnce() throws IOException {
    Runs.plan(file, 1);
    Runs.fail(file);
    Map<String, byte[]> once = Packages.parts(file);
    Runs.fail(file);
    assertThat(Packages.parts(file))
        .hasSameSizeAs(once)
        .containsEntry("xl/worksheets/sheet4.xml", once.get("xl/worksheets/sheet4.xml"));
    assertThat(Runs.title(file, PLAN)).startsWith("OUT OF DATE").contains(PROBLEMS);
    assertThat(Runs.title(file, PROBLEMS)).isEqualTo(PROBLEMS);
    assertThat(Runs.value(file, PLAN)).isEqualTo(1);
    assertThat(Runs.lastMemo(file)).contains("value 1");
    Runs.plan(file, 2);
    assertThat(Runs.sheets(file)).containsExactly("Inputs", "Notes", SUMMARY, PLAN);
    assertThat(Runs.title(file, PLAN)).isEqualTo(PLAN);
  }

  @Test
  void aDamagedMemoIsNoMemo() throws IOException {
    Runs.plan(file, 1);
    Packages.replace(file, WORKBOOK, "(Memo_1\">\")...", "$1");
    assertThat(Runs.lastMemo(file)).isEmpty();
  }

  @Test
  @FullRun
  void oursAreStillOursAfterLibreOffice(@TempDir Path saved) throws IOException {
    String memo =
        new Random(1).ints(500).mapToObj(n -> "Plan \"é\"\n" + n).collect(Collectors.joining());
    try (SourceFile source = Runs.open(file)) {
      ResultSaver saver = ResultSaver.of(source, Optional.empty());
      saver.savePlan(Runs.bytes(Runs.scratch(saver, 1, SUMMARY, PLAN, "Result Years")), memo, true);
    }
    Workbooks.change(file, book -> referToThePlan(book, "formula"));
    Path resaved = OfficeTools.convert(file, "xlsx", saved);
    Runs.fail(resaved);
    assertThat(Runs.title(resaved, PLAN)).startsWith("OUT OF DATE");
    assertThat(Runs.lastMemo(resaved)).contains(memo);
    assertThat(Runs.plan(resaved, 2).notices()).singleElement().asString().contains("Shift+F9");
    assertThat(Runs.sheets(resaved)).containsExactly("Inputs", "Notes", SUMMARY, PLAN);
    assertThat(Runs.value(resaved, PLAN)).isEqualTo(2);
    assertThat(Runs.lastMemo(resaved)).contains("value 2");
    assertThat(Packages.parts(resaved).keySet()).filteredOn(p -> p.contains("chart")).hasSize(2);
  }

  private static void referToThePlan(XSSFWorkbook book, String reference) {
    var cell = book.getSheet("Notes").createRow(1).createCell(1);
    switch (reference) {
      case "formula" -> cell.setCellFormula("'Result Plan'!B2");
      case "range of sheets" -> cell.setCellFormula("SUM('Result Summary:Result Plan'!B2)");
      case "indirect" -> cell.setCellFormula("INDIRECT(\"'result plan'!B2\")");
      case "name" -> define(book, -1, "Best", "'Result Plan'!$B$2");
      case "scope" -> define(book, book.getSheetIndex(PLAN), "Local", "1");
      default -> {
        Hyperlink link = book.getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
        link.setAddress("'Result Plan'!A1");
        cell.setHyperlink(link);
      }
    }
  }

  private static void define(XSSFWorkbook book, int scope, String title, String formula) {
    Name name = book.createName();
    name.setSheetIndex(scope);
    name.setNameName(title);
    name.setRefersToFormula(formula);
  }

  private void assertLocalNameIsOn(String sheet) throws IOException {
    try (XSSFWorkbook book = Workbooks.load(file)) {
      assertThat(book.getSheetName(book.getName("Local").getSheetIndex())).isEqualTo(sheet);
    }
  }
}
