package org.drplanner.workbook.style;

/**
 * Estimates the room that text needs, erring on the roomy side. Widths are in Excel's unit for
 * columns, the digit 0 of 11-point Calibri, and heights are in points.
 */
public final class TextSize {
  /** Excel allows no taller row. */
  private static final double TALLEST_ROW = 409;

  /** The width that one step of indent takes. */
  public static final double INDENT_STEP = 1.3;

  private static final double BASE_POINTS = 11;
  private static final double LINE_SPACING = 1.34;
  private static final double ROW_PADDING = 5;
  private static final double CELL_PADDING = 1;

  private static final double MARGIN = 1.06;
  private static final double BOLD = 1.05;
  private static final int FIRST_WIDE_CHARACTER = 0x2E80;

  private TextSize() {}

  /** The column width that shows the text's longest line unbroken. */
  public static double width(String text, Look look) {
    double widest = 0;
    for (String line : text.split("\n", -1)) {
      widest = Math.max(widest, span(line, 0, line.length()));
    }
    return widest * scale(look) + padding(look);
  }

  /** The row height that shows all of the text, wrapped at this column width. */
  public static double height(String text, Look look, double width) {
    int lines = look.layout().fit() == Look.Fit.WRAP ? lines(text, look, width) : 1;
    return Math.min(TALLEST_ROW, lines * look.font().points() * LINE_SPACING + ROW_PADDING);
  }

  /** How many lines the text takes, wrapped at this column width. */
  public static int lines(String text, Look look, double width) {
    double room = Math.max(1, (width - padding(look)) / scale(look));
    int lines = 0;
    for (String paragraph : text.split("\n", -1)) {
      lines += linesOfParagraph(paragraph, room);
    }
    return lines;
  }

  private static int linesOfParagraph(String paragraph, double room) {
    int lines = 1;
    double used = 0;
    int start = 0;
    while (start < paragraph.length()) {
      int space = paragraph.indexOf(' ', start);
      int end = space < 0 ? paragraph.length() : space;
      double word = span(paragraph, start, end);
      if (used > 0 && used + word > room + 1e-6) {
        lines++;
        used = 0;
      }
      int breaks = (int) Math.max(0, (word - 1e-6) / room);
      lines += breaks;
      used += word - breaks * room + widthOf(' ');
      start = end + 1;
    }
    return lines;
  }

  private static double span(String text, int start, int end) {
    double span = 0;
    for (int i = start; i < end; i++) {
      span += widthOf(text.charAt(i));
    }
    return span;
  }

  private static double widthOf(char character) {
    if (character >= FIRST_WIDE_CHARACTER) {
      return Character.isSurrogate(character) ? 1.3 : 2.1;
    }
    return switch (character) {
      case ' ', 'i', 'j', 'l', 'I', '.', ',', ':', ';', '\'', '’' -> 0.5;
      case 'f', 'r', 't', '-', '(', ')', '!', 'J' -> 0.7;
      case 'c', 's', 'z', '"', '“', '”', '/' -> 0.85;
      case 'm', 'w', 'M', 'W', '%', '@', '&', '…' -> 1.65;
      default -> Character.isUpperCase(character) || character > 0x24F ? 1.25 : 1.02;
    };
  }

  private static double scale(Look look) {
    return MARGIN * look.font().points() / BASE_POINTS * (look.font().bold() ? BOLD : 1);
  }

  private static double padding(Look look) {
    return CELL_PADDING + INDENT_STEP * look.layout().indent();
  }
}
