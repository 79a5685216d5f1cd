package org.drplanner.workbook.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.analysis.Analyst;
import org.drplanner.analysis.Options;
import org.drplanner.analysis.Report;
import org.drplanner.app.Control;
import org.drplanner.app.Planner;
import org.drplanner.app.Request;
import org.drplanner.model.Problem;
import org.drplanner.model.ProblemBuilder;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.LibreOffice;
import org.drplanner.testing.OutageProblems;
import org.drplanner.testing.RandomProblems;
import org.drplanner.testing.Seeds;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.file.PasswordSource;
import org.drplanner.workbook.template.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WhatIfSheetTest {
  private static final String SHEET = "Result What if";

  @TempDir Path folder;

  /** POI's evaluator, which is quick enough for many problems. */
  private record Evaluated(XSSFSheet sheet, FormulaEvaluator evaluator)
      implements WhatIfCheck.Spreadsheet {
    Evaluated(XSSFSheet sheet) {
      this(sheet, sheet.getWorkbook().getCreationHelper().createFormulaEvaluator());
    }

    @Override
    public void type(String cell, String text) {
      at(cell).setCellValue(text);
      evaluator.clearAllCachedResultValues();
    }

    @Override
    public double number(String cell) {
      CellValue value = evaluator.evaluate(at(cell));
      assertThat(value.getCellType()).as(cell).isEqualTo(CellType.NUMERIC);
      return value.getNumberValue();
    }

    @Override
    public String text(String cell) {
      return evaluator.evaluate(at(cell)).getStringValue();
    }

    private Cell at(String address) {
      CellReference cell = new CellReference(address);
      return sheet.getRow(cell.getRow()).getCell(cell.getCol());
    }
  }

  private record InOffice(LibreOffice office) implements WhatIfCheck.Spreadsheet {
    @Override
    public void type(String cell, String text) throws Exception {
      office.order("type", SHEET, cell, text);
    }

    @Override
    public double number(String cell) throws Exception {
      return Double.parseDouble(office.order("value", SHEET, cell));
    }

    @Override
    public String text(String cell) throws Exception {
      return office.order("read", SHEET, cell);
    }
  }

  @FullRun
  @ParameterizedTest
  @EnumSource(names = {"REGIONAL_BANK", "INSURER", "COUNCIL", "HOSPITAL"})
  void libreOfficeAgreesWithTheCheckerWhateverIsTaken(Sample sample) throws Exception {
    Path file = folder.resolve("plan.xlsx");
    sample.write(file);
    Report report = new Planner(PasswordSource.NONE).run(Request.of(file), new Control()).report();
    WhatIfCheck check;
    try (XSSFWorkbook book = Workbooks.load(file)) {
      check = new WhatIfCheck(sample.read(), report, book.getSheet(SHEET));
    }

    Random random = new Random(22);
    try (LibreOffice office = new LibreOffice(folder)) {
      office.open(file);
      for (double chance : List.of(0.1, 0.1, 0.3, 0.3, 1.0, 1.0, 0.0)) {
        check.tryPlan(new InOffice(office), random, chance);
      }
    }
  }

  @Test
  void theFormulasAgreeWithTheCheckerOnAnyProblemAndAreSavedWithTheirValues() throws Exception {
    List<LongFunction<Problem>> kinds =
        List.of(
            RandomProblems::small,
            RandomProblems::layered,
            OutageProblems::treated,
            seed -> OutageProblems.of(seed, 6, true));
    int checked = 0;
    for (int seed = 0; seed < Seeds.share(240); seed++) {
      Report report = Analyst.analyse(kinds.get(seed % kinds.size()).apply(seed), Options.DEFAULT);
      if (report.plan() != null) {
        Evaluated sheet = new Evaluated(Written.of(report).sheet("What if"));
        assertSavedValues(sheet, seed);
        WhatIfCheck check =
            new WhatIfCheck(Written.reading(report.problem()), report, sheet.sheet());
        Random random = new Random(seed);
        for (double chance : List.of(0.2, 0.5, 1.0, 1.0)) {
          check.tryPlan(sheet, random, chance);
        }
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(Seeds.share(240) / 3);
  }

  private static void assertSavedValues(Evaluated sheet, int seed) {
    // A difference of two large sums keeps their rounding.
    double largest = 0;
    List<Cell> formulas = new ArrayList<>();
    for (Row row : sheet.sheet()) {
      for (Cell cell : row) {
        if (cell.getCellType() == CellType.FORMULA) {
          formulas.add(cell);
        } else if (cell.getCellType() == CellType.NUMERIC) {
          largest = Math.max(largest, Math.abs(cell.getNumericCellValue()));
        }
      }
    }
    for (Cell cell : formulas) {
      String address = cell.getAddress().formatAsString();
      if (cell.getCachedFormulaResultType() == CellType.STRING) {
        assertThat(sheet.text(address))
            .as("seed %d, %s", seed, address)
            .isEqualTo(cell.getStringCellValue());
      } else {
        assertThat(sheet.number(address))
            .as("seed %d, %s", seed, address)
            .isCloseTo(cell.getNumericCellValue(), within(1e-12 * largest));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2027/28, 2027/28",
    "2027, 2027",
    "2, Year 2",
    "Year 2, Year 1",
    "FY27*, Year 1",
    "no, Year 1"
  })
  void aYearsLabelIsItsWordUnlessALookupCouldMistakeIt(String label, String word) {
    Problem problem = new ProblemBuilder().capital(label, 10).capital("Later", 10).build(10, 0);

    assertThat(WhatIfChoices.choices(problem)).startsWith("No", word).doesNotHaveDuplicates();
  }

  @Test
  void aBrokenBudgetIsNamedWithItsExcess() {
    Evaluated sheet = new Evaluated(Written.of(new Shop().problem()).sheet("What if"));

    sheet.type("B11", "Yes");

    assertThat(sheet.text("E4")).isEqualTo("Breaks the Budget of $4,000 by 600.");
  }

  @Test
  void aBlankIsNoAndAnUnknownWordGivesNoFigure() {
    Evaluated sheet = new Evaluated(Written.of(new Shop().problem()).sheet("What if"));

    sheet.type("B9", " ");
    assertThat(sheet.number("D5")).isEqualTo(-40);
    sheet.type("B9", "Perhaps");
    assertThat(sheet.evaluator().evaluate(sheet.at("B5")).getCellType()).isEqualTo(CellType.ERROR);
    assertThat(sheet.text("E4")).contains("not on its list");
  }

  @Test
  void onlyFunctionsThatExcel2016HasAreUsedAndNoOtherSheetIsRead() {
    for (Problem problem : List.of(new Shop().problem(), Sample.COUNCIL.read().problem())) {
      for (Row row : Written.of(problem).sheet("What if")) {
        assertThat((Iterable<Cell>) row)
            .filteredOn(cell -> cell.getCellType() == CellType.FORMULA)
            .map(cell -> cell.getCellFormula().replaceAll("\"[^\"]*\"", ""))
            .allSatisfy(
                formula ->
                    assertThat(
                            formula.replaceAll(
                                "\\b(IF|AND|SUM|SUMIF|SUMPRODUCT|MAX|ABS|ROUNDUP|CHOOSE|VLOOKUP|TRIM|FIXED|LEFT|MID|LEN|ISERROR)\\(",
                                "("))
                        .doesNotContainPattern("\\w\\(|!"));
      }
    }
  }

  @Test
  void aLargeProblemGetsItsRowsButNoFormulasAndSaysSo() {
    ProblemBuilder builder = new ProblemBuilder().effect("Flood");
    ProblemBuilder.SubplanDraft pumps = builder.subplan("Pumps", 1, "Flood").value(7);
    for (int r = 0; r < 10_000; r++) {
      builder.resource("Part " + r, 0);
    }
    for (int s = 0; s < 3; s++) {
      ProblemBuilder.SubplanDraft spare = builder.subplan("Spare " + s, 1, "Flood").value(1);
      IntStream.range(0, 10_000).forEach(r -> spare.uses("Part " + r, 1));
    }
    pumps.implementationCost(5);
    Written written = Written.of(builder.build(10, 0));

    assertThat(written.text("What if"))
        .contains(
            "too large for live formulas",
            "the most is 20,000",
            "Pumps | Yes | Skipping it: value down 7")
        .doesNotContain("Take");
    assertThat(Written.markup(written.sheet("What if").getPackagePart())).doesNotContain("<f>");
  }
}
