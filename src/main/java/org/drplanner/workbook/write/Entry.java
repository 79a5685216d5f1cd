package org.drplanner.workbook.write;

import org.drplanner.workbook.style.Look;
import org.jspecify.annotations.Nullable;

/**
 * What goes into one cell.
 *
 * @param text for a number, how it will read, so that its column can be made wide enough
 * @param link the place in the workbook that a click leads to, such as 'Subplans'!B7
 */
record Entry(String text, @Nullable Double number, Look look, @Nullable String link) {
  static final Look TEXT = Look.CELL.left().indented(1).wrapped();
  // Not indented: LibreOffice drops a number's indent when the cell before it is a number too.
  static final Look NUMBER = Look.CELL.right();
  static final Entry BLANK = of("");

  static Entry of(String text) {
    return of(text, TEXT);
  }

  static Entry of(String text, Look look) {
    return new Entry(text, null, look, null);
  }

  static Entry of(Figure figure, Look look) {
    return new Entry(
        figure.toString(), figure.amount().doubleValue(), look.format(figure.format()), null);
  }

  static Entry link(String text, String place) {
    return new Entry(text, null, TEXT.link(), place);
  }

  Entry with(Look changed) {
    return new Entry(text, number, changed, link);
  }
}
