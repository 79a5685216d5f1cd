package org.drplanner.workbook.read.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.util.CellReference;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Doubt;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.read.Diagnostic.Severity;
import org.drplanner.workbook.read.text.Names;
import org.jspecify.annotations.Nullable;

/** Collects errors and warnings. Each message is a format, and its arguments. */
public final class Diagnostics {
  /** One slip can spoil a million cells, and nobody reads past the first few hundred. */
  public static final int MOST_PER_SHEET = 500;

  private record Entry(Diagnostic diagnostic, int row, int column) {}

  private record Tally(@Nullable String sheet, Severity severity) {}

  private final List<String> sheetOrder;
  private final Set<Entry> entries = new LinkedHashSet<>();
  private final Map<Tally, Integer> counts = new HashMap<>();
  private int errors;

  public Diagnostics(List<String> sheetOrder) {
    this.sheetOrder = sheetOrder;
  }

  /** Whether further errors on this sheet would go unlisted. */
  public boolean isFull(Grid grid) {
    return errors > MOST_PER_SHEET
        && counts.getOrDefault(new Tally(grid.name(), Severity.ERROR), 0) > MOST_PER_SHEET;
  }

  /** Whether the cell holds a value at all; if not, it reports why. */
  public boolean checkHasValue(Cell cell) {
    switch (cell.kind()) {
      case ERROR ->
          error(
              cell,
              "The cell shows the error %s. Mend its formula, or type the value in its place.",
              cell.text());
      case UNCOMPUTED ->
          error(
              cell,
              "The formula %s has no saved value, and cannot be worked out here. Open the workbook"
                  + " in Excel and save it, or type the value in its place.",
              Names.quoted("=" + cell.text()));
      default -> {
        if (!cell.isText() || cell.doubt() != Doubt.ONLY_A_CHECK_BOX) {
          return true;
        }
        error(
            cell,
            "A check box lies over this cell, but is not linked to it, so the cell is empty. Link"
                + " them under Format Control, or delete the box and type the answer.");
      }
    }
    return false;
  }

  public int errorCount() {
    return errors;
  }

  public void error(Cell cell, String format, Object... arguments) {
    add(Severity.ERROR, cell.grid().name(), cell.row(), cell.column(), format, arguments);
  }

  public void error(CellRef place, String format, Object... arguments) {
    add(Severity.ERROR, place, format, arguments);
  }

  /** About a whole sheet or, without one, the whole workbook. */
  public void error(@Nullable String sheet, String format, Object... arguments) {
    add(Severity.ERROR, sheet, -1, -1, format, arguments);
  }

  public void warn(Cell cell, String format, Object... arguments) {
    add(Severity.WARNING, cell.grid().name(), cell.row(), cell.column(), format, arguments);
  }

  public void warn(String sheet, String format, Object... arguments) {
    add(Severity.WARNING, sheet, -1, -1, format, arguments);
  }

  public void warn(CellRef place, String format, Object... arguments) {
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
    Tally tally = new Tally(sheet, severity);
    if (counts.merge(tally, 1, Integer::sum) <= MOST_PER_SHEET) {
      String cell = row < 0 ? null : new CellReference(row, column).formatAsString();
      String message = String.format(Locale.ROOT, format, arguments);
      // One cell may be read for many others, as a unit or a number on Scales is.
      if (!entries.add(new Entry(new Diagnostic(severity, sheet, cell, message), row, column))) {
        counts.merge(tally, -1, Integer::sum);
      }
    }
  }

  public void add(Diagnostic found) {
    found
        .place()
        .ifPresentOrElse(
            place -> add(found.severity(), place, "%s", found.message()),
            () -> add(found.severity(), found.sheet(), -1, -1, "%s", found.message()));
  }

  /** A collector of its own for the same workbook. */
  public Diagnostics another() {
    return new Diagnostics(sheetOrder);
  }

  /** The errors, then the warnings, each in the order of sheets and cells. */
  public List<Diagnostic> toList() {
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
