package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.List;
import org.drplanner.workbook.style.Notation;
import org.drplanner.workbook.style.Palette;

/** A native Excel chart of lines and points, as plain data. */
record Chart(String title, Axis along, Axis up, List<Series> series) {
  /** In points. */
  static final double HEIGHT = 230;

  Chart {
    series = series.stream().filter(each -> !each.points().isEmpty()).toList();
  }

  /** How a series is drawn, so that no two differ in colour alone. */
  enum Stroke {
    LINE,
    DASHES,
    // The shapes of points, by their names in the file format.
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND
  }

  /** How far an axis reaches. */
  enum Reach {
    FROM_ZERO,
    AROUND_DATA,
    /** In powers of ten, around data that is all above zero. */
    LOGARITHMIC
  }

  record Axis(String title, Notation notation, Reach reach) {}

  record Point(double x, double y) {
    static Point of(BigDecimal x, BigDecimal y) {
      return new Point(x.doubleValue(), y.doubleValue());
    }
  }

  record Series(String name, Palette colour, Stroke stroke, List<Point> points) {}
}
