package org.drplanner.workbook.read.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Doubt;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.Acceptance;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.read.Diagnostic.Severity;
import org.drplanner.workbook.read.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * Collects errors and warnings. Each message is a format, and its arguments. A warning ends with
 * the code that accepts it, and is left out if the workbook has that code.
 */
public final class Diagnostics {
  /** One slip can spoil a million cells, and nobody reads past the first few hundred. */
  public static final int MOST_PER_SHEET = 500;

  /**
   * An argument that gives addresses. A warning's code goes by what stands there instead.
   *
   * @param shown as in "B2, C7"
   */
  public record Places(String shown, List<Cell> cells) {
    @Override
    public String toString() {
      return shown;
    }
  }

  private record Entry(Diagnostic diagnostic, int row, int column) {}

  private record Tally(@Nullable String sheet, Severity severity) {}

  private final List<String> sheetOrder;
  private final boolean doubtsStop;
  private final List<Acceptance> acceptances;
  private final Set<Entry> entries = new LinkedHashSet<>();
  private final Map<Tally, Integer> counts = new HashMap<>();
  private int errors;

  /**
   * Starts empty.
   *
   * @param doubtsStop whether a {@link #doubt} is an error
   * @param acceptances a list that it may change, to enter what each one accepts
   */
  public Diagnostics(List<String> sheetOrder, boolean doubtsStop, List<Acceptance> acceptances) {
    this.sheetOrder = sheetOrder;
    this.doubtsStop = doubtsStop;
    this.acceptances = acceptances;
  }

  /** A collector of its own for the same workbook. */
  public Diagnostics another() {
    return new Diagnostics(sheetOrder, doubtsStop, acceptances);
  }

  public List<Acceptance> acceptances() {
    return List.copyOf(acceptances);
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
    error(CellRef.of(cell), format, arguments);
  }

  public void error(CellRef place, String format, Object... arguments) {
    add(new Diagnostic(Severity.ERROR, place.sheet(), place.cell(), text(format, arguments)));
  }

  /** About a whole sheet or, without one, the whole workbook. */
  public void error(@Nullable String sheet, String format, Object... arguments) {
    add(new Diagnostic(Severity.ERROR, sheet, null, text(format, arguments)));
  }

  public void warn(Cell cell, String format, Object... arguments) {
    CellRef place = CellRef.of(cell);
    offer(
        false,
        place.sheet(),
        place.cell(),
        describe(cell) + substance(format, arguments),
        text(format, arguments));
  }

  public void warn(CellRef place, String format, Object... arguments) {
    offer(
        false, place.sheet(), place.cell(), substance(format, arguments), text(format, arguments));
  }

  public void warn(String sheet, String format, Object... arguments) {
    offer(false, sheet, null, substance(format, arguments), text(format, arguments));
  }

  /**
   * Says that figures may not mean what they are read as. It can be accepted even where it is an
   * error.
   *
   * @param substance gives the code. It is apart from the message, so that a release that rewords
   *     that does not stop a stored workbook
   */
  public void doubt(Cell cell, String substance, String format, Object... arguments) {
    CellRef place = CellRef.of(cell);
    offer(doubtsStop, place.sheet(), place.cell(), substance, text(format, arguments));
  }

  private void offer(
      boolean stops, String sheet, @Nullable String cell, String substance, String message) {
    String code = Acceptance.codeOf(sheet, substance);
    if (acceptances.stream().anyMatch(each -> each.code().equals(code))) {
      acceptances.replaceAll(
          each -> each.with(code, new Diagnostic(Severity.WARNING, sheet, cell, message)));
    } else {
      add(
          new Diagnostic(
              stops ? Severity.ERROR : Severity.WARNING,
              sheet,
              cell,
              message + Acceptance.offer(code)));
    }
  }

  /** Adds one as it is. */
  public void add(Diagnostic found) {
    errors += found.isError() ? 1 : 0;
    Tally tally = new Tally(found.sheet(), found.severity());
    if (counts.merge(tally, 1, Integer::sum) <= MOST_PER_SHEET) {
      Area at = found.cell() == null ? new Area(-1, -1, -1, -1) : Area.parse(found.cell());
      // One cell may be read for many others, as a unit or a number on Scales is.
      if (!entries.add(new Entry(found, at.firstRow(), at.firstColumn()))) {
        counts.merge(tally, -1, Integer::sum);
      }
    }
  }

  private static String text(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }

  private static String substance(String format, Object... arguments) {
    return text(
        format,
        Stream.of(arguments)
            .map(
                each ->
                    each instanceof Places places
                        ? places.cells().stream().map(Diagnostics::describe).toList()
                        : each instanceof CellRef place ? place.sheet() : each)
            .toArray());
  }

  /** A cell by the first text in its row, which mostly names the item, and what it holds. */
  public static String describe(Cell cell) {
    return cell.grid().row(cell.row()).stream()
            .filter(Cell::isText)
            .findFirst()
            .map(Names::of)
            .orElse("")
        + "|"
        + Names.of(cell);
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
