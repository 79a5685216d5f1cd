package org.drplanner.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellPropertyType;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.OfficeTools;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.file.Packages;
import org.drplanner.workbook.file.PasswordSource;
import org.drplanner.workbook.file.Xml;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the user adds to a result sheet is kept, and sheets without it are replaced. */
class EarlierResultsTest {
  private static final String PLAN = "Result Plan";
  private static final String OLD = "Old Result Plan";
  private static final String NOTE = "Ask Finance";

  private static byte[] solvedClinic;

  @TempDir Path folder;

  @BeforeAll
  static void solveTheClinic(@TempDir Path first) throws IOException {
    Path file = Workbooks.clinic(first.resolve("plan.xlsx"));
    solve(file);
    solvedClinic = Files.readAllBytes(file);
  }

  private static Summary solve(Path file) {
    Run run = new Planner(PasswordSource.NONE).run(Request.of(file), new Control());
    assertThat(run.output()).as(run.problems().toString()).isEqualTo(file);
    return Summary.of(run);
  }

  private Path solved(String by) throws IOException {
    if (!by.equals("this version")) {
      return Workbooks.copy(getClass(), "solved-by-" + by.split(" ")[1] + "-release.xlsx", folder);
    }
    return Files.write(folder.resolve("plan.xlsx"), solvedClinic);
  }

  private static void dropHiddenNames(Path file) throws IOException {
    Packages.replace(
        file, Packages.WORKBOOK, "<definedName [^>]*_DRPPlanner_[^>]*>[^<]*</[^>]*>", "");
  }

  private static void type(Path file, String sheet, String address, String text)
      throws IOException {
    Workbooks.change(
        file,
        book -> {
          Cell cell = Workbooks.blankCell(book, sheet, address);
          if (text.startsWith("=")) {
            cell.setCellFormula(text.substring(1));
          } else {
            cell.setCellValue(text);
          }
        });
  }

