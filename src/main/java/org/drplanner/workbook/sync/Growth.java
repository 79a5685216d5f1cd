package org.drplanner.workbook.sync;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.read.TablePlace;
import org.drplanner.workbook.read.TablePlace.Label;

/** Where a matrix lies on its sheet, and the rows and columns that it gains. */
record Growth(TablePlace place, NewLines rows, NewLines columns) {

  int lastOldColumn() {
    return lastOld(place.nameColumn(), place.columns(), place.totalColumns());
  }

  // A name that is on no list belongs to the matrix only if no empty line comes before it.
  private static int lastOld(int edge, List<Label> labels, List<Integer> totals) {
    BitSet named = new BitSet();
    labels.forEach(label -> named.set(label.position()));
    totals.forEach(named::set);
    return named.nextClearBit(NewLines.modelAmong(labels).orElse(edge) + 1) - 1;
  }

  boolean followsTotals() {
    return rows.follows(place.totalRows()) || columns.follows(place.totalColumns());
  }

  /** The whole matrix afterwards, from its corner on. */
  Area area() {
    return new Area(
        place.headerRow(),
        place.nameColumn(),
        Math.max(rows.last(), rows.model()),
        Math.max(Math.max(columns.last(), columns.model()), lastOldColumn()));
  }

  /** The columns between the old and the new ones, which hold something else of the planner's. */
  Area skippedColumns() {
    return new Area(0, lastOldColumn() + 1, Area.SHEET.lastRow(), columns.first() - 1);
  }

  Area skippedRows() {
    int lastOldRow = lastOld(place.headerRow(), place.rows(), place.totalRows());
    return new Area(lastOldRow + 1, 0, rows.first() - 1, Area.SHEET.lastColumn());
  }

  /** Whether only the matrix's own columns lie between this one and the new ones. */
  boolean leadsToNewColumns(int column) {
    return IntStream.range(column + 1, columns.first()).allMatch(this::isOwnColumn);
  }

  private boolean isOwnColumn(int column) {
    return place.totalColumns().contains(column)
        || place.columns().stream().anyMatch(label -> label.listed() && label.position() == column);
  }
}
