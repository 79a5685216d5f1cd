package org.drplanner.workbook.read.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Cell.Kind;
import org.drplanner.workbook.cells.Cell.Origin;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.table.Annotations;
import org.drplanner.workbook.read.table.Diagnostics;
import org.drplanner.workbook.read.table.Merges;
import org.drplanner.workbook.read.table.Totals;
import org.drplanner.workbook.read.table.Usage;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Multiples;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.Words;
import org.drplanner.workbook.schema.Format;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.schema.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the rows under a list's header into items, totals and the rest. A row that looks like a
 * total or a note is still an item if the rest of the workbook uses its name.
 */
public final class ListRows {
  /**
   * One item.
   *
   * @param name its cell, which is in an earlier row if it is merged with that
   */
  public record Item(int row, Cell name) {}

  private final InputSheet sheet;
  private final Grid grid;
  private final ListHeader header;
  private final Merges merges;
  private final Cell nameHeader;
  private final List<Cell> valueHeaders;
  private final Diagnostics diagnostics;
  private final List<Item> items = new ArrayList<>();
  private final ListTotals totals;
  private final Set<Integer> repeatedHeaders = new HashSet<>();
  private final int version;

  ListRows(InputSheet sheet, Grid grid, ListHeader header, Cell nameHeader, Context context) {
    this.sheet = sheet;
    this.grid = grid;
    this.header = header;
    this.nameHeader = nameHeader;
    diagnostics = context.diagnostics();
    version = context.version();
    merges = new Merges(grid);
    totals = new ListTotals(grid, diagnostics);
    valueHeaders = header.ours().stream().filter(cell -> !cell.equals(nameHeader)).toList();
  }

  public List<Item> items() {
    return items;
  }

  List<Integer> totals() {
    return totals.rows();
  }

  boolean repeatsHeader(int row) {
    return repeatedHeaders.contains(row);
  }

  /** Goes through the rows, once. */
  void sort(NameUsage usage) {
    grid.filledRows().headSet(header.row()).forEach(row -> refuseIfItem(row, usage));
    for (int row : grid.filledRows().tailSet(header.row() + (header.hasUnitsRow() ? 2 : 1))) {
      Cell name = nameIn(row);
      if (isHeaderAgain(row)) {
        repeatedHeaders.add(row);
      } else if (grid.isInTotalsRow(row, nameHeader.column())) {
        totals.addTotal(row);
      } else if (name == null) {
        sortNameless(row);
      } else if (diagnostics.checkHasValue(name)) {
        sortNamed(new Item(row, name), usage);
      }
    }
    dropTypedTotal(usage);
    warnOfNumbersUnderNoHeader();
  }

  /** A total that was pasted as values may stand first or last, under any label. */
  private void dropTypedTotal(NameUsage usage) {
    boolean hasItems = items.size() > 2 && sheet != InputSheet.SETTINGS && namesItems(sheet);
    for (Item item :
        hasItems ? List.of(items.get(items.size() - 1), items.get(0)) : List.<Item>of()) {
      if (totals.sumsAllOthers(item, values(item.row()), usage)) {
        Totals.warnOfTyped(item.name(), "row", diagnostics);
        items.remove(item);
        totals.addTotal(item.row());
        return;
      }
    }
  }

  /** Sorting a list with its header in the selection leaves items above the header. */
  private void refuseIfItem(int row, NameUsage usage) {
    Cell name = nameIn(row);
    if (name != null
        && !values(row).isEmpty()
        && usage.of(new Item(row, name)) == Usage.AS_AN_ITEM) {
      Annotations.refuseAboveHeader(name, header.row(), diagnostics);
    }
  }

  /** False where the first column may repeat a word, and so may be merged down several rows. */
  public static boolean namesItems(InputSheet sheet) {
    return sheet.columns(Format.VERSION).get(0).type() == ValueType.NAME;
  }

  private @Nullable Cell nameIn(int row) {
    Cell name = grid.cell(row, nameHeader.column());
    if (name == null && !namesItems(sheet) && !values(row).isEmpty()) {
      name = merges.anchorOver(row, nameHeader.column());
    }
    return Words.isNoName(name) ? null : name;
  }

  private List<Cell> values(int row) {
    List<Cell> values = new ArrayList<>();
    for (Cell column : valueHeaders) {
      Cell cell = grid.cell(row, column.column());
      if (cell != null) {
        values.add(cell);
      }
    }
    return values;
  }

