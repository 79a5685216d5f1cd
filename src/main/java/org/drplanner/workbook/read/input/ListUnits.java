package org.drplanner.workbook.read.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.input.ListRows.Item;
import org.drplanner.workbook.read.table.StatedUnit;
import org.drplanner.workbook.read.text.Dimension;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Multiples;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.Field;
import org.drplanner.workbook.schema.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Everywhere that a list states a unit for its figures: beside them, in a header, or in a remark.
 */
public final class ListUnits {
  private final Grid grid;
  private final ListHeader header;
  private final ListRows rows;
  private final int version;
  private final UnitColumns unitColumns;
  private final Map<Field, List<StatedUnit>> byField = new HashMap<>();
  private @Nullable TableRemarks remarks;

  ListUnits(Grid grid, ListHeader header, ListRows rows, int version) {
    this.grid = grid;
    this.header = header;
    this.rows = rows;
    this.version = version;
    unitColumns = new UnitColumns(grid, header);
  }

  public boolean isUnitColumn(int column) {
    return unitColumns.isHeadedAsUnits(column);
  }

  /** For one row's figure, the nearest first. */
  public List<StatedUnit> statedFor(int row, Column column) {
    Cell label = header.cell(column);
    if (label == null) {
      return List.of();
    }
    return StatedUnit.both(
        unitColumns.unitsFor(row, column, Dimension.of(column)),
        byField.computeIfAbsent(column, any -> stated(column, label, label.column())));
  }

  /** For a setting, whose name is its header. */
  public List<StatedUnit> statedFor(Item item, Setting setting) {
    Cell values = Objects.requireNonNull(header.cell(Column.SETTING_VALUE));
    Dimension dimension = Dimension.of(setting);
    List<StatedUnit> inHeader =
        dimension.isCost()
            ? StatedUnit.inHeader(values, Heading.of(values).unit(), dimension)
            : List.of();
    List<StatedUnit> further =
        byField.computeIfAbsent(
            setting,
            any -> StatedUnit.both(stated(setting, item.name(), values.column()), inHeader));
    return StatedUnit.both(
        unitColumns.unitsFor(item.row(), Column.SETTING_VALUE, dimension), further);
  }

  private List<StatedUnit> stated(Field field, Cell label, int column) {
    ExpectedValue expected = ExpectedValue.of(field);
    List<StatedUnit> inLabel =
        StatedUnit.inHeader(
            label, Heading.of(label).unitOf(field).orElse(""), expected.dimension());
    boolean general = field instanceof Column || expected.dimension().isCost();
    return StatedUnit.both(inLabel, general ? remarks().unitsFor(column, expected) : List.of());
  }

  private TableRemarks remarks() {
    if (remarks == null) {
      List<Cell> headers = header.cells();
      // On Settings every row counts as an item, though one with nothing but text is a remark.
      boolean settings = header.cell(Column.SETTING) != null;
      NavigableSet<Integer> items = new TreeSet<>();
      rows.items().stream()
          .map(Item::row)
          .filter(row -> !settings || grid.row(row).size() > 1)
          .forEach(items::add);
      Area table =
          new Area(
              header.row(),
              headers.get(0).column(),
              items.isEmpty() ? header.row() : items.last(),
              headers.get(headers.size() - 1).column());
      Stream<Cell> cells =
          grid.filledRows().stream()
              .filter(row -> !rows.totals().contains(row) && !rows.repeatsHeader(row))
              .flatMap(row -> grid.row(row).stream())
              .filter(
                  cell ->
                      isSideNote(cell)
                          || !(items.contains(cell.row())
                              || cell.row() == header.row()
                              || headers.contains(cell)));
      remarks = new TableRemarks(grid, table, headers, cells, version);
    }
    return remarks;
  }

  /**
   * Within the table's own rows, only words such as "All amounts in thousands" are about it all.
   */
  private static boolean isSideNote(Cell cell) {
    return cell.isText()
        && cell.text().regionMatches(true, 0, "all ", 0, 4)
        && Multiples.inRemark(Names.fold(cell.text())).isPresent();
  }
}
