package org.drplanner.workbook.read;

import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.schema.ValueType;

/**
 * Where values of one type are read: a column, a setting or a matrix.
 *
 * @param scope what the planner's habits are kept for
 * @param subject how a message speaks of a value here, at the start of a sentence
 */
record Slot(Grid grid, Object scope, String subject, ValueType type, Percent percent) {

  /** What a (%) in the header makes of a number that shows no percent sign of its own. */
  enum Percent {
    NO,
    HUNDREDTHS,
    /** Hundredths, but a small number may well be a fraction under a careless header. */
    DOUBTED
  }

  /** Whether the cell holds a value at all; if not, it reports why. */
  static boolean holdsValue(Grid grid, Cell cell, Diagnostics diagnostics) {
    switch (cell.kind()) {
      case ERROR ->
          diagnostics.error(
              grid,
              cell,
              "The cell shows the error %s. Mend its formula, or type the value in its place.",
              cell.text());
      case UNCOMPUTED ->
          diagnostics.error(
              grid,
              cell,
              "The formula %s has no saved value, and cannot be worked out here. Open the workbook"
                  + " in Excel and save it, or type the value in its place.",
              Names.quoted("=" + cell.text()));
      default -> {
        return true;
      }
    }
    return false;
  }
}