  /** A copy of the header is passed over, but one in another order starts a second table. */
  private boolean isHeaderAgain(int row) {
    List<Cell> cells = grid.row(row);
    String wanted = Names.key(Heading.of(nameHeader).stem());
    if (cells.stream().noneMatch(cell -> cell.isText() && Names.key(cell).startsWith(wanted))) {
      return false;
    }
    List<Cell> headers =
        cells.stream().filter(cell -> header.columnNamed(cell).isPresent()).toList();
    boolean named =
        headers.stream()
            .anyMatch(cell -> header.columnNamed(cell).equals(header.columnNamed(nameHeader)));
    if (!named || headers.size() < Math.min(2, header.ours().size())) {
      return false;
    }
    if (!spelling(headers).equals(spelling(header.ours()))) {
      diagnostics.error(
          headers.get(0),
          "This row starts a second table, whose columns differ from those in row %d. Put all the"
              + " rows into one table.",
          header.row() + 1);
    }
    return true;
  }

  private static List<String> spelling(List<Cell> headers) {
    return headers.stream().map(cell -> cell.column() + " " + Names.key(cell)).toList();
  }

  private void sortNameless(int row) {
    List<Cell> values = values(row).stream().filter(cell -> !isFiller(cell)).toList();
    if (values.isEmpty()) {
      return;
    }
    boolean labelled = grid.row(row).stream().anyMatch(cell -> Totals.isTotalWord(Names.of(cell)));
    Cell first = values.get(0);
    if (labelled || values.stream().allMatch(this::mayBeSum)) {
      totals.addTotal(row);
    } else if (values.size() > 1 || !isRemark(first)) {
      diagnostics.error(
          CellRef.of(grid.name(), row, nameHeader.column()),
          "%s is blank, but the row holds %s. Give the row a name, or clear it.",
          header.columns().get(0).title(),
          Names.quoted(first));
    }
  }

  private boolean mayBeSum(Cell cell) {
    return Totals.sumsUp(cell, true)
        || (cell.origin() == Origin.AGGREGATE && cell.references().isEmpty());
  }

  /** What the spare rows of a prepared table hold: zeros, unticked boxes and idle formulas. */
  private static boolean isFiller(Cell cell) {
    return Words.answer(cell) == Words.Answer.NO
        || (cell.kind() == Kind.ERROR && cell.origin() != Origin.TYPED);
  }

  private boolean isRemark(Cell cell) {
    return sheet != InputSheet.EXCLUSIONS
        && cell.isText()
        && (Annotations.isNote(Names.of(cell)) || Annotations.isSentence(Names.of(cell)));
  }

  private void sortNamed(Item item, NameUsage usage) {
    List<Cell> values = values(item.row());
    if (totals.isTotal(item, values, lacksRequiredValue(item.row()), usage)) {
      totals.addTotal(item.row());
    } else if (!values.isEmpty() || !isNote(item) || usage.of(item) == Usage.AS_AN_ITEM) {
      items.add(item);
      totals.addItem(values);
    }
  }

  private boolean lacksRequiredValue(int row) {
    return header.columns().stream()
        .filter(column -> column.required(version))
        .map(header::cell)
        .anyMatch(column -> column != null && grid.cell(row, column.column()) == null);
  }

  /** A footnote, or a heading merged across the table. */
  private boolean isNote(Item item) {
    Optional<Area> merge = merges.over(item.row(), nameHeader.column());
    if (merge.isPresent()
        && valueHeaders.stream().anyMatch(cell -> merge.get().hasColumn(cell.column()))) {
      return true;
    }
    String text = Names.of(item.name());
    boolean afterGap = grid.row(item.row() - 1).isEmpty();
    // Where a name alone makes an item, a long one is not enough to make it a note.
    boolean sentence =
        lacksRequiredValue(item.row()) ? Annotations.isSentence(text) : text.endsWith(".");
    return Annotations.isNote(text)
        || (afterGap && (sentence || Multiples.inRemark(Names.fold(text)).isPresent()));
  }

  private void warnOfNumbersUnderNoHeader() {
    Set<Integer> known = new HashSet<>();
    header.cells().forEach(cell -> known.add(cell.column()));
    int last = header.cells().get(header.cells().size() - 1).column();
    boolean hasFixedColumns = sheet != InputSheet.EXCLUSIONS && sheet != InputSheet.SETTINGS;
    for (Item item : hasFixedColumns ? items : List.<Item>of()) {
      for (Cell cell : grid.row(item.row())) {
        boolean inTable = cell.column() > nameHeader.column() && cell.column() <= last + 1;
        if (inTable
            && cell.origin() == Origin.TYPED
            && !known.contains(cell.column())
            && Annotations.isData(cell)) {
          known.add(cell.column());
          diagnostics.warn(
              cell,
              "%s is in a column with no header, so it is not read. Name the column in row %d.",
              Names.quoted(cell),
              header.row() + 1);
        }
      }
    }
  }
}
