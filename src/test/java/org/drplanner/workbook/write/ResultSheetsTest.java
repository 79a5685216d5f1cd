package org.drplanner.workbook.write;

import static org.apache.commons.text.StringEscapeUtils.unescapeXml;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.analysis.Analyst;
import org.drplanner.analysis.Method;
import org.drplanner.analysis.Options;
import org.drplanner.analysis.Report;
import org.drplanner.model.Problem;
import org.drplanner.model.Settings;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.OfficeTools;
import org.drplanner.testing.RandomProblems;
import org.drplanner.testing.Seeds;
import org.drplanner.workbook.file.CellText;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.template.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultSheetsTest {
  private static final String AWKWARD = "=<b>&\"x\" _x0041_ \u0007 二重回線 🔌";
  private static final Pattern REFERENCE = Pattern.compile("<c:f>(.*?)</c:f>(.*?)Ref>");
  private static final Pattern CACHED = Pattern.compile("<c:v>(.*?)</c:v>");

  private final Shop shop = new Shop();

  @Test
  void aPlainWorkbookGetsNoExtraSheet() {
    assertThat(Written.of(shop.problem()).sheetNames())
        .containsExactly(
            "Result Summary",
            "Result Plan",
            "Result Losses",
            "Result What if",
            "Result Budget",
            "Result Uncertainty");
  }

  @Test
  void onlyThePlanLeavesOutTheAnalyses() {
    Written written =
        Written.of(Analyst.analyse(shop.problem(), new Options(Method.EXACT, true, null)));

    assertThat(written.sheetNames())
        .containsExactly("Result Summary", "Result Plan", "Result Losses");
  }

  @Test
  void aLongSingleTableHasAFrozenHeaderThatRepeatsInPrint() {
    Diagnostic warning = new Diagnostic(Diagnostic.Severity.WARNING, "Effects", "A1", "Odd.");
    Reading reading =
        Written.reading(
            shop.problem(), Collections.nCopies(80, warning).toArray(Diagnostic[]::new));
    XSSFSheet sheet =
        Written.of(reading, shop.report(), Written.FACTS, name -> name).sheet("Problems");

    int header = sheet.getPaneInformation().getHorizontalSplitPosition() - 1;
    assertThat(sheet.getRepeatingRows().getFirstRow()).isEqualTo(header);
    assertThat(sheet.getRow(header).getCell(0)).hasToString("Kind");
  }

  @ParameterizedTest
  @CsvSource({"RISKS, 7", "HOSPITAL, 8", "COUNCIL, 7", "INSURER, 7"})
  void aSampleGetsFewSheetsThatFitTheScreenAndThePage(Sample sample, int sheets) {
    Reading reading = sample.read();
    Written written =
        Written.of(
            reading,
            Analyst.analyse(reading.problem(), Options.DEFAULT),
            Written.FACTS,
            name -> name);

    assertThat(written.sheetNames())
        .map(name -> name.substring("Result ".length()))
        .filteredOn(subject -> !subject.equals("Checks"))
        .hasSize(sheets)
        .allSatisfy(
            subject -> {
              assertThat(written.width(subject)).isLessThan(Written.SCREEN);
              assertThat(written.sheet(subject).getFitToPage()).isTrue();
              assertThat(written.sheet(subject).getPrintSetup().getFitWidth()).isOne();
            });
  }

  @Test
  void sentencesAndChartsUseTheSheetsRealNames() {
    Written written = everySheet(name -> name + " (2)");

    assertThat(written.text("Plan (2)")).contains("See Result Losses (2).");
    assertThat(written.charts("Budget (2)"))
        .hasSize(2)
        .allSatisfy(chart -> assertCachesMatchCells(written.workbook(), chart));
  }

  @Test
  void thePlannersTextStaysText() {
    XSSFSheet plan = everySheet(name -> name).sheet("Plan");

    assertThat(plan)
        .map(row -> row.getCell(0))
        .filteredOn(cell -> cell != null && Written.shown(cell).equals(AWKWARD))
        .isNotEmpty()
        .allSatisfy(cell -> assertThat(cell.getCellType()).isEqualTo(CellType.STRING))
        .allSatisfy(cell -> assertThat(cell.getCellStyle().getQuotePrefixed()).isTrue());
  }

  @Test
  @FullRun
  void everySheetPassesTheValidator(@TempDir Path folder) throws IOException {
    OfficeTools.assertValid(
        Files.write(folder.resolve("all.xlsx"), everySheet(name -> name).bytes()));
  }

  @Test
  void anyProblemGivesSheetsWhoseNumbersFitAndWhoseMergesDoNotOverlap() {
    for (int seed = 0; seed < Seeds.share(48); seed++) {
      Method method = Method.values()[seed % Method.values().length];
      Written written =
          seed % 3 == 0
              ? Written.of(
                  Analyst.analyse(RandomProblems.small(seed), new Options(method, false, null)))
              : Written.of(RandomProblems.layered(seed));
      for (Sheet sheet : written.workbook()) {
        sheet.validateMergedRegions();
        for (Row row : sheet) {
          for (Cell cell : row) {
            // Spreadsheets fit a General number to its cell by themselves.
            if (cell.getCellType() == CellType.NUMERIC
                && cell.getCellStyle().getDataFormat() != 0
                && !cell.getCellStyle().getShrinkToFit()
                && !sheet.isColumnHidden(cell.getColumnIndex())) {
              assertThat(room(cell))
                  .as("seed %d, %s", seed, new CellReference(cell))
                  .isGreaterThan(Written.shown(cell).length());
            }
          }
        }
      }
    }
  }

  private static double room(Cell cell) {
    Sheet sheet = cell.getSheet();
    int last =
        sheet.getMergedRegions().stream()
            .filter(region -> region.isInRange(cell))
            .mapToInt(CellRangeAddress::getLastColumn)
            .findFirst()
            .orElse(cell.getColumnIndex());
    return IntStream.rangeClosed(cell.getColumnIndex(), last).map(sheet::getColumnWidth).sum()
        / 256.0;
  }

  private static void assertCachesMatchCells(XSSFWorkbook workbook, XSSFChart chart) {
    Matcher reference = REFERENCE.matcher(Written.markup(chart.getPackagePart()));
    int references = 0;
    for (; reference.find(); references++) {
      List<String> cells = new ArrayList<>();
      for (CellReference place :
          new AreaReference(reference.group(1), workbook.getSpreadsheetVersion())
              .getAllReferencedCells()) {
        Cell cell =
            workbook.getSheet(place.getSheetName()).getRow(place.getRow()).getCell(place.getCol());
        cells.add(
            cell.getCellType() == CellType.NUMERIC
                ? Double.toString(cell.getNumericCellValue())
                : CellText.escape(cell.getStringCellValue()));
      }
      assertThat(
              CACHED
                  .matcher(reference.group(2))
                  .results()
                  .map(value -> unescapeXml(value.group(1))))
          .containsExactlyElementsOf(cells);
    }
    assertThat(references).isGreaterThan(1);
  }

  private Written everySheet(UnaryOperator<String> realName) {
    shop.builder
        .region("Coast", 0.2, 0.5)
        .effect(AWKWARD, false, Map.of("Sales", 1.0))
        .disaster("Flood", 1, Map.of(AWKWARD, 1.0));
    shop.builder.vendor(AWKWARD, 3, 14, "Coast", 0.1, shop.builder.customers("Coast", 9, 0.1));
    shop.builder.subplan(AWKWARD, 1, AWKWARD).vendor(AWKWARD).testing(10, 2).yearlyCosts(5, 6);
    Problem problem =
        shop.builder.build(
            Settings.of(new BigDecimal(4000), BigDecimal.ZERO).withYearlyBudget(BigDecimal.TEN));
    Diagnostic warning = new Diagnostic(Diagnostic.Severity.WARNING, "A & B's", "A1", AWKWARD);
    Report report = Analyst.analyse(problem, new Options(Method.COMPARE, false, null));
    return Written.of(Written.reading(problem, warning), report, Written.FACTS, realName);
  }
}
