package org.drplanner.workbook.sync;

import java.util.stream.Stream;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.read.TablePlace;

/** Where a matrix lies on its sheet, and the rows and columns that it gains. */
record Growth(TablePlace place, Band rows, Band columns) {

  int lastOldColumn() {
    return Stream.concat(
            place.columns().stream().map(TablePlace.Label::position), place.totalColumns().stream())
        .reduce(Math.max(place.nameColumn(), columns.model()), Math::max);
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
        Math.max(columns.last(), lastOldColumn()));
  }
}
