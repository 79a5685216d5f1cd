package org.drplanner.workbook.sync;

import org.drplanner.workbook.read.TablePlace;

/** Where a matrix lies on its sheet, and the rows and columns that it gains. */
record Growth(TablePlace place, Band rows, Band columns) {

  int lastOldColumn() {
    return Math.max(
        place.columns().stream().mapToInt(TablePlace.Label::position).max().orElse(columns.model()),
        place.totalColumns().stream().mapToInt(Integer::intValue).max().orElse(0));
  }

  boolean followsTotals() {
    return rows.follows(place.totalRows()) || columns.follows(place.totalColumns());
  }

  /** The whole matrix afterwards, from its corner on. */
  Area area() {
    return new Area(
        place.headerRow(),
        Math.max(rows.last(), rows.model()),
        place.nameColumn(),
        Math.max(columns.last(), lastOldColumn()));
  }
}
