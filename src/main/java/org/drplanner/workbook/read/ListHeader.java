package org.drplanner.workbook.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.Format;
import org.drplanner.workbook.schema.InputSheet;
import org.jspecify.annotations.Nullable;

/** A list's header row: where each of our columns is, and which are the planner's own. */
final class ListHeader {
  private static final Pattern MEMBER = Pattern.compile("subplans?[#.]?(?:\\d*|[a-z])");

  private final Grid grid;
  private final List<Column> columns;
  private final int row;
  private final List<Cell> cells;
  private final Map<Column, List<Cell>> ours = new EnumMap<>(Column.class);
  private final List<Cell> own = new ArrayList<>();

  private ListHeader(List<Column> columns, Grid grid, int row) {
    this.columns = columns;
    this.grid = grid;
    this.row = row;
    cells = Merges.shownInRow(grid, row);
    for (Cell cell : cells) {
      columnNamed(cell)
          .map(column -> ours.computeIfAbsent(column, any -> new ArrayList<>()))
          .orElse(own)
          .add(cell);
    }
    ours.forEach(this::releaseConversions);
  }

  /** "Unit cost ($000)" beside a plain "Unit cost" is the planner's own column. */
  private void releaseConversions(Column column, List<Cell> found) {
    List<Cell> converted =
        found.stream()
            .filter(cell -> Heading.of(cell).unitFault(column.type()).isPresent())
            .toList();
    if (converted.size() < found.size()) {
      found.removeAll(converted);
      own.addAll(converted);
      own.sort(Comparator.comparingInt(Cell::column));
    }
  }

  /** The first of the rows with the most of the list's headers; null for an empty sheet. */
  static @Nullable ListHeader find(InputSheet sheet, Grid grid) {
    List<Column> columns = sheet.columns(Format.PAPER);
    ListHeader best = null;
    int tried = 0;
    for (int row : grid.filledRows()) {
      ListHeader candidate = new ListHeader(columns, grid, row);
      if (best == null || candidate.ours.size() > best.ours.size()) {
        best = candidate;
      } else if (best.ours.size() > 1 && best.isComplete()) {
        break;
      }
      if (++tried == Asides.MOST_TITLE_ROWS) {
        break;
      }
    }
    return best;
  }

  Optional<Column> columnNamed(Cell cell) {
    if (cell.isText()) {
      Heading heading = Heading.of(cell);
      for (Column column : columns) {
        if (column == Column.GROUP_MEMBER
            ? MEMBER.matcher(Names.key(heading.stem())).matches()
            : heading.is(column.title())) {
          return Optional.of(column);
        }
      }
    }
    return Optional.empty();
  }

  int row() {
    return row;
  }

  /** Whether the next row has no name and only such words as "$" or "hours" under our headers. */
  boolean hasUnitsRow() {
    Cell name = nameCell();
    List<Cell> below =
        ours().stream()
            .map(label -> grid.cell(row + 1, label.column()))
            .filter(Objects::nonNull)
            .toList();
    return name != null
        && grid.cell(row + 1, name.column()) == null
        && !ours.containsKey(Column.GROUP_MEMBER)
        && below.stream().allMatch(cell -> cell.isText() && !Asides.isData(cell));
  }

  /** A header, with its unit from the row of units if there is one. */
  String withUnit(Cell label) {
    Cell unit = hasUnitsRow() ? grid.cell(row + 1, label.column()) : null;
    return Names.of(label) + (unit == null ? "" : Heading.asUnit(unit));
  }

  /** Every header, from left to right. */
  List<Cell> cells() {
    return cells;
  }

  /** The headers of the columns that are read, from left to right. */
  List<Cell> ours() {
    return ours.values().stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingInt(Cell::column))
        .toList();
  }

  List<Cell> own() {
    return own;
  }

  @Nullable Cell cell(Column column) {
    List<Cell> found = ours.get(column);
    return found == null ? null : found.get(0);
  }

  /** The header of the column that names the items. */
  @Nullable Cell nameCell() {
    return cell(columns.get(0));
  }

  boolean isRecognised() {
    return !ours.isEmpty();
  }

  private boolean isComplete() {
    return columns.stream()
        .allMatch(column -> !column.required(Format.PAPER) || ours.containsKey(column));
  }

  /** Reports the headers that are missing, nearly right, or there twice. */
  void check(Diagnostics diagnostics) {
    for (Column column : columns) {
      List<Cell> found = ours.getOrDefault(column, List.of());
      if (found.isEmpty()) {
        reportAbsent(column, diagnostics);
      } else if (found.size() > 1 && column != Column.GROUP_MEMBER) {
        diagnostics.error(
            grid,
            found.get(1),
            "%s is a second %s column: the first is column %s. Rename or delete the one that is"
                + " not meant.",
            Names.quoted(found.get(1)),
            column.title(),
            CellRef.columnLetters(found.get(0).column()));
      }
    }
    for (Cell cell : own) {
      if (!cell.isText()) {
        // A header that cannot be read may be one of ours.
        Slot.holdsValue(grid, cell, diagnostics);
      }
    }
  }

  private void reportAbsent(Column column, Diagnostics diagnostics) {
    Optional<Cell> near = nearest(column);
    if (column.required(Format.PAPER) && near.isPresent()) {
      diagnostics.error(
          grid,
          near.get(),
          "There is no %s column, but there is %s. Did you mean \"%1$s\"? If so, rename it%s.",
          column.title(),
          Names.quoted(near.get()),
          inItsUnit(column));
    } else if (column.required(Format.PAPER)) {
      diagnostics.error(
          grid.name(),
          "There is no %s column. Put \"%1$s\" in the header row above its values%s.",
          column.title(),
          isRecognised() ? "" : ", or rename this sheet if it is your own");
    } else if (near.isPresent()) {
      diagnostics.warn(
          grid,
          near.get(),
          "The column %s is taken as your own, and has no part in the plan. Did you mean \"%s\"?"
              + " If so, write exactly that in row %d%s.",
          Names.quoted(near.get()),
          column == Column.GROUP_MEMBER ? "Subplan 1" : column.title(),
          row + 1,
          inItsUnit(column));
    }
  }

  /** Renaming "RTO days" alone would turn its days into hours. */
  private static String inItsUnit(Column column) {
    return TimeUnit.of(column.type()).map(unit -> ", with figures in " + unit.plural()).orElse("");
  }

  private static boolean isSlip(Cell header, Column column) {
    String stem = Heading.of(header).stem();
    Optional<TimeUnit> unit = TimeUnit.of(column.type());
    int lastWord = stem.lastIndexOf(' ') + 1;
    boolean otherUnit = unit.isPresent() && TimeUnit.named(stem.substring(lastWord)).isPresent();
    return Spelling.isSlip(
        otherUnit ? stem.substring(0, lastWord) + unit.get().plural() : stem, column.title());
  }

  /** A header that is nearly this column's, or is exactly it but in the row above or below. */
  private Optional<Cell> nearest(Column column) {
    List<Cell> neighbours = new ArrayList<>(grid.row(row - 1));
    neighbours.addAll(grid.row(row + 1));
    return own.stream()
        .filter(cell -> isSlip(cell, column))
        .findFirst()
        .or(
            () ->
                neighbours.stream()
                    .filter(cell -> columnNamed(cell).equals(Optional.of(column)))
                    .findFirst())
        .or(
            () ->
                own.stream()
                    .filter(
                        cell -> Spelling.sharedWords(Heading.of(cell).stem(), column.title()) > 0)
                    .findFirst());
  }
}
