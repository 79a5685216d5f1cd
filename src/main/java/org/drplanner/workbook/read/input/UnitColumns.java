package org.drplanner.workbook.read.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.table.Annotations;
import org.drplanner.workbook.read.table.StatedUnit;
import org.drplanner.workbook.read.text.Dimension;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.Spelling;
import org.drplanner.workbook.read.text.Unit;
import org.drplanner.workbook.read.text.UnitWords;
import org.drplanner.workbook.read.text.Words;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.InputSheet;

/** The columns of a list that give each row's figure a unit of its own, such as hours or days. */
final class UnitColumns {
  private static final Pattern HEADER =
      Pattern.compile("(?:(?<of>.+) )?(?:units?|uom|currency|period|per)|units? of (?<after>.+)");
  private static final Set<String> GENERAL = Words.words("time measure measurement money");

  private final Grid grid;
  private final ListHeader header;
  private final List<Column> figures;

  /** For each column of units, the columns that it may be for. */
  private final Map<Integer, List<Column>> reach = new TreeMap<>();

  /** Those that are headed as units. In the others, only words that can be nothing else count. */
  private final Set<Integer> headed = new HashSet<>();

  UnitColumns(Grid grid, ListHeader header) {
    this.grid = grid;
    this.header = header;
    figures =
        header.present().stream()
            .filter(column -> column.type().isNumber() || column == Column.SETTING_VALUE)
            .toList();
    for (Column column : figures) {
      int next = position(column) + 1;
      if (header.cells().stream()
          .noneMatch(
              cell ->
                  cell.column() == next
                      && !(header.own().contains(cell)
                          && Annotations.isOwnHeader(Names.of(cell))))) {
        reach.put(next, List.of(column));
      }
    }
    header.own().forEach(this::addIfHeadedAsUnits);
  }

  private void addIfHeadedAsUnits(Cell cell) {
    Heading heading = Heading.of(cell);
    Matcher words = HEADER.matcher(heading.stem());
    if (!words.matches() || heading.isMarkedUnused()) {
      return;
    }
    String of = words.group("of") == null ? words.group("after") : words.group("of");
    List<Column> columns =
        figures.stream()
            .filter(
                column ->
                    of == null
                        || GENERAL.contains(of)
                        || Spelling.sharedWords(of, column.title()) > 0)
            .toList();
    if (!columns.isEmpty()) {
      reach.put(cell.column(), columns);
      headed.add(cell.column());
    }
  }

  private int position(Column column) {
    return Objects.requireNonNull(header.cell(column)).column();
  }

  boolean isHeadedAsUnits(int column) {
    return headed.contains(column);
  }

  /** The units that a row states for its figure in one of our columns. */
  List<StatedUnit> unitsFor(int row, Column column, Dimension dimension) {
    List<StatedUnit> stated = new ArrayList<>();
    reach.forEach(
        (position, columns) -> {
          Cell cell = columns.contains(column) ? grid.cell(row, position) : null;
          Unit unit = cell == null || !cell.isText() ? Unit.NONE : unitIn(cell, column, dimension);
          if (cell != null && unit.saysAnything()) {
            Unit own = unit.changesFigures() ? amongRivals(unit, cell, column, columns) : unit;
            stated.add(new StatedUnit(cell, own, false));
          }
        });
    return stated;
  }

  private Unit unitIn(Cell cell, Column column, Dimension dimension) {
    String text = Names.fold(Names.of(cell));
    Unit unit = UnitWords.readIfItSuits(text, dimension);
    boolean plain = !unit.isFaulty() && !unit.wordsLeft();
    if (column.sheet() == InputSheet.RESOURCES) {
      // Here a unit is mostly the resource's own, such as m or 1,000 litres.
      boolean bareMultiple = plain && unit.multiplies() && unit.currency() == null;
      if (column != Column.UNIT_COST || !plain || (bareMultiple && text.equals("m"))) {
        return Unit.NONE;
      }
      return bareMultiple
          ? Unit.faulty(
              "may be in "
                  + unit.name()
                  + ", or that the resource is counted in them. Name the currency or the thing too, as in \"k$\" or \"1,000 litres\".")
          : unit;
    }
    return plain || headed.contains(cell.column()) ? unit : Unit.NONE;
  }

  /** Where the unit would suit several of a row's figures, only their places can tell which. */
  private Unit amongRivals(Unit unit, Cell cell, Column column, List<Column> columns) {
    List<Column> rivals =
        columns.stream()
            .filter(other -> other != column && isOpenTo(cell, other))
            .filter(
                other -> {
                  Unit theirs = unitIn(cell, other, Dimension.of(other));
                  return theirs.saysAnything() && !theirs.isFaulty();
                })
            .toList();
    if (!isOpenTo(cell, column) || (unit.isFaulty() && !rivals.isEmpty())) {
      return Unit.NONE;
    }
    return rivals.isEmpty() || unit.isFaulty()
        ? unit
        : Unit.faulty(
            "may be in "
                + unit.name()
                + ", but it could be meant for "
                + rivals.get(0).title()
                + ". Head this column \""
                + column.title()
                + " unit\" if it is for that, or type each unit after its figure.");
  }

  /** Whether a column has a figure in this row, and no other column of units right beside it. */
  private boolean isOpenTo(Cell unit, Column column) {
    int next = position(column) + 1;
    return grid.cell(unit.row(), position(column)) != null
        && (next == unit.column() || !headed.contains(next));
  }
}
