package org.drplanner.workbook.read;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.ListRows.Item;
import org.drplanner.workbook.read.TablePlace.Label;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.Format;
import org.drplanner.workbook.schema.InputSheet;
import org.jspecify.annotations.Nullable;

/** A list whose header was found: its items, and their values by column. */
final class ListTable {
  private final Grid grid;
  private final ListHeader header;
  private final Cell nameHeader;
  private final Context context;
  private final Merges merges;
  private final ListRows rows;
  private final Map<Column, FieldReader> readers = new EnumMap<>(Column.class);

  ListTable(InputSheet sheet, Grid grid, ListHeader header, Cell nameHeader, Context context) {
    this.grid = grid;
    this.header = header;
    this.nameHeader = nameHeader;
    this.context = context;
    merges = new Merges(grid);
    rows = new ListRows(sheet, grid, header, nameHeader, context.diagnostics());
  }

  /** Finds the items. Until then the list has none. */
  void findItems(Predicate<Item> isUsed) {
    rows.sort(isUsed);
    Asides.checkTitles(grid, header.row(), context.diagnostics());
    List<Cell> names = items().stream().map(Item::name).toList();
    Asides.checkFootnotes(grid, names, context.diagnostics());
    Visibility.check(grid, names, header.ours(), context.diagnostics());
  }

  Grid grid() {
    return grid;
  }

  ListHeader header() {
    return header;
  }

  List<Item> items() {
    return rows.items();
  }

  /** Every filled cell under a column's header, whether or not its row is an item. */
  List<Cell> cellsUnder(Column column) {
    Cell label = header.cell(column);
    return label == null
        ? List.of()
        : grid.filledRows().tailSet(header.row(), false).stream()
            .map(row -> grid.cell(row, label.column()))
            .filter(Objects::nonNull)
            .toList();
  }

  /** The items' names. It reports those that are there twice. */
  NameIndex index(NameIndex names) {
    for (Item item : items()) {
      int earlier = names.add(Names.of(item.name()));
      if (earlier != NameIndex.UNKNOWN) {
        Cell first = items().get(earlier).name();
        context
            .diagnostics()
            .error(
                grid,
                item.name(),
                "%s is a duplicate of %s in row %d: each name may be listed only once, and case,"
                    + " spaces and dashes make no difference. Rename or delete one of them.",
                Names.quoted(item.name()),
                Names.quoted(first),
                first.row() + 1);
      }
    }
    return names;
  }

  /**
   * An item's cell in a column. A word merged down several rows counts for each of them, but a
   * number might be each row's or shared among them, so that is an error.
   */
  @Nullable Cell cell(Item item, Column column) {
    Cell label = header.cell(column);
    if (label == null) {
      return null;
    }
    Cell cell = grid.cell(item.row(), label.column());
    Cell anchor = cell == null ? merges.anchorOver(item.row(), label.column()) : null;
    if (anchor == null || anchor.column() != label.column() || anchor.row() <= header.row()) {
      return cell;
    }
    if (column.type().isNumber() && Asides.isData(anchor)) {
      context
          .diagnostics()
          .error(
              grid,
              item.row(),
              label.column(),
              "%s is merged with row %d, so %s could be for each row or shared between them."
                  + " Unmerge the cells and give each row its own figure.",
              column.title(),
              anchor.row() + 1,
              Names.quoted(anchor));
    }
    return anchor;
  }

  /** Null where the column's blank means none, and after a fault. */
  @Nullable BigDecimal optionalNumber(Item item, Column column) {
    Cell label = header.cell(column);
    return label == null
        ? FieldReader.defaultNumber(column)
        : reader(column, label).number(cell(item, column), item.row(), label.column());
  }

  BigDecimal number(Item item, Column column) {
    return FieldReader.orZero(optionalNumber(item, column));
  }

  boolean isYes(Item item, Column column) {
    Cell label = header.cell(column);
    return label != null && reader(column, label).isYes(cell(item, column));
  }

  int choice(Item item, Column column) {
    Cell label = header.cell(column);
    return label == null ? ChoiceReader.NONE : reader(column, label).choice(cell(item, column));
  }

  /** The item of another list that a cell names; null for a blank, and after a fault. */
  @Nullable Integer reference(Item item, Column column, @Nullable NameIndex names) {
    Cell cell = cell(item, column);
    if (cell == null
        || names == null
        || Words.isNoName(cell)
        || !Slot.holdsValue(grid, cell, context.diagnostics())) {
      return null;
    }
    String name = Names.of(cell);
    if (!column.required(Format.PAPER)
        && Words.saysNone(cell)
        && names.find(name) == NameIndex.UNKNOWN) {
      return null;
    }
    int index = names.resolve(name, grid, cell, context.diagnostics());
    return index == NameIndex.UNKNOWN ? null : index;
  }

  private FieldReader reader(Column column, Cell label) {
    return readers.computeIfAbsent(
        column, any -> new FieldReader(column, grid, label, header.withUnit(label), context));
  }

  /** Where an item's value in a column is, or its name if the column is not there. */
  CellRef place(Item item, Column column) {
    Cell label = header.cell(column);
    return CellRef.of(grid.name(), item.row(), (label == null ? nameHeader : label).column());
  }

  List<OwnColumn> ownColumns() {
    return header.own().stream()
        .map(
            label ->
                new OwnColumn(
                    Names.of(label), items().stream().map(item -> ownValue(item, label)).toList()))
        .toList();
  }

  private OwnColumn.Value ownValue(Item item, Cell label) {
    Cell cell = grid.cell(item.row(), label.column());
    cell = cell == null ? merges.anchorOver(item.row(), label.column()) : cell;
    if (cell == null || cell.column() != label.column()) {
      return new OwnColumn.Text("");
    }
    return switch (cell.kind()) {
      case NUMBER -> new OwnColumn.Numeric(cell.number(), cell.style().format());
      case LOGICAL -> new OwnColumn.Logical(cell.number() != 0);
      case TEXT, ERROR -> new OwnColumn.Text(cell.text());
      case UNCOMPUTED -> new OwnColumn.Text("");
    };
  }

  TablePlace place() {
    Set<String> seen = new HashSet<>();
    return new TablePlace(
        grid.name(),
        header.row(),
        nameHeader.column(),
        false,
        items().stream()
            .filter(item -> seen.add(Names.key(item.name())))
            .map(item -> new Label(Names.of(item.name()), item.row(), true))
            .toList(),
        header.cells().stream()
            .filter(cell -> !cell.equals(nameHeader))
            .map(cell -> new Label(Names.of(cell), cell.column(), true))
            .toList(),
        rows.totals(),
        List.of(),
        grid.lastRow(),
        grid.lastColumn());
  }
}
