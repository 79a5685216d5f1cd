package org.drplanner.workbook.cells;

/**
 * The parts of a cell's look that bear on its meaning.
 *
 * @param format its Excel number format
 * @param date whether that shows a date or a time
 * @param percent whether that shows a percentage
 * @param struckOut whether its font has a line through it
 */
public record Style(String format, boolean date, boolean percent, boolean struckOut) {
  static final Style PLAIN = new Style("General", false, false, false);

  static Style of(String format, boolean struckOut) {
    FormatCode code = FormatCode.of(format);
    return new Style(format, code.isDate(), code.isPercent(), struckOut);
  }
}
