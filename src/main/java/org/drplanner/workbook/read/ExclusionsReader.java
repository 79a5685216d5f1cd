package org.drplanner.workbook.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.drplanner.model.Exclusion;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.ListRows.Item;

/** Reads the rows of Exclusions, which may run on past the last header. */
final class ExclusionsReader {
  private final Grid grid;
  private final NameIndex subplans;
  private final Diagnostics diagnostics;
  private final Map<Integer, Boolean> isOursByColumn = new HashMap<>();

  ExclusionsReader(ListTable table, NameIndex subplans, Diagnostics diagnostics) {
    this.subplans = subplans;
    this.diagnostics = diagnostics;
    grid = table.grid();
    table.header().own().forEach(cell -> isOursByColumn.put(cell.column(), false));
    table.header().ours().forEach(cell -> isOursByColumn.put(cell.column(), true));
  }

  Exclusion read(Item item) {
    int errors = diagnostics.errorCount();
    Set<Integer> members = new TreeSet<>();
    for (Cell cell : grid.row(item.row())) {
      if (!cell.equals(item.name()) && !Words.isNoName(cell) && namesMember(cell, item)) {
        int subplan = subplans.resolve(Names.of(cell), grid, cell, diagnostics);
        if (subplan != NameIndex.UNKNOWN && !members.add(subplan)) {
          diagnostics.warn(
              grid,
              cell,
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

  private boolean namesMember(Cell cell, Item item) {
    Boolean ours = isOursByColumn.get(cell.column());
    String name = Names.of(cell);
    boolean known = subplans.find(name) != NameIndex.UNKNOWN;
    if (ours == null) {
      boolean remark =
          cell.column() < item.name().column()
              || cell.origin() == Cell.Origin.AGGREGATE
              || Asides.isNote(name)
              || Asides.isSentence(name);
      return (known ? cell.isText() || !remark : !remark)
          && Slot.holdsValue(grid, cell, diagnostics);
    }
    if (!ours && known && cell.isText()) {
      diagnostics.warn(
          grid,
          cell,
          "%s is in a column of your own, so it is not in the group. If it should be, head the"
              + " column Subplan and a number.",
          Names.quoted(cell));
    }
    return ours && (known || !Words.saysNone(cell)) && Slot.holdsValue(grid, cell, diagnostics);
  }
}
