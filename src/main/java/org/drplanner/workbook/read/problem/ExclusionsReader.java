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
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.input.Context;
import org.drplanner.workbook.read.input.ListTable;
import org.drplanner.workbook.read.input.ListTable.Item;
import org.drplanner.workbook.read.table.Annotations;
import org.drplanner.workbook.read.table.Diagnostics;
import org.drplanner.workbook.read.table.NameIndex;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.Words;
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
    for (Cell found : cells(item)) {
      Cell cell = found;
      if (!Words.isNoName(cell) && (!found.grid().equals(grid) || namesMember(cell, item))) {
        int subplan = subplans.resolve(Names.of(cell), found, diagnostics);
        if (subplan != NameIndex.UNKNOWN && !members.add(subplan)) {
          diagnostics.warn(
              CellRef.of(found),
              "%s is in this row twice. Was another subplan meant?",
              Names.quoted(cell));
        }
      }
    }
    if (members.size() == 1 && diagnostics.errorCount() == errors) {
      diagnostics.warn(
          item.name(),
          "%s has only one subplan, so it rules nothing out. Put all the subplans of a group in"
              + " one row.",
          Names.quoted(item.name()));
    }
    return new Exclusion(Names.of(item.name()), List.copyOf(members));
  }

  /** The row's cells but its name, with those that a scenario puts in their place. */
  private Collection<Cell> cells(Item item) {
    Map<Integer, Cell> cells = new TreeMap<>();
    grid.row(item.row()).forEach(cell -> cells.put(cell.column(), cell));
    for (Cell header : headers) {
      Cell replacement =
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
      return (known ? cell.isText() || !remark : !remark) && diagnostics.checkHasValue(cell);
    }
    if (!ours && known && cell.isText()) {
      diagnostics.warn(
          cell,
          "%s is in a column of your own, so it is not in the group. If it should be, head the"
              + " column Subplan and a number.",
          Names.quoted(cell));
    }
    return ours && (known || !Words.saysNone(cell)) && diagnostics.checkHasValue(cell);
  }
}
