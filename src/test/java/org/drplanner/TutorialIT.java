package org.drplanner;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.Launch;
import org.drplanner.testing.TemplateUser;
import org.drplanner.testing.Workbooks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows each tutorial's own text with the jar from the zip: it types each table, runs each
 * command, and looks for each quotation, on the result sheet that the page last named if there is
 * one. The workbook after each command is kept for the pictures.
 */
@FullRun
class TutorialIT {
  private static final Path STAGES = Path.of("target", "tutorial");
  private static final Pattern SHEET =
      Pattern.compile("On `([^`]+)`(?:, delete the row for (\\w+))?");
  private static final Pattern RESULT = Pattern.compile("`(Result [^`]+)`");
  private static final Pattern ARGUMENT = Pattern.compile("\"([^\"]+)\"|\\S+");
  private static final String REGISTER = "register.xlsx";
  private static final String ANYWHERE = "";

  @TempDir Path folder;
  private final Map<String, String> shown = new HashMap<>();
  private String page = "";
  private String workbookName = "";
  private int commands;
  private String sheetName = "";
  private String quotedFrom = ANYWHERE;

  @BeforeEach
  void unpackTheJar() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(Path.of("target", "drp-planner.zip"))) {
      Files.copy(zip.getPath("drp-planner", "drp-planner.jar"), folder.resolve("drp-planner.jar"));
    }
    Files.createDirectories(STAGES);
  }

  @Test
  void eachStepFromARegisterGivesWhatThePageSays() throws Exception {
    follow("register", "register plan.xlsx");

    assertThat(commands).isEqualTo(3);
    assertThat(Workbooks.sheetNames(folder.resolve("board.xlsx")))
        .containsExactly("Result Summary");
  }

  @Test
  void eachStepFromAnImpactAnalysisGivesWhatThePageSays() throws Exception {
    follow("tutorial", "bakery.xlsx");

    assertThat(commands).isEqualTo(5);
    assertThat(folder.resolve("bakery (backup).xlsx")).isNotEmptyFile();
  }

  private void follow(String name, String workbook) throws Exception {
    page = name;
    workbookName = workbook;
    for (String paragraph : Files.readString(Path.of("docs", page + ".md")).split("\\R\\R")) {
      follow(paragraph);
    }
  }

  private void follow(String paragraph) throws Exception {
    Matcher sheet = SHEET.matcher(paragraph);
    if (paragraph.startsWith("    java ")) {
      run(paragraph);
    } else if (paragraph.startsWith("|")) {
      type(paragraph);
    } else if (paragraph.startsWith("> ")) {
      assertThat(shown.get(quotedFrom)).as(quotedFrom).contains(paragraph.substring(2));
    } else if (paragraph.contains("save it as `" + REGISTER + "`")) {
      sheetName = REGISTER;
    } else if (sheet.find()) {
      sheetName = sheet.group(1);
      if (sheet.group(2) != null) {
        new TemplateUser(workbook()).deleteRow(sheetName, sheet.group(2));
      }
    }
    for (Matcher result = RESULT.matcher(paragraph); result.find(); ) {
      quotedFrom = result.group(1);
      assertThat(shown).containsKey(quotedFrom);
    }
  }

  private void run(String line) throws Exception {
    Object[] command =
        ARGUMENT
            .matcher(line)
            .results()
            .map(word -> word.group(1) == null ? word.group() : word.group(1))
            .toArray();
    command[0] = Launch.JAVA.toString();
    Launch.Ended ended = Launch.run(folder, Map.of(), command);
    assertThat(ended.exit()).as(ended.err()).isZero();
    if (line.contains("--import")) {
      assertThat(ended.err().lines()).isNotEmpty().allMatch(gap -> gap.contains(" to fill in."));
    } else {
      assertThat(ended.err()).as("warnings").isEmpty();
    }
    Files.copy(workbook(), STAGES.resolve(page + "-" + ++commands + ".xlsx"), REPLACE_EXISTING);

    shown.clear();
    try (XSSFWorkbook book = Workbooks.load(workbook())) {
      book.forEach(sheet -> shown.put(sheet.getSheetName(), textOf(sheet)));
    }
    shown.put(ANYWHERE, ended.out() + String.join("\n", shown.values()));
    quotedFrom = ANYWHERE;
  }

  private static String textOf(Sheet sheet) {
    List<String> texts = new ArrayList<>();
    sheet.forEach(row -> row.forEach(cell -> texts.add(cell.toString())));
    return String.join("\n", texts);
  }

  private void type(String table) throws IOException {
    List<List<String>> lines =
        table
            .lines()
            .filter(line -> !line.matches("[-|:]+"))
            .map(line -> TemplateUser.cellsOf(line.substring(1, line.length() - 1)))
            .toList();
    switch (sheetName) {
      case REGISTER -> saveRegister(lines);
      case "Scales" -> typeBesideTheWords(lines.subList(1, lines.size()));
      default -> new TemplateUser(workbook()).type(sheetName, lines);
    }
  }

  private void saveRegister(List<List<String>> lines) throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      Sheet sheet = book.createSheet();
      for (List<String> line : lines) {
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        for (int i = 0; i < line.size(); i++) {
          enter(line.get(i), row.createCell(i));
        }
      }
      Workbooks.save(book, folder.resolve(REGISTER));
    }
  }

  /** A row of Scales is known by its second column. */
  private void typeBesideTheWords(List<List<String>> lines) throws IOException {
    Workbooks.change(
        workbook(),
        book -> {
          Map<String, Row> rows = new HashMap<>();
          book.getSheet("Scales").forEach(row -> rows.put(String.valueOf(row.getCell(1)), row));
          for (List<String> line : lines) {
            assertThat(rows).containsKey(line.get(0));
            enter(line.get(1), CellUtil.getCell(rows.get(line.get(0)), 2));
          }
        });
  }

  private static void enter(String text, Cell cell) {
    if (text.matches("\\d+")) {
      cell.setCellValue(Double.parseDouble(text));
    } else if (!text.isEmpty()) {
      cell.setCellValue(text);
    }
  }

  private Path workbook() {
    return folder.resolve(workbookName);
  }
}
