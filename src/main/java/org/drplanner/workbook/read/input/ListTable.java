package org.drplanner.workbook.read.input;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.OwnColumn;
import org.drplanner.workbook.read.TablePlace;
import org.drplanner.workbook.read.TablePlace.Label;
import org.drplanner.workbook.read.input.ListRows.Item;
import org.drplanner.workbook.read.table.Annotations;
import org.drplanner.workbook.read.table.Merges;
import org.drplanner.workbook.read.table.NameIndex;
import org.drplanner.workbook.read.table.StatedUnit;
import org.drplanner.workbook.read.table.Visibility;
import org.drplanner.workbook.read.text.Dimension;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.Words;
import org.drplanner.workbook.schema.Choices;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.InputSheet;
import org.jspecify.annotations.Nullable;

/** A list whose header was found: its items, and their values by column. */
public final class ListTable {
  private final InputSheet sheet;
  private final Grid grid;
  private final ListHeader header;
  private final Cell nameHeader;
  private final Context context;
  private final Merges merges;
  private final ListRows rows;
  private final ListUnits units;
  private final Map<Column, FieldReader> readers = new EnumMap<>(Column.class);
  private final Map<Column, Map<Integer, BigDecimal>> numbersRead = new EnumMap<>(Column.class);

  public ListTable(
      InputSheet sheet, Grid grid, ListHeader header, Cell nameHeader, Context context) {
    this.sheet = sheet;
    this.grid = grid;
    this.header = header;
    this.nameHeader = nameHeader;
    this.context = context;
    merges = new Merges(grid);
    rows = new ListRows(sheet, grid, header, nameHeader, context);
    units = new ListUnits(grid, header, rows, context.version());
  }

  /** Finds the items. Until then the list has none. */
  public void findItems(NameUsage usage) {
    rows.sort(usage);
    List<Cell> names = items().stream().map(Item::name).toList();
    Visibility.check(grid, names, header.ours(), context.diagnostics());
  }

  public InputSheet sheet() {
    return sheet;
  }

  public Grid grid() {
    return grid;
  }

  public ListHeader header() {
    return header;
  }

  public ListUnits units() {
    return units;
  }

  public List<Item> items() {
    return rows.items();
  }

  public boolean has(Column column) {
    return header.cell(column) != null;
  }

  /** Every filled cell under a column's header, whether or not its row is an item. */
  public List<Cell> cellsUnder(Column column) {
    Cell label = header.cell(column);
    return label == null
        ? List.of()
        : grid.filledRows().tailSet(header.row(), false).stream()
            .map(row -> grid.cell(row, label.column()))
            .filter(Objects::nonNull)
            .toList();
  }

  /** Whether an item has nothing in any column of ours but its name. */
  public boolean hasOnlyAName(Item item) {
    return header.present().stream().skip(1).allMatch(column -> cell(item, column) == null);
  }

  /** The items' filled cells under a header. */
  public List<Cell> cellsOfItems(Cell label) {
    return items().stream()
        .map(item -> grid.cell(item.row(), label.column()))
        .filter(Objects::nonNull)
        .toList();
  }

