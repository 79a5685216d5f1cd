package org.drplanner;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.model.Problem;
import org.drplanner.testing.Launch;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.template.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the tutorial's own text with the jar from the zip: it types each table, runs each
 * command, and looks for each quotation. The workbook after each command is kept for the pictures.
 */
class TutorialIT {
  private static final Path PAGE = Path.of("docs", "tutorial.md");
  private static final Path STAGES = Path.of("target", "tutorial");
  private static final Pattern SHEET = Pattern.compile("On `([^`]+)`");
  private static final int HEADER_ROW = 4;

  @TempDir Path folder;
  private int commands;
  private String sheetName = "";
  private String shown = "";

  @Test
  void eachStepGivesWhatThePageSays() throws Exception {
    try (FileSystem zip = FileSystems.newFileSystem(Path.of("target", "drp-planner.zip"))) {
      Files.copy(zip.getPath("drp-planner", "drp-planner.jar"), folder.resolve("drp-planner.jar"));
    }
    Files.createDirectories(STAGES);

    for (String paragraph : Files.readString(PAGE).split("\\R\\R")) {
      follow(paragraph);
    }

    assertThat(commands).isEqualTo(5);
    assertThat(folder.resolve("bakery (backup).xlsx")).isNotEmptyFile();
    assertThat(problemAfter(3)).isEqualTo(Sample.SMALL_BUSINESS.problem());
  }

  private void follow(String paragraph) throws Exception {
    Matcher sheet = SHEET.matcher(paragraph);
    if (paragraph.startsWith("    java ")) {
      run(paragraph.strip().split(" "));
    } else if (paragraph.startsWith("|")) {
      type(paragraph.lines().map(TutorialIT::cellsOf).toList());
    } else if (paragraph.startsWith("> ")) {
      assertThat(shown).contains(paragraph.substring(2));
    } else if (sheet.find()) {
      sheetName = sheet.group(1);
    }
  }

  private void run(String[] command) throws Exception {
    command[0] = Launch.JAVA.toString();
    Launch.Ended ended = Launch.run(folder, Map.of(), (Object[]) command);
    assertThat(ended.exit()).as(ended.err()).isZero();
    Files.copy(workbook(), stage(++commands), REPLACE_EXISTING);

    List<String> texts = new ArrayList<>(List.of(ended.out(), ended.err()));
    try (XSSFWorkbook book = Workbooks.load(workbook())) {
      book.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> texts.add(cell.toString()))));
    }
    shown = String.join("\n", texts);
  }

  private void type(List<List<String>> table) throws IOException {
    try (XSSFWorkbook book = Workbooks.load(workbook())) {
      Sheet sheet = book.getSheet(sheetName);
      List<String> headers = table.get(0);
      boolean matrix = headers.get(0).isEmpty();
      for (List<String> line : table.subList(2, table.size())) {
        Row row = rowFor(line.get(0), sheet, matrix);
        for (int i = matrix ? 1 : 0; i < headers.size(); i++) {
          if (!line.get(i).isEmpty()) {
            type(line.get(i), CellUtil.getCell(row, columnOf(headers.get(i), sheet)));
          }
        }
      }
      Workbooks.save(book, workbook());
    }
  }

  private static void type(String text, Cell cell) {
    if (text.matches("[0-9.]+%?")) {
      BigDecimal number = new BigDecimal(text.replace("%", ""));
      cell.setCellValue(number.movePointLeft(text.endsWith("%") ? 2 : 0).doubleValue());
    } else if (cell.toString().isEmpty()) {
      cell.setCellValue(text);
    }
  }

  private static Row rowFor(String name, Sheet sheet, boolean matrix) {
    for (Row row : sheet) {
      if (row.getRowNum() > HEADER_ROW && name.equals(String.valueOf(row.getCell(0)))) {
        return row;
      }
    }
    assertThat(matrix).as("%s should have been synced into %s", name, sheet).isFalse();
    return sheet.createRow(sheet.getLastRowNum() + 1);
  }

  private static int columnOf(String header, Sheet sheet) {
    for (Cell cell : sheet.getRow(HEADER_ROW)) {
      if (cell.toString().equals(header)) {
        return cell.getColumnIndex();
      }
    }
    throw new AssertionError(header + " is not a column of " + sheet.getSheetName());
  }

  private static List<String> cellsOf(String line) {
    String inner = line.substring(1, line.length() - 1);
    return Arrays.stream(inner.split("\\|", -1)).map(String::strip).toList();
  }

  private static Problem problemAfter(int command) throws IOException {
    return Workbooks.read(stage(command)).problem();
  }

  private static Path stage(int command) {
    return STAGES.resolve("after-command-" + command + ".xlsx");
  }

  private Path workbook() {
    return folder.resolve("bakery.xlsx");
  }
}
