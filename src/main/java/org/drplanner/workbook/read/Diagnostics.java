package org.drplanner.workbook.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.Diagnostic.Severity;
import org.jspecify.annotations.Nullable;

/** Collects errors and warnings. Each message is a format, and its arguments. */
final class Diagnostics {
  /** One slip can spoil a million cells, and nobody reads past the first few hundred. */
  static final int MOST_PER_SHEET = 500;

  private record Entry(Diagnostic diagnostic, int row, int column) {}

  private record Tally(@Nullable String sheet, Severity severity) {}

  private final List<String> sheetOrder;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Tally, Integer> counts = new HashMap<>();
  private int errors;

  Diagnostics(List<String> sheetOrder) {
    this.sheetOrder = sheetOrder;
  }

  /** Whether further errors on this sheet would go unlisted. */
  boolean isFull(Grid grid) {
    return errors > MOST_PER_SHEET
        && counts.getOrDefault(new Tally(grid.name(), Severity.ERROR), 0) > MOST_PER_SHEET;
  }

  int errorCount() {
    return errors;
  }

  void error(Grid grid, Cell cell, String format, Object... arguments) {
    add(Severity.ERROR, grid.name(), cell.row(), cell.column(), format, arguments);
  }

  void error(Grid grid, int row, int column, String format, Object... arguments) {
    add(Severity.ERROR, grid.name(), row, column, format, arguments);
  }

  void error(CellRef place, String format, Object... arguments) {
    add(Severity.ERROR, place, format, arguments);
  }

  /** About a whole sheet or, without one, the whole workbook. */
  void error(@Nullable String sheet, String format, Object... arguments) {
    add(Severity.ERROR, sheet, -1, -1, format, arguments);
  }

  void warn(Grid grid, Cell cell, String format, Object... arguments) {
    add(Severity.WARNING, grid.name(), cell.row(), cell.column(), format, arguments);
  }

  void warn(String sheet, String format, Object... arguments) {
    add(Severity.WARNING, sheet, -1, -1, format, arguments);
  }

  void warn(CellRef place, String format, Object... arguments) {
    add(Severity.WARNING, place, format, arguments);
  }

  private void add(Severity severity, CellRef place, String format, Object... arguments) {
    Area area = Area.parse(place.cell());
    add(severity, place.sheet(), area.firstRow(), area.firstColumn(), format, arguments);
  }

  private void add(
      Severity severity,
      @Nullable String sheet,
      int row,
      int column,
      String format,
      Object... arguments) {
    errors += severity == Severity.ERROR ? 1 : 0;
    if (counts.merge(new Tally(sheet, severity), 1, Integer::sum) <= MOST_PER_SHEET) {
      String cell = row < 0 ? null : CellRef.address(row, column);
      String message = String.format(Locale.ROOT, format, arguments);
      entries.add(new Entry(new Diagnostic(severity, sheet, cell, message), row, column));
    }
  }

  /** The errors, then the warnings, each in the order of sheets and cells. */
  List<Diagnostic> toList() {
    List<Entry> all = new ArrayList<>(entries);
    counts.forEach(
        (tally, count) -> {
          if (count > MOST_PER_SHEET) {
            String message = "There are more on this sheet than are listed. Mend these first.";
            Diagnostic rest = new Diagnostic(tally.severity(), tally.sheet(), null, message);
            all.add(new Entry(rest, Integer.MAX_VALUE, 0));
          }
        });
    all.sort(
        Comparator.comparing((Entry entry) -> entry.diagnostic().severity())
            .thenComparingInt(entry -> tab(entry.diagnostic().sheet()))
            .thenComparingInt(Entry::row)
            .thenComparingInt(Entry::column));
    return all.stream().map(Entry::diagnostic).toList();
  }

  private int tab(@Nullable String sheet) {
    return sheet == null ? -1 : sheetOrder.indexOf(sheet);
  }
}
