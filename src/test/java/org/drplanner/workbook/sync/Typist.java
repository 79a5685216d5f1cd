package org.drplanner.workbook.sync;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.file.PasswordSource;
import org.drplanner.workbook.file.SourceFile;

/** What a planner does to a workbook, and what they then see in it. */
final class Typist {
  static final String MATRIX_D = "D Subplan-Effect";
  static final String MATRIX_E = "E Resource-Subplan";

  private Typist() {}

  /** Lists on which Flood, Barriers and Sandbags are new, a matrix D without them, and no E. */
  static XSSFWorkbook withNewNames() {
    XSSFWorkbook book = new XSSFWorkbook();
    type(book.createSheet("Settings"), "A1", "Setting|Value", "Budget|500");
    type(book.createSheet("Effects"), "A1", "Effect", "Outage", "Flood", "Fire");
    type(
        book.createSheet("Subplans"),
        "A1",
        "Subplan|Reliability|Value",
        "Generator|0.9|5",
        "Barriers|0.8|4",
        "Hot site|0.95|7");
    type(
        book.createSheet("Resources"),
        "A1",
        "Resource|Unit cost",
        "Sandbags|2",
        "Fuel|30",
        "Desks|40");
    type(book.createSheet(MATRIX_D), "A1", "|Outage|Fire", "Generator|X", "Hot site||X");
    book.createSheet(MATRIX_E);
    return book;
  }

  /** Types rows of cells, split by bars, from this cell on. */
  static void type(Sheet sheet, String corner, String... rows) {
    CellReference start = new CellReference(corner);
    for (int row = 0; row < rows.length; row++) {
      String[] texts = rows[row].split("\\|", -1);
      for (int column = 0; column < texts.length; column++) {
        if (!texts[column].isEmpty()) {
          type(cell(sheet, start.getRow() + row, start.getCol() + column), texts[column]);
        }
      }
    }
  }

  private static void type(Cell cell, String text) {
    if (text.startsWith("=")) {
      cell.setCellFormula(text.substring(1));
    } else if (text.matches("[0-9.]+")) {
      cell.setCellValue(Double.parseDouble(text));
    } else {
      cell.setCellValue(text);
    }
  }

  static Cell cell(Sheet sheet, int row, int column) {
    return CellUtil.getCell(CellUtil.getRow(row, sheet), column);
  }

  static Cell cell(Sheet sheet, String address) {
    CellReference place = new CellReference(address);
    return cell(sheet, place.getRow(), place.getCol());
  }

  /** The filled cells, by address. */
  static Map<String, String> typed(Path file, String sheet) throws IOException {
    Map<String, String> cells = new TreeMap<>();
    try (XSSFWorkbook book = Workbooks.load(file)) {
      book.getSheet(sheet)
          .forEach(
              row ->
                  row.forEach(
                      cell -> {
                        if (cell.getCellType() != CellType.BLANK) {
                          cells.put(cell.getAddress().formatAsString(), cell.toString());
                        }
                      }));
    }
    return cells;
  }

  static SyncReport sync(Path file) throws IOException {
    try (SourceFile source = SourceFile.open(file, PasswordSource.NONE)) {
      return Sync.run(source);
    }
  }
}
