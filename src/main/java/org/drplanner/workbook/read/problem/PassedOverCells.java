package org.drplanner.workbook.read.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.InputAccount;
import org.drplanner.workbook.read.table.Lines;
import org.drplanner.workbook.read.table.SheetTable;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Names;

/**
 * Finds the filled cells of an input sheet that lie outside the rows and columns that were read. It
 * goes by the cells, not by what the readers noticed, so that none can be left out.
 */
final class PassedOverCells {
  private static final int MOST_LISTED = 100;
  private static final int LONGEST_TEXT = 60;

  private record Group(Area area, Cell first, String reason) {}

  private final Grid grid;
  private final SheetTable table;
  private final Set<CellRef> alsoRead;
  private final List<Group> byRows = new ArrayList<>();
  private final Map<Integer, Group> byColumn = new TreeMap<>();

  /** Takes the cells that were read though they lie outside those rows and columns. */
  PassedOverCells(SheetTable table, Set<CellRef> alsoRead) {
    this.table = table;
    grid = table.grid();
    this.alsoRead = alsoRead;
  }

  /** Takes the rows and columns that were read, the header and the names included. */
  List<InputAccount.PassedOver> outside(BitSet rows, BitSet columns) {
    boolean onlyOurs = columns.nextClearBit(0) > grid.lastColumn();
    for (int row : grid.filledRows()) {
      if (!rows.get(row)) {
        grid.row(row).stream()
            .filter(cell -> !table.headers().contains(cell) && !wasRead(cell))
            .forEach(this::addToRows);
      } else if (!onlyOurs) {
        grid.row(row).stream()
            .filter(cell -> !columns.get(cell.column()) && !wasRead(cell))
            .forEach(this::addToColumn);
      }
    }
    Stream<Group> hidden =
        grid.valuesUnderMerges().stream()
            .map(cell -> new Group(areaOf(cell), cell, "Hidden under a merged cell"));
    List<Group> all =
        Stream.of(byRows.stream(), byColumn.values().stream(), hidden)
            .flatMap(Function.identity())
            .toList();
    List<InputAccount.PassedOver> listed = new ArrayList<>();
    all.stream().limit(MOST_LISTED).forEach(group -> listed.add(entry(group)));
    all.stream()
        .skip(MOST_LISTED)
        .map(Group::area)
        .reduce(Area::spanning)
        .ifPresent(
            rest ->
                listed.add(
                    entry(
                        new Group(
                            rest,
                            all.get(MOST_LISTED).first(),
                            (all.size() - MOST_LISTED) + " more such places"))));
    return listed;
  }

  private boolean wasRead(Cell cell) {
    return !alsoRead.isEmpty() && alsoRead.contains(CellRef.of(cell));
  }

  private void addToRows(Cell cell) {
    String reason =
        cell.row() < table.headerRow()
            ? "A title or a note above the table"
            : table.rows().kind(cell.row()) == Lines.Kind.TOTAL
                ? "A row of totals"
                : "A note, a heading or a row that names no input";
    Group last = byRows.isEmpty() ? null : byRows.get(byRows.size() - 1);
    boolean runsOn =
        last != null
            && last.reason().equals(reason)
            && (cell.row() < table.headerRow() || cell.row() - last.area().lastRow() <= 1);
    if (last != null && runsOn) {
      byRows.set(byRows.size() - 1, with(last, cell));
    } else {
      byRows.add(new Group(areaOf(cell), cell, reason));
    }
  }

  private void addToColumn(Cell cell) {
    byColumn.compute(
        cell.column(),
        (column, group) ->
            group == null ? new Group(areaOf(cell), cell, reasonFor(column)) : with(group, cell));
  }

  private String reasonFor(int column) {
    return table.columns().kind(column) == Lines.Kind.TOTAL
        ? "A column of totals"
        : table.headers().stream()
            .filter(header -> header.column() == column)
            .findFirst()
            .map(
                header ->
                    Heading.of(header).isMarkedUnused()
                        ? "Marked as not used"
                        : "A column of your own")
            .orElse("Under no header");
  }

  private static Group with(Group group, Cell cell) {
    return new Group(group.area().spanning(areaOf(cell)), group.first(), group.reason());
  }

  private static Area areaOf(Cell cell) {
    return new Area(cell.row(), cell.column(), cell.row(), cell.column());
  }

  private InputAccount.PassedOver entry(Group group) {
    String text =
        StringUtils.abbreviate(
            StringUtils.normalizeSpace(Names.shown(group.first())), "…", LONGEST_TEXT);
    // A cut must not leave half of a character.
    return new InputAccount.PassedOver(
        grid.name(), group.area().toString(), text.replaceAll("\\p{Cs}", ""), group.reason());
  }
}
