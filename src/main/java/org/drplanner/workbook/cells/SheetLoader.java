package org.drplanner.workbook.cells;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.drplanner.workbook.file.RefusedFileException;
import org.drplanner.workbook.file.SheetEntry;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.file.XmlBeansStart;
import org.jspecify.annotations.Nullable;

/**
 * Loads, through POI's streaming reader, the sheets that are asked for, and any that the formulas
 * to be computed refer to.
 */
public final class SheetLoader {
  private static final int MOST_PEEKED_CELLS = 500_000;

  private final SourceFile file;
  private final XSSFReader reader;
  private final Map<String, PackagePart> sheetParts = new HashMap<>();
  private final Store store;
  private final Map<SheetEntry, Grid> loaded = new HashMap<>();
  private final Map<SheetEntry, List<XSSFTable>> tables = new HashMap<>();
  private @Nullable FormulaBook formulaBook;

  private SheetLoader(SourceFile file, int mostCells) throws IOException, OpenXML4JException {
    this.file = file;
    reader = file.reader();
    XSSFReader.SheetIterator sheets = reader.getSheetIterator();
    sheets.getSheetRefs().forEach(tab -> sheetParts.put(tab.getName(), sheets.getSheetPart(tab)));
    store = new Store(mostCells, BookFacts.of(file));
    if (file.relatedPart("styles").isPresent()) {
      try (InputStream in = reader.getStylesData()) {
        store.styles().read(in);
      }
    }
    XmlBeansStart.await();
  }

  /**
   * A grid for each of these sheets. A formula gives its saved value, or is computed if it has none
   * or the file marks that as out of date.
   *
   * @throws TooLargeException if they hold more than so many filled cells, or too much text
   */
  public static List<Grid> load(SourceFile file, List<SheetEntry> sheets, int mostCells)
      throws IOException {
    return refusingDamage(
        () -> {
          SheetLoader loader = new SheetLoader(file, mostCells);
          List<Grid> grids = loader.grids(sheets);
          if (grids.stream().anyMatch(Grid::hasOpenFormulas)) {
            new Calculator(loader.formulaBook(), loader.store).settle(grids);
          }
          for (Grid grid : grids) {
            grid.dropBlankText();
            CheckBoxes.mark(file.parts(), grid, loader.store);
          }
          return grids;
        });
  }

  /** The first rows of those of these sheets that can be read. No formula is computed. */
  public static List<Grid> peek(SourceFile file, List<SheetEntry> sheets, int rows) {
    try {
      return sheets.isEmpty()
          ? List.of()
          : refusingDamage(() -> new SheetLoader(file, MOST_PEEKED_CELLS).peek(sheets, rows));
    } catch (IOException e) {
      return List.of();
    }
  }

  private List<Grid> peek(List<SheetEntry> sheets, int rows) throws IOException {
    List<Grid> grids = new ArrayList<>();
    for (SheetEntry sheet : sheets) {
      try {
        grids.add(refusingDamage(() -> parse(sheet, rows)));
      } catch (IOException e) {
        // The planner's own sheets may hold anything, and never stop a run.
      }
    }
    refusingDamage(() -> withSharedStrings(grids)).forEach(Grid::dropBlankText);
    return grids;
  }

  SourceFile file() {
    return file;
  }

  FormulaBook formulaBook() {
    if (formulaBook == null) {
      formulaBook = new FormulaBook(this);
    }
    return formulaBook;
  }

  List<Grid> grids(List<SheetEntry> sheets) throws IOException {
    List<Grid> fresh = new ArrayList<>();
    for (SheetEntry sheet : sheets) {
      if (!loaded.containsKey(sheet)) {
        fresh.add(refusingDamage(() -> parse(sheet, Area.MOST_ROWS)));
        loaded.put(sheet, fresh.get(fresh.size() - 1));
      }
    }
    for (Grid grid : refusingDamage(() -> withSharedStrings(fresh))) {
      grid.refuseOverlongText();
    }
    return sheets.stream().map(loaded::get).toList();
  }

  private Grid parse(SheetEntry sheet, int rows) throws IOException {
    Grid grid = new Grid(sheet, store, this);
    if (sheet.worksheet()) {
      PackagePart part = sheetParts.get(sheet.name());
      if (part == null) {
        throw RefusedFileException.damaged(new IOException(sheet.part() + " is missing"));
      }
      try (InputStream in = part.getInputStream()) {
        SheetHandler.read(in, grid, store, rows);
      }
    }
    return grid;
  }

  private List<Grid> withSharedStrings(List<Grid> grids) throws IOException, OpenXML4JException {
    if (store.awaitsSharedStrings() && file.relatedPart("sharedStrings").isPresent()) {
      try (InputStream in = reader.getSharedStringsData()) {
        UsedStrings.read(in, store);
      }
    }
    if (store.awaitsSharedStrings()) {
      throw RefusedFileException.damaged(new IOException("A cell's shared string is missing"));
    }
    return grids;
  }

  /** The ranges of a sheet that are formatted as tables. One that cannot be read is left out. */
  List<XSSFTable> tables(SheetEntry sheet) {
    return tables.computeIfAbsent(sheet, this::readTables);
  }

  private List<XSSFTable> readTables(SheetEntry sheet) {
    List<XSSFTable> found = new ArrayList<>();
    try {
      for (String part : file.parts().allRelated(sheet.part(), "table")) {
        XSSFTable table =
            new XSSFTable() {
              @Override
              public String getSheetName() {
                return sheet.name();
              }
            };
        try (InputStream in = file.parts().open(part)) {
          table.readFrom(in);
        }
        if (table.getEndCellReference() != null) {
          found.add(table);
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      // Its cells are still read, as a plain range.
    }
    return found;
  }

  /** POI and XMLBeans have many exceptions for a part that is not as it should be. */
  private static <T> T refusingDamage(Callable<T> reading) throws IOException {
    try {
      return reading.call();
    } catch (Exception e) {
      for (Throwable cause : ExceptionUtils.getThrowableList(e)) {
        if (cause instanceof TooLargeException || cause instanceof RefusedFileException) {
          throw (IOException) cause;
        }
      }
      throw RefusedFileException.damaged(e);
    }
  }
}