  /** The items' names. It reports those that are there twice. */
  public NameIndex index(NameIndex names) {
    for (Item item : items()) {
      int earlier = names.add(Names.of(item.name()));
      if (earlier != NameIndex.UNKNOWN) {
        Cell first = items().get(earlier).name();
        context
            .diagnostics()
            .error(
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
   * An item's cell in a column, or the one that a scenario puts in its place. What is merged down
   * several rows counts for each of them, but an amount might be shared, so that is an error.
   */
  public @Nullable Cell cell(Item item, Column column) {
    Cell replacement = replacement(item, column);
    Cell label = header.cell(column);
    if (replacement != null || label == null) {
      return replacement;
    }
    Cell cell = grid.cell(item.row(), label.column());
    Cell anchor = cell == null ? merges.anchorOver(item.row(), label.column()) : null;
    if (anchor == null || anchor.column() != label.column() || anchor.row() <= header.row()) {
      return cell;
    }
    Dimension dimension = Dimension.of(column);
    boolean amount =
        dimension.mayBeMoney() || dimension == Dimension.COUNT || column == Column.TEST_HOURS;
    if (amount && Annotations.isData(anchor)) {
      context
          .diagnostics()
          .error(
              CellRef.of(grid.name(), item.row(), label.column()),
              "%s is merged with row %d, so %s could be for each row or shared between them."
                  + " Unmerge the cells and give each row its own figure.",
              column.title(),
              anchor.row() + 1,
              Names.quoted(anchor));
    }
    return anchor;
  }

  private @Nullable Cell replacement(Item item, Column column) {
    return context.replacement(sheet, Names.of(item.name()), column.title());
  }

  /** Whether the item has anything in the column but a blank, a dash or "none". */
  public boolean isGiven(Item item, Column column) {
    return reader(column).isGiven(cell(item, column));
  }

  /** Null where the column's blank means none, and after a fault. */
  public @Nullable BigDecimal optionalNumber(Item item, Column column) {
    Cell cell = cell(item, column);
    if (cell == null && !has(column)) {
      return FieldReader.defaultNumber(column);
    }
    List<StatedUnit> stated = cell == null ? List.of() : units.statedFor(item.row(), column);
    BigDecimal number = reader(column).number(cell, () -> place(item, column), stated);
    if (cell != null && number != null) {
      numbersRead.computeIfAbsent(column, any -> new HashMap<>()).put(item.row(), number);
    }
    return number;
  }

  public BigDecimal number(Item item, Column column) {
    return FieldReader.orZero(optionalNumber(item, column));
  }

  public boolean isYes(Item item, Column column) {
    return reader(column).isYes(cell(item, column));
  }

  public <T> Optional<T> choice(Item item, Column column, Choices<T> among) {
    return reader(column).choice(cell(item, column), among);
  }

  /** The item of another list that a cell names; null for a blank, and after a fault. */
  public @Nullable Integer reference(Item item, Column column, @Nullable NameIndex names) {
    Cell found = naming(item, column, names);
    int index =
        found == null || names == null
            ? NameIndex.UNKNOWN
            : names.resolve(Names.of(found), found, context.diagnostics());
    return index == NameIndex.UNKNOWN ? null : index;
  }

  /** The items that a cell names, split by semicolons. */
  public List<Integer> references(Item item, Column column, @Nullable NameIndex names) {
    Cell found = naming(item, column, names);
    return found == null || names == null
        ? List.of()
        : names.resolveAll(found, context.diagnostics());
  }

  private @Nullable Cell naming(Item item, Column column, @Nullable NameIndex names) {
    Cell found = cell(item, column);
    if (found == null
        || names == null
        || Words.isNoName(found)
        || !context.diagnostics().checkHasValue(found)) {
      return null;
    }
    boolean none =
        !column.required(context.version())
            && Words.saysNone(found)
            && names.find(Names.of(found)) == NameIndex.UNKNOWN;
    return none ? null : found;
  }

  private FieldReader reader(Column column) {
    return readers.computeIfAbsent(column, any -> new FieldReader(column, context));
  }

  /** The figures that have been read from a column, by row, in the model's unit. */
  public Map<Integer, BigDecimal> numbersRead(Column column) {
    return numbersRead.getOrDefault(column, Map.of());
  }

  /** The units that a column's figures were converted from. */
  public Set<String> conversions(Column column) {
    return reader(column).conversions();
  }

  /** Where an item's value in a column is, or its name if the column is not there. */
  public CellRef place(Item item, Column column) {
    Cell replacement = replacement(item, column);
    Cell label = header.cell(column);
    return replacement != null
        ? CellRef.of(replacement)
        : CellRef.of(grid.name(), item.row(), (label == null ? nameHeader : label).column());
  }

  public List<OwnColumn> ownColumns() {
    return header.own().stream()
        .map(
            label ->
                new OwnColumn(
                    Heading.withoutMark(Names.of(label)),
                    items().stream().map(item -> ownValue(item, label)).toList()))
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

  public TablePlace place() {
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
            .map(
                cell ->
                    new Label(
                        Names.of(cell),
                        cell.column(),
                        !header.own().contains(cell) || units.isUnitColumn(cell.column())))
            .toList(),
        rows.totals(),
        List.of(),
        grid.lastRow(),
        grid.lastColumn());
  }
}