  private static List<String> oddSheets(Path file) throws IOException {
    return Workbooks.sheetNames(file).stream().filter(n -> n.matches("Old .*|.*\\)")).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "this version, A30, true",
    "this version, A1, true",
    "this version, A6, false",
    "the first release, A30, true",
    "the first release, Z6, false",
    "the second release, A30, true",
    "the second release, A1, false"
  })
  @FullRun
  void aNoteIsKeptOnceAndTheResultsKeepTheirName(String by, String cell, boolean namesKept)
      throws IOException {
    Path file = solved(by);
    type(file, PLAN, cell, NOTE);
    if (!namesKept) {
      dropHiddenNames(file);
    }
    assertThat(solve(file).problems()).singleElement().asString().contains(OLD);
    assertThat(solve(file).problems()).isEmpty();
    assertThat(oddSheets(file)).containsExactly(OLD);
    assertThat(Workbooks.textsOf(file, OLD)).contains(NOTE);
    assertThat(Workbooks.textsOf(file, PLAN)).doesNotContain(NOTE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"this version", "the first release", "the second release"})
  @FullRun
  void ourSheetsAreKnownWithoutTheirHiddenNames(String by) throws IOException {
    Path file = solved(by);
    dropHiddenNames(file);
    solve(file);
    assertThat(oddSheets(file)).isEmpty();
    int parts = Packages.parts(file).size();
    dropHiddenNames(file);
    solve(file);
    assertThat(Packages.parts(file)).hasSize(parts);
  }

  @Test
  void aRunWithErrorsLosesNoNoteAndNoSheet() throws IOException {
    Path file = solved("this version");
    type(file, PLAN, "C1", NOTE);
    dropHiddenNames(file);
    String cost = Workbooks.spoil(file);
    solve(file);
    type(file, "Resources", cost, "800");
    solve(file);
    assertThat(oddSheets(file)).containsExactly(OLD);
    assertThat(Workbooks.textsOf(file, OLD)).contains(NOTE);
  }

  @Test
  @FullRun
  void aKeptSheetsChartsGoOnShowingItsOwnFigures() throws IOException {
    Path file = solved("this version");
    type(file, "Result Summary", "A90", NOTE);
    type(file, "Result Budget", "A90", "=1+1");
    solve(file);
    assertThat(oddSheets(file)).containsExactly("Old Result Summary", "Old Result Budget");
    try (XSSFWorkbook book = Workbooks.load(file)) {
      assertThat(book.getSheet("Old Result Budget").getDrawingPatriarch().getCharts())
          .isNotEmpty()
          .allSatisfy(
              chart ->
                  assertThat(chart.getCTChart().xmlText())
                      .contains("'Old Result Budget'!")
                      .doesNotContain("'Result Budget'!"));
    }
    OfficeTools.assertValid(file);
  }

  @Test
  void aSheetWhoseNoteTheWorkbookUsesKeepsItsName() throws IOException {
    Path file = solved("this version");
    type(file, PLAN, "A30", NOTE);
    type(file, "Start", "Z1", "='Result Plan'!A30");
    solve(file);
    assertThat(oddSheets(file)).containsExactly(PLAN + " (2)");
    assertThat(Workbooks.textsOf(file, PLAN)).contains(NOTE);
  }

  @Test
  @FullRun
  void formattingAndASaveInLibreOfficeAreNoAddition(@TempDir Path saved) throws IOException {
    Path file = Workbooks.clinicWith("Two\r\nlines _x0041_ 😀", folder.resolve("plan.xlsx"));
    solve(file);
    Workbooks.change(file, book -> book.getSheet(PLAN).getRow(5).getCell(0).setCellStyle(null));
    Path resaved = OfficeTools.convert(file, "xlsx", saved);
    solve(resaved);
    assertThat(oddSheets(resaved)).isEmpty();
  }

  @Test
  void aLibraryThatDropsSavedValuesAddsNothing() throws IOException {
    Path file = solved("this version");
    Workbooks.change(
        file,
        book -> {
          for (Row row : book.getSheet("Result Summary")) {
            for (Cell cell : row) {
              if (cell.getCellType() == CellType.FORMULA) {
                ((XSSFCell) cell).getCTCell().unsetV();
              }
            }
          }
        });
    solve(file);
    assertThat(oddSheets(file)).isEmpty();
  }

  /** What a user may do to a result sheet without changing the set of its values. */
  private enum Edit {
    LINK_TO_A_SITE(
        sheet -> link(cell(sheet, 0, 1), HyperlinkType.URL, "https://example.org/quote")),
    LINK_TO_A_CELL(sheet -> link(cell(sheet, 0, 1), HyperlinkType.DOCUMENT, "Subplans!A1")),
    LINK_ON_THE_TITLE(
        sheet -> link(sheet.getRow(0).getCell(0), HyperlinkType.DOCUMENT, "Subplans!A1")),
    FIRST_COLUMN_SWAPPED(sheet -> swap(cell(sheet, 0, 0), cell(sheet, 1, 0))),
    SECOND_COLUMN_SWAPPED(sheet -> swap(cell(sheet, 0, 1), cell(sheet, 1, 1))),
    HIGHLIGHTED(sheet -> highlight(cell(sheet, 0, 1))),
    TITLE_HIGHLIGHTED(sheet -> highlight(sheet.getRow(0).getCell(0)));

    private final Consumer<XSSFSheet> change;

    Edit(Consumer<XSSFSheet> change) {
      this.change = change;
    }

    /** In the first or the second row of the plan. */
    private static XSSFCell cell(XSSFSheet sheet, int step, int column) {
      int first = sheet.getRow(3).getCell(0) == null ? 5 : 4;
      return sheet.getRow(first + step).getCell(column);
    }

    private static void link(Cell cell, HyperlinkType type, String address) {
      Hyperlink link = cell.getSheet().getWorkbook().getCreationHelper().createHyperlink(type);
      link.setAddress(address);
      cell.setHyperlink(link);
    }

    private static void highlight(Cell cell) {
      CellUtil.setCellStylePropertiesEnum(
          cell,
          Map.of(
              CellPropertyType.FILL_PATTERN,
              FillPatternType.SOLID_FOREGROUND,
              CellPropertyType.FILL_FOREGROUND_COLOR,
              IndexedColors.YELLOW.getIndex()));
    }

    private static void swap(XSSFCell one, XSSFCell other) {
      var first = one.getCTCell().copy();
      String place = one.getReference();
      String otherPlace = other.getReference();
      one.getCTCell().set(other.getCTCell());
      other.getCTCell().set(first);
      one.getCTCell().setR(place);
      other.getCTCell().setR(otherPlace);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "this version, LINK_TO_A_SITE",
    "this version, LINK_TO_A_CELL",
    "this version, FIRST_COLUMN_SWAPPED",
    "this version, SECOND_COLUMN_SWAPPED",
    "this version, HIGHLIGHTED",
    "this version, TITLE_HIGHLIGHTED",
    "this version, LINK_ON_THE_TITLE",
    "the second release, LINK_ON_THE_TITLE",
    "the second release, LINK_TO_A_SITE",
    "the second release, LINK_TO_A_CELL",
    "the second release, FIRST_COLUMN_SWAPPED"
  })
  @FullRun
  void anEditThatAddsNoValueIsKept(String by, Edit edit) throws IOException {
    Path file = solved(by);
    Workbooks.change(file, book -> edit.change.accept(book.getSheet(PLAN)));
    solve(file);
    assertThat(oddSheets(file)).containsExactly(OLD);
  }

  @ParameterizedTest
  @CsvSource({
    "this version, <xdr:grpSp>$0%s</xdr:grpSp>",
    "this version, %s",
    "the second release, <xdr:grpSp>$0%s</xdr:grpSp>",
    "the second release, %s"
  })
  @FullRun
  void aShapeThatIsGroupedWithAChartOrReplacesItIsKept(String by, String replacement)
      throws IOException {
    Path file = solved(by);
    String shape =
        "<xdr:sp><xdr:txBody><a:p><a:r><a:t>" + NOTE + "</a:t></a:r></a:p></xdr:txBody></xdr:sp>";
    Packages.replace(
        file,
        budgetPart(file, false),
        "(?s)<xdr:graphicFrame.*</xdr:graphicFrame>",
        replacement.formatted(shape));
    solve(file);
    assertThat(oddSheets(file)).containsExactly("Old Result Budget");
  }

  @ParameterizedTest
  @ValueSource(strings = {"this version", "the second release"})
  @FullRun
  void aTextBoxInsideAChartIsKept(String by) throws IOException {
    Path file = solved(by);
    String chart = budgetPart(file, true);
    String link =
        "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            + "<Relationship Id='box' Target='../drawings/box.xml' Type='"
            + Xml.RELATIONSHIPS
            + "/chartUserShapes'/></Relationships>";
    Packages.put(file, chart.replace("charts/", "charts/_rels/") + ".rels", link.getBytes(UTF_8));
    Packages.put(
        file, "xl/drawings/box.xml", ("<userShapes>" + NOTE + "</userShapes>").getBytes(UTF_8));
    solve(file);
    assertThat(oddSheets(file)).containsExactly("Old Result Budget");
    assertThat(Packages.text(file, "xl/drawings/box.xml")).contains(NOTE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"<a:t>", "<c:tx><c:v>"})
  @FullRun
  void aChartWithAnotherTitleOrLegendIsKept(String before) throws IOException {
    Path file = solved("this version");
    Packages.replace(file, budgetPart(file, true), before, "$0Draft: ");
    solve(file);
    assertThat(oddSheets(file)).containsExactly("Old Result Budget");
  }

  /** The name of the budget sheet's first chart, or else of its drawing. */
  private static String budgetPart(Path file, boolean chart) throws IOException {
    try (XSSFWorkbook book = Workbooks.load(file)) {
      XSSFDrawing drawing = book.getSheet("Result Budget").getDrawingPatriarch();
      return (chart ? drawing.getCharts().get(0) : drawing)
          .getPackagePart()
          .getPartName()
          .getName()
          .substring(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"this version", "the second release"})
  @FullRun
  void aKeptSheetSaysThatItIsOldAndStandsAfterTheNewOnes(String by) throws IOException {
    Path file = solved(by);
    type(file, "Result Summary", "A90", NOTE);
    type(file, PLAN, "A1", "Mine");
    solve(file);

    assertThat(Workbooks.sheetNames(file)).endsWith("Old Result Summary", OLD);
    assertThat(Workbooks.textsOf(file, "Old Result Summary").get(0)).startsWith("OLD RESULTS");
    assertThat(Workbooks.textsOf(file, OLD))
        .startsWith("Mine")
        .anyMatch(text -> text.startsWith("OLD RESULTS"));
    OfficeTools.assertValid(file);
  }

  @Test
  @FullRun
  void aPrintedHeaderOutlastsTheRun() throws IOException {
    Path file = solved("this version");
    Workbooks.change(file, book -> book.getSheet(PLAN).getHeader().setCenter("Board only"));
    solve(file);

    try (XSSFWorkbook book = Workbooks.load(file)) {
      assertThat(book.getSheet(PLAN).getHeader().getCenter()).isEqualTo("Board only");
    }
    assertThat(oddSheets(file)).isEmpty();
    OfficeTools.assertValid(file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Subplans", "Resources"})
  void noFormulaThatNamesAMissingSheetReachesTheWorkbook(String renamed) throws IOException {
    Path file = Workbooks.clinic(folder.resolve("plan.xlsx"));
    Path lock = Files.createFile(folder.resolve("~$plan.xlsx"));
    new Planner(PasswordSource.NONE).run(Request.of(file), new Control());
    Workbooks.change(file, book -> book.setSheetName(book.getSheetIndex(renamed), "Mine"));
    new Planner(PasswordSource.NONE).run(Request.of(file), new Control());
    Path copy = folder.resolve("plan (results).xlsx");
    assertThat(Workbooks.sheetNames(copy)).contains(PLAN, "Result Problems");
    Files.delete(lock);
    solve(file);

    for (Path each : Stream.of(copy, file).filter(Files::exists).toList()) {
      assertThat(Packages.parts(each).values())
          .map(part -> new String(part, UTF_8))
          .noneMatch(part -> Pattern.compile("<f>[^<]*" + renamed + "'?!").matcher(part).find());
    }
  }
}
