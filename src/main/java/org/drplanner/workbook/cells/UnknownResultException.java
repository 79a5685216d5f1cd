package org.drplanner.workbook.cells;

/** A formula is not one for which POI is known to give Excel's result, in good time. */
final class UnknownResultException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UnknownResultException() {
    super(null, null, false, false);
  }
}
