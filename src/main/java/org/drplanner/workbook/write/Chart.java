package org.drplanner.workbook.write;

import java.util.List;
import org.drplanner.workbook.file.CellText;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Notation;
import org.drplanner.workbook.style.Palette;

/**
 * A native Excel chart, as plain data.
 *
 * @param categories the bars' names; empty for a scatter chart
 * @param along the axis of the categories, or of a scatter chart's x
 * @param up the axis of the amounts
 */
record Chart(
    Kind kind, String title, List<String> categories, Axis along, Axis up, List<Series> series) {
  private static final double PLOT_HEIGHT = 280;
  private static final double FRAME_HEIGHT = 100;
  private static final double BAR_HEIGHT = 17;
  private static final int LONGEST_NAME = 30;

  enum Kind {
    /** Bars that lie on their side, stacked, with the first at the top. */
    BARS,
    COLUMNS,
    SCATTER
  }

  /** How a series is drawn, so that no two differ in colour alone. */
  enum Stroke {
    SOLID,
    /** A pale bar with a strong edge. */
    OUTLINED,
    /** The unseen start of a bar that floats. */
    GAP,
    LINE,
    DASHES,
    POINTS;

    boolean isBar() {
      return this == SOLID || this == OUTLINED || this == GAP;
    }
  }

  /** What is written beside a series' bars or points. */
  enum Label {
    NONE,
    AMOUNT,
    NAME
  }

  /** How far an axis reaches. */
  enum Reach {
    FROM_ZERO,
    ZERO_TO_ONE,
    /** As far as the data, with room for labels. */
    AROUND_DATA,
    /** From the first whole number of the data to the last. */
    WHOLE_NUMBERS,
    /** In powers of ten, around data that is all above zero. */
    LOGARITHMIC
  }

  record Axis(String title, Notation notation, Reach reach) {
    static Axis of(String title, Notation notation) {
      return new Axis(title, notation, Reach.FROM_ZERO);
    }
  }

  /**
   * @param xs empty unless the chart is a scatter chart
   * @param marker the shape of its points, by its name in the file format
   */
  record Series(
      String name,
      List<Double> xs,
      List<Figure> amounts,
      Palette colour,
      Stroke stroke,
      String marker,
      Label label) {
    private static final List<Palette> COLOURS =
        List.of(Palette.BLUE, Palette.ORANGE, Palette.TEAL, Palette.RED, Palette.MUTED);
    private static final List<String> MARKERS =
        List.of("circle", "square", "triangle", "diamond", "x");

    /** How many lines one chart can keep apart. */
    static final int MOST_LINES = 5;

    static Series of(String name, List<Figure> amounts, Palette colour, Stroke stroke) {
      return new Series(name, List.of(), amounts, colour, stroke, "none", Label.NONE);
    }

    /**
     * Where floating bars begin. The series after it give their lengths. Its name is blank, since
     * LibreOffice would hide the wrong entry of the legend.
     */
    static Series gap(List<Figure> starts) {
      return of(" ", starts, Palette.WHITE, Stroke.GAP);
    }

    /** One of several lines, each with its own colour and shape of point. */
    static Series line(int position, String name, List<Double> xs, List<Figure> amounts) {
      return of(name, amounts, COLOURS.get(position), Stroke.LINE)
          .at(xs)
          .marked(MARKERS.get(position));
    }

    Series at(List<Double> positions) {
      return new Series(name, positions, amounts, colour, stroke, marker, label);
    }

    Series marked(String shape) {
      return new Series(name, xs, amounts, colour, stroke, shape, label);
    }

    Series labelled(Label with) {
      return new Series(name, xs, amounts, colour, stroke, marker, with);
    }
  }

  static Chart bars(String title, List<String> categories, Axis up, List<Series> series) {
    return new Chart(Kind.BARS, title, categories, Axis.of("", Notation.PLAIN), up, series);
  }

  static Chart scatter(String title, Axis along, Axis up, List<Series> series) {
    return new Chart(Kind.SCATTER, title, List.of(), along, up, series);
  }

  static String shortName(String name) {
    return CellText.shorten(name, LONGEST_NAME);
  }

  /** In points. */
  double height() {
    return kind == Kind.BARS
        ? FRAME_HEIGHT + BAR_HEIGHT * Math.max(3, categories.size())
        : PLOT_HEIGHT;
  }
}
