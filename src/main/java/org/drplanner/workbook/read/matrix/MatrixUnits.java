package org.drplanner.workbook.read.matrix;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.table.TableRemarks;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.unit.Heading;
import org.drplanner.workbook.read.unit.Measure;
import org.drplanner.workbook.read.unit.Multiples;
import org.drplanner.workbook.read.unit.Unit;
import org.drplanner.workbook.read.unit.UnitWords;
import org.drplanner.workbook.read.value.Context;
import org.drplanner.workbook.read.value.Diagnostics;
import org.drplanner.workbook.read.value.ExpectedValue;
import org.drplanner.workbook.read.value.NameIndex;
import org.drplanner.workbook.read.value.SheetCell;
import org.drplanner.workbook.read.value.StatedUnit;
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
              expected.measure() == Measure.NO_NUMBER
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
    Unit whole = UnitWords.readIfItSuits(text, expected.measure());
    String words =
        whole.saysAnything() && !whole.isFaulty() && !whole.wordsLeft()
            ? text
            : Heading.of(corner).unit();
    boolean inRemark = words.isEmpty() && expected.measure().isCost();
    return StatedUnit.in(
        grid, corner, inRemark ? Multiples.inRemark(text).orElse("") : words, expected.measure());
  }

  private List<StatedUnit> inUnitColumn(int row, List<Cell> unitHeaders) {
    return unitHeaders.stream()
        .map(header -> grid.cell(row, header.column()))
        .filter(Objects::nonNull)
        .flatMap(
            cell ->
                StatedUnit.in(grid, cell, Names.fold(Names.of(cell)), expected.measure()).stream())
        .toList();
  }

  /** What a label adds to its item's name. Words there that are no unit may mean another item. */
  private List<StatedUnit> inLabel(Cell label, NameIndex names) {
    if (names.find(Names.of(label)) != NameIndex.UNKNOWN) {
      return List.of();
    }
    String words = Heading.of(label).unit();
    boolean percent = UnitWords.read(words, Measure.SHARE).percent();
    if (table.matrix() != Matrix.F
        && !percent
        && words.chars().anyMatch(Character::isLetterOrDigit)) {
      diagnostics.warn(
          grid,
          label,
          "%s is read as %s. If it is something else, add it to the list under its full name.",
          Names.quoted(label),
          Names.quoted(names.names().get(names.findLabel(label))));
    }
    if (expected.measure() == Measure.COUNT && UnitWords.read(words, Measure.COUNT).multiplies()) {
      Unit unclear =
          Unit.faulty(
              "may be in thousands or the like, though its Unit cost may be for that many too. Take the unit out, and count in the unit that is priced.");
      return List.of(new StatedUnit(new SheetCell(grid, label), unclear, false));
    }
    return StatedUnit.in(grid, label, words, expected.measure());
  }
}
