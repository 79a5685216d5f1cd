package org.drplanner.workbook.read.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeout;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.testing.FullRun;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.cells.SheetLoader;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.read.table.Lines.Kind;
import org.drplanner.workbook.read.text.Dimension;
import org.drplanner.workbook.read.text.Quantity;
import org.junit.jupiter.api.Test;

/** The reader of tables, on sheets that have none of our names. */
class SheetTableTest {
  private static final Quantity PRICE = new Quantity("Preis", Dimension.MONEY, "money", "", "");

  private final Diagnostics diagnostics = new Diagnostics(List.of(), false, List.of());

  private static Grid grid(List<List<?>> rows) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      XSSFSheet sheet = book.createSheet("Register");
      for (int row = 0; row < rows.size(); row++) {
        XSSFRow cells = sheet.createRow(row);
        for (int column = 0; column < rows.get(row).size(); column++) {
          if (rows.get(row).get(column) instanceof Integer number) {
            cells.createCell(column).setCellValue(number);
          } else {
            cells.createCell(column).setCellValue((String) rows.get(row).get(column));
          }
        }
      }
      book.write(bytes);
    }
    SourceFile file = SourceFile.inMemory(bytes.toByteArray());
    return SheetLoader.load(file, file.sheets(), Integer.MAX_VALUE).get(0);
  }

  private SheetTable classified(Grid grid, SheetTable.Shape shape, int headerRow) {
    SheetTable table = new SheetTable(grid, shape, headerRow, 0, grid.row(headerRow), any -> false);
    table.columns().mark(1, Kind.ITEM);
    table.classify(any -> Usage.NOWHERE, any -> Usage.NOWHERE, diagnostics);
    return table;
  }

  @Test
  void sortsTheRowsOfAForeignListAndFindsItsUnit() throws IOException {
    SheetTable table =
        classified(
            grid(
                List.of(
                    List.of("All amounts in thousands"),
                    List.of("Maßnahme", "Preis"),
                    List.of("Notstrom", 40),
                    List.of("Backup", 12),
                    List.of("", 7),
                    List.of("Summe", 52),
                    List.of("* ohne Wartung"))),
            SheetTable.Shape.LIST,
            1);
    FigureColumn price = new FigureColumn(1, PRICE);

    assertThat(IntStream.rangeClosed(2, 6).mapToObj(table.rows()::kind))
        .containsExactly(Kind.ITEM, Kind.ITEM, Kind.UNNAMED, Kind.TOTAL, Kind.NOTE);
    assertThat(
            new TableUnits(table, List.of(price), row -> table.rows().kind(row) == Kind.ITEM, true)
                .around(price))
        .singleElement()
        .satisfies(stated -> assertThat(stated.unit().convert(40)).isEqualTo(40_000));
    assertThat(diagnostics.toList()).isEmpty();
  }

  /** Comparing each row with every other would take minutes. */
  @Test
  @FullRun
  void findsOneTotalAmongTensOfThousandsOfUnknownRows() throws IOException {
    int count = 20_000;
    List<List<?>> rows = new ArrayList<>(List.of(List.of("Row", "Figure")));
    IntStream.range(0, count).forEach(row -> rows.add(List.of("Remark " + row, 2)));
    rows.add(List.of("Everything", 2 * count));

    Grid grid = grid(rows);

    assertThat(
            assertTimeout(
                    Duration.ofSeconds(20), () -> classified(grid, SheetTable.Shape.MATRIX, 0))
                .rows()
                .of(Kind.TOTAL))
        .containsExactly(count + 1);
  }
}
