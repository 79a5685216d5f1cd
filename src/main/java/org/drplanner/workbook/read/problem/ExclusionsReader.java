package org.drplanner.workbook.read.problem;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.drplanner.model.Exclusion;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.list.ListRows.Item;
import org.drplanner.workbook.read.list.ListTable;
import org.drplanner.workbook.read.table.Annotations;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.Words;
import org.drplanner.workbook.read.value.Context;
import org.drplanner.workbook.read.value.Diagnostics;
import org.drplanner.workbook.read.value.NameIndex;
import org.drplanner.workbook.read.value.SheetCell;
import org.drplanner.workbook.schema.InputSheet;

/** Reads the rows of Exclusions, which may run on past the last header. */
final class ExclusionsReader {
  private final Grid grid;
  private final NameIndex subplans;
  private final Context context;
  private final Diagnostics diagnostics;
  private final List<Cell> headers;
  private final Map<Integer, Boolean> isOursByColumn = new HashMap<>();

  ExclusionsReader(ListTable table, NameIndex subplans, Context context) {
    this.subplans = subplans;
    this.context = context;
    diagnostics = context.diagnostics();
    headers = table.header().ours();
    grid = table.grid();
    table.header().own().forEach(cell -> isOursByColumn.put(cell.column(), false));
    table.header().ours().forEach(cell -> isOursByColumn.put(cell.column(), true));
  }

  Exclusion read(Item item) {
    int errors = diagnostics.errorCount();
    Set<Integer> members = new TreeSet<>();
    for (SheetCell found : cells(item)) {
      Cell cell = found.cell();
      if (!Words.isNoName(cell) && (!found.grid().equals(grid) || namesMember(cell, item))) {
        int subplan = subplans.resolve(Names.of(cell), found, diagnostics);
        if (subplan != NameIndex.UNKNOWN && !members.add(subplan)) {
          diagnostics.warn(
              found.place(),
              "%s is in this row twice. Was another subplan meant?",
              Names.quoted(cell));
        }
      }
    }
    if (members.size() == 1 && diagnostics.errorCount() == errors) {
      diagnostics.warn(
          grid,
          item.name(),
          "%s has only one subplan, so it rules nothing out. Put all the subplans of a group in"
              + " one row.",
          Names.quoted(item.name()));
    }
    return new Exclusion(Names.of(item.name()), List.copyOf(members));
  }

  /** The row's cells but its name, with those that a scenario puts in their place. */
  private Collection<SheetCell> cells(Item item) {
    Map<Integer, SheetCell> cells = new TreeMap<>();
    grid.row(item.row()).forEach(cell -> cells.put(cell.column(), new SheetCell(grid, cell)));
    for (Cell header : headers) {
      SheetCell replacement =
          context.replacement(InputSheet.EXCLUSIONS, Names.of(item.name()), Names.of(header));
      if (replacement != null) {
        cells.put(header.column(), replacement);
      }
    }
    cells.remove(item.name().column());
    return cells.values();
  }

  private boolean namesMember(Cell cell, Item item) {
    Boolean ours = isOursByColumn.get(cell.column());
    String name = Names.of(cell);
    boolean known = subplans.find(name) != NameIndex.UNKNOWN;
    if (ours == null) {
      boolean remark =
          cell.column() < item.name().column()
              || cell.origin() == Cell.Origin.AGGREGATE
              || Annotations.isNote(name)
              || Annotations.isSentence(name);
      return (known ? cell.isText() || !remark : !remark) && diagnostics.checkHasValue(grid, cell);
    }
    if (!ours && known && cell.isText()) {
      diagnostics.warn(
          grid,
          cell,
          "%s is in a column of your own, so it is not in the group. If it should be, head the"
              + " column Subplan and a number.",
          Names.quoted(cell));
    }
    return ours && (known || !Words.saysNone(cell)) && diagnostics.checkHasValue(grid, cell);
  }
}
