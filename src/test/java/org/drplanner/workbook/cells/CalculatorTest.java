package org.drplanner.workbook.cells;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.assertj.core.api.SoftAssertions;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.OfficeTools;
import org.drplanner.workbook.cells.Cell.Kind;
import org.drplanner.workbook.file.PasswordSource;
import org.drplanner.workbook.file.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/**
 * Formulas with no saved value, a line each in two files. Braces mark an array formula, and an
 * arrow gives the value that Excel documents, where LibreOffice lacks a function or differs.
 */
class CalculatorTest {
  @TempDir Path folder;

  @Test
  @FullRun
  void whatItComputesIsWhatLibreOfficeComputes() throws IOException {
    List<String> formulas = lines("computed.txt");
    Path file = workbookOf(formulas);
    Grid ours = firstSheet(file);
    Grid theirs =
        firstSheet(OfficeTools.convert(file, "xlsx", Files.createDirectory(folder.resolve("lo"))));

    SoftAssertions softly = new SoftAssertions();
    for (int row = 0; row < formulas.size(); row++) {
      String given = StringUtils.substringAfter(formulas.get(row), "→");
      softly
          .assertThat(shown(ours.cell(row, 0)))
          .as(formulas.get(row))
          .isEqualTo(given.isEmpty() ? shown(theirs.cell(row, 0)) : given);
    }
    softly.assertAll();
  }

  @Test
  void whatPoiMayGetWrongIsNotComputed() throws IOException {
    List<String> formulas = lines("declined.txt");
    Grid grid = firstSheet(workbookOf(formulas));

    assertThat(IntStream.range(0, formulas.size()).mapToObj(row -> grid.cell(row, 0)))
        .allMatch(cell -> cell.kind() == Kind.UNCOMPUTED);
  }

  @Test
  void aChainOfAnyLengthIsFollowed() throws IOException {
    List<String> chain = IntStream.rangeClosed(2, 5001).mapToObj(r -> "A" + r + "+1").toList();

    assertThat(shown(firstSheet(workbookOf(chain)).cell(0, 0))).isEqualTo("5000");
  }

  @Test
  void aCircleEndsHoweverOftenItBranches() throws IOException {
    List<String> circle =
        IntStream.range(1, 200)
            .mapToObj(row -> "IFERROR(A%d+A%1$d*0.05,0)".formatted(row % 199 + 1))
            .toList();
    Grid grid = firstSheet(workbookOf(circle));

    assertThat(grid.filledRows()).allMatch(row -> grid.cell(row, 0).kind() == Kind.UNCOMPUTED);
  }

  @Test
  void aTextThatKeepsDoublingEndsAtExcelsLimit() throws IOException {
    List<String> doubling = new ArrayList<>(List.of("\"ab\""));
    IntStream.range(1, 60).forEach(row -> doubling.add("A" + row + "&A" + row));
    Grid grid = firstSheet(workbookOf(doubling));

    assertThat(grid.cell(13, 0).text()).hasSize(16_384);
    assertThat(grid.cell(59, 0).kind()).isEqualTo(Kind.UNCOMPUTED);
  }

  @Test
  void aFormulaPastTheLimitOnWorkDoesNotStopTheNext() throws IOException {
    Grid grid = firstSheet(workbookOf(List.of("COUNTBLANK(Data!A1:XFD9999)", "1+1")));

    assertThat(grid.cell(0, 0).kind()).isEqualTo(Kind.UNCOMPUTED);
    assertThat(shown(grid.cell(1, 0))).isEqualTo("2");
  }

  private static String shown(Cell cell) {
    return cell == null
        ? ""
        : cell.kind() == Kind.NUMBER
            ? new BigDecimal(cell.number(), new MathContext(13))
                .stripTrailingZeros()
                .toPlainString()
            : cell.text();
  }

  private static List<String> lines(String resource) throws IOException {
    return IOUtils.toString(CalculatorTest.class.getResource(resource), UTF_8).lines().toList();
  }

  private static Grid firstSheet(Path path) throws IOException {
    try (SourceFile file = SourceFile.open(path, PasswordSource.NONE)) {
      return SheetLoader.load(file, file.sheets().subList(0, 1), 100_000).get(0);
    }
  }

  private Path workbookOf(List<String> formulas) throws IOException {
    Path file = folder.resolve("formulas.xlsx");
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      fill(book.createSheet("Formulas"), formulas.stream().map(f -> "=" + f).toList());
      fill(
          book.createSheet("Data"),
          List.of(
              "Power|10||1|a", "Network|20|4|2|b", "Staff|30|'5|3|c", "|||4|d", "Power|50||5|e"));
      XSSFSheet more = book.createSheet("More");
      fill(more, List.of("'$5|1", "=NOSUCH()|=SUBTOTAL(9,B1:B1)", "|3", "", "|5", "|6"));
      more.getRow(5).setZeroHeight(true);
      Map<String, String> names =
          Map.of(
              "Rate", "Data!$B$1",
              "Costs", "Data!$D:$D",
              "Twice", "Data!$B$1*2+SUM(Data!$1:$1,Data!$B$1:$B$2)",
              "Relative", "Data!$B1",
              "Itself", "Itself+Itself");
      names.forEach(
          (name, meaning) -> {
            XSSFName defined = book.createName();
            defined.setNameName(name);
            defined.setRefersToFormula("1");
            defined.setRefersToFormula(meaning);
          });
      book.write(out);
    }
    return file;
  }

  private static void fill(XSSFSheet sheet, List<String> rows) {
    for (String line : rows) {
      var row = sheet.createRow(sheet.getLastRowNum() + 1);
      String[] cells = line.split("\\|", -1);
      for (int column = 0; column < cells.length; column++) {
        String content = StringUtils.substringBefore(cells[column], "→");
        var cell = row.createCell(column);
        if (content.startsWith("={")) {
          CTCellFormula formula = cell.getCTCell().addNewF();
          formula.setT(STCellFormulaType.ARRAY);
          formula.setRef(cell.getReference());
          formula.setStringValue(content.substring(2, content.length() - 1));
        } else if (content.startsWith("=")) {
          cell.getCTCell().addNewF().setStringValue(content.substring(1));
        } else if (NumberUtils.isParsable(content)) {
          cell.setCellValue(Double.parseDouble(content));
        } else if (!content.isEmpty()) {
          cell.setCellValue(content.replace("'", ""));
        }
      }
    }
  }
}
