package org.drplanner.workbook.write;

import static org.apache.commons.text.StringEscapeUtils.unescapeXml;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
import org.apache.poi.xssf.usermodel.XSSFHyperlink;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
            "Result Resources",
            "Result Disasters",
            "Result Coverage",
            "Result Functions",
            "Result Budget",
            "Result Alternatives",
            "Result Gaps",
            "Result Sensitivity");
  }

  @Test
  void onlyThePlanLeavesOutTheAnalysesAndSaysSo() {
    Written written =
        Written.of(Analyst.analyse(shop.problem(), new Options(Method.EXACT, true, null)));

    assertThat(written.sheetNames()).doesNotContain("Result Budget", "Result Alternatives");
    assertThat(written.text("Summary")).contains("Only the plan was asked for");
  }

  @Test
  void everyTableHasAFrozenHeaderThatRepeatsInPrintAndAColouredTab() {
    Written written = everySheet(name -> name);

    assertThat(written.sheetNames()).hasSize(15);
    for (int i = 1; i < written.sheetNames().size(); i++) {
      XSSFSheet sheet = written.workbook().getSheetAt(i);
      int header = sheet.getPaneInformation().getHorizontalSplitPosition() - 1;
      assertThat(sheet.getRepeatingRows().getFirstRow()).isEqualTo(header);
      assertThat((Iterable<Cell>) sheet.getRow(header))
          .anyMatch(cell -> cell.getCellStyle().getFillForegroundColorColor() != null);
      assertThat(sheet.getTabColor()).isNotNull();
      assertThat(sheet.getFitToPage()).isTrue();
    }
  }

  @Test
  void linksAndChartsUseTheSheetsRealNames() {
    Written written = everySheet(name -> name + " (2)");

    assertThat(written.sheet("Summary (2)").getHyperlinkList())
        .extracting(XSSFHyperlink::getLocation)
        .containsExactlyElementsOf(
            written.sheetNames().stream().skip(1).map(name -> "'" + name + "'!A1").toList());
    assertThat(written.text("Plan (2)")).contains("is on Result Resources (2).");
    for (String subject :
        List.of(
            "Summary",
            "Disasters",
            "Coverage",
            "Functions",
            "Budget",
            "Trade-offs",
            "Vendors",
            "Years")) {
      assertThat(written.charts(subject + " (2)"))
          .isNotEmpty()
          .allSatisfy(chart -> assertCachesMatchCells(written.workbook(), chart));
    }
  }

  @Test
  void thePlannersTextStaysText() {
    XSSFSheet plan = everySheet(name -> name).sheet("Plan");

    assertThat(plan)
        .map(row -> row.getCell(1))
        .filteredOn(cell -> cell != null && Written.shown(cell).equals(AWKWARD))
        .singleElement()
        .satisfies(cell -> assertThat(cell.getCellType()).isEqualTo(CellType.STRING))
        .satisfies(cell -> assertThat(cell.getCellStyle().getQuotePrefixed()).isTrue());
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
            if (cell.getCellType() == CellType.NUMERIC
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
