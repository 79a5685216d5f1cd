package org.drplanner.workbook.sync;

import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.CellRangeAddress;

/** A rectangle of cells, edges included, counted from 0. */
record Area(int top, int bottom, int left, int right) {
  static final Area SHEET =
      new Area(
          0,
          SpreadsheetVersion.EXCEL2007.getLastRowIndex(),
          0,
          SpreadsheetVersion.EXCEL2007.getLastColumnIndex());

  /** Reads B2, B2:D9, B:D or 2:9. */
  static Area parse(String text) {
    CellRangeAddress range = CellRangeAddress.valueOf(text);
    return new Area(
        Math.max(0, range.getFirstRow()),
        range.getLastRow() < 0 ? SHEET.bottom : range.getLastRow(),
        Math.max(0, range.getFirstColumn()),
        range.getLastColumn() < 0 ? SHEET.right : range.getLastColumn());
  }

  boolean isEmpty() {
    return bottom < top || right < left;
  }

  Area turned() {
    return new Area(/* top= */ left, /* bottom= */ right, /* left= */ top, /* right= */ bottom);
  }

  Area overlap(Area other) {
    return new Area(
        Math.max(top, other.top),
        Math.min(bottom, other.bottom),
        Math.max(left, other.left),
        Math.min(right, other.right));
  }

  /** The smallest area that holds both. */
  Area spanning(Area other) {
    return new Area(
        Math.min(top, other.top),
        Math.max(bottom, other.bottom),
        Math.min(left, other.left),
        Math.max(right, other.right));
  }

  List<Area> without(Area other) {
    Area hole = overlap(other);
    if (hole.isEmpty()) {
      return List.of(this);
    }
    return Stream.of(
            new Area(top, hole.top - 1, left, right),
            new Area(hole.bottom + 1, bottom, left, right),
            new Area(hole.top, hole.bottom, left, hole.left - 1),
            new Area(hole.top, hole.bottom, hole.right + 1, right))
        .filter(rest -> !rest.isEmpty())
        .toList();
  }

  @Override
  public String toString() {
    return new CellRangeAddress(top, bottom, left, right).formatAsString();
  }
}
