package org.drplanner.workbook.read.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.table.Diagnostics;
import org.drplanner.workbook.read.table.NameIndex;
import org.drplanner.workbook.read.table.StatedUnit;
import org.drplanner.workbook.read.text.Dimension;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Multiples;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.Unit;
import org.drplanner.workbook.read.text.UnitWords;
import org.drplanner.workbook.schema.Matrix;

/** Everywhere that a matrix states a unit: after a name, in a column of units, or in a remark. */
public final class MatrixUnits {
  private final MatrixTable table;
  private final Grid grid;
  private final ExpectedValue expected;
  private final Diagnostics diagnostics;
  private final Map<Integer, List<StatedUnit>> byRow = new HashMap<>();
  private final Map<Integer, List<StatedUnit>> byColumn = new HashMap<>();

  /** Takes the lines once they are identified, and the rows that repeat the header. */
  MatrixUnits(
      MatrixTable table,
      MatrixLines rows,
      MatrixLines columns,
      Set<Integer> repeatedHeaders,
      Context context) {
    this.table = table;
    grid = table.grid();
    diagnostics = context.diagnostics();
    expected = ExpectedValue.of(table.matrix(), context.version());
    MatrixLayout layout = table.layout();
    List<Cell> rowLabels = rows.itemLabels();
    List<Cell> columnLabels = columns.itemLabels();
    Area area =
        new Area(
            layout.headerRow(),
            layout.nameColumn(),
            rowLabels.stream().mapToInt(Cell::row).max().orElse(layout.headerRow()),
            columnLabels.stream().mapToInt(Cell::column).max().orElse(layout.nameColumn()));
    Stream<Cell> around =
        grid.filledRows().stream()
            .filter(
                row ->
                    row != layout.headerRow()
                        && rows.item(row) < 0
                        && !rows.totals().contains(row)
                        && !repeatedHeaders.contains(row))
            .flatMap(row -> grid.row(row).stream())
            .filter(
                cell -> cell.row() != layout.headerRow() - 1 || !layout.headers().contains(cell));
    TableRemarks remarks = new TableRemarks(grid, area, List.of(), around, context.version());
    List<StatedUnit> inCorner = inCorner();
    List<Cell> unitHeaders =
        layout.headers().stream()
            .filter(
                cell ->
                    columns.item(cell.column()) < 0
                        && table.matrix() != Matrix.E
                        && Heading.of(cell).stem().matches("units?|currency"))
            .toList();
    for (Cell label : rowLabels) {
      put(
          byRow,
          label.row(),
          StatedUnit.both(inUnitColumn(label.row(), unitHeaders), inLabel(label, rows.names())));
    }
    for (Cell label : columnLabels) {
      List<StatedUnit> inHeader = StatedUnit.both(inLabel(label, columns.names()), inCorner);
      put(
          byColumn,
          label.column(),
          StatedUnit.both(
              inHeader,
              expected.dimension() == Dimension.NO_NUMBER
                  ? List.of()
                  : remarks.unitsFor(label.column(), expected)));
    }
  }

  private static void put(
      Map<Integer, List<StatedUnit>> units, int position, List<StatedUnit> stated) {
    if (!stated.isEmpty()) {
      units.put(position, stated);
    }
  }

  /** For the figure in a row and column of the sheet, the nearest first. */
  public List<StatedUnit> statedFor(int row, int column) {
    return byRow.isEmpty() && byColumn.isEmpty()
        ? List.of()
        : StatedUnit.both(
            byRow.getOrDefault(row, List.of()), byColumn.getOrDefault(column, List.of()));
  }

  private List<StatedUnit> inCorner() {
    Cell corner = grid.cell(table.layout().headerRow(), table.layout().nameColumn());
    if (corner == null) {
      return List.of();
    }
    String text = Names.fold(Names.of(corner));
    Unit whole = UnitWords.readIfItSuits(text, expected.dimension());
    String words =
        whole.saysAnything() && !whole.isFaulty() && !whole.wordsLeft()
            ? text
            : Heading.of(corner).unit();
    boolean inRemark = words.isEmpty() && expected.dimension().isCost();
    return StatedUnit.in(
        corner, inRemark ? Multiples.inRemark(text).orElse("") : words, expected.dimension());
  }

  private List<StatedUnit> inUnitColumn(int row, List<Cell> unitHeaders) {
    return unitHeaders.stream()
        .map(header -> grid.cell(row, header.column()))
        .filter(Objects::nonNull)
        .flatMap(
            cell -> StatedUnit.in(cell, Names.fold(Names.of(cell)), expected.dimension()).stream())
        .toList();
  }

  /** What a label adds to its item's name. Words there that are no unit may mean another item. */
  private List<StatedUnit> inLabel(Cell label, NameIndex names) {
    if (names.find(Names.of(label)) != NameIndex.UNKNOWN) {
      return List.of();
    }
    String words = Heading.of(label).unit();
    boolean percent = UnitWords.read(words, Dimension.SHARE).percent();
    if (table.matrix() != Matrix.F
        && !percent
        && words.chars().anyMatch(Character::isLetterOrDigit)) {
      diagnostics.warn(
          label,
          "%s is read as %s. If it is something else, add it to the list under its full name.",
          Names.quoted(label),
          Names.quoted(names.names().get(names.findLabel(label))));
    }
    if (expected.dimension() == Dimension.COUNT
        && UnitWords.read(words, Dimension.COUNT).multiplies()) {
      Unit unclear =
          Unit.faulty(
              "may be in thousands or the like, though its Unit cost may be for that many too. Take the unit out, and count in the unit that is priced.");
      return List.of(new StatedUnit(label, unclear, false));
    }
    return StatedUnit.in(label, words, expected.dimension());
  }
}
