package org.drplanner.workbook.style;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.model.Numbers;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.file.CellText;

/**
 * A cell as a {@link SheetMark} counts it: in a form that a save in another program leaves alone.
 *
 * @param content its text or number, or = and its formula, whose value may change by itself
 * @param highlight its fill, and whether it is struck out. People mark progress in these ways
 * @param link where a click leads, or empty
 */
public record MarkedCell(int row, int column, String content, String highlight, String link) {
  /** Every spreadsheet program saves a number of so many digits unchanged. */
  private static final MathContext SAVED_DIGITS = new MathContext(15);

  private static final Pattern TERMS =
      Pattern.compile("[A-Z]+\\d+|(\\d+\\.?\\d*(?:E[-+]?\\d+)?)|[-+*/&<>]");
  private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}");

  /** Empty if the entry shows nothing. */
  static Optional<MarkedCell> of(int row, int column, Entry entry) {
    String content;
    if (entry.formula() != null) {
      content = formula(entry.formula());
    } else if (entry.number() != null) {
      content = number(entry.number());
    } else if (entry.text().chars().allMatch(Grid::isInvisible)) {
      return Optional.empty();
    } else {
      content = text(CellText.fitted(entry.text()));
    }
    Palette fill = entry.look().fill();
    String link = Objects.requireNonNullElse(entry.link(), "");
    return Optional.of(new MarkedCell(row, column, content, fill == null ? "" : fill.hex(), link));
  }

  public static String contentOf(Grid grid, Cell cell) {
    return grid.formulaText(cell)
        .map(MarkedCell::formula)
        .orElse(cell.kind() == Cell.Kind.NUMBER ? number(cell.number()) : text(cell.text()));
  }

  boolean isTitle() {
    return row == 0 && column == 0;
  }

  /** A text or a number as it would be typed. */
  String text() {
    return content.startsWith("#")
        ? Numbers.of(Double.longBitsToDouble(Long.parseLong(content.substring(1)))).toPlainString()
        : content.substring(1);
  }

  /**
   * Programs rewrite a formula's references as the user moves the cells of other sheets, so only
   * its place counts, unless it reads its own sheet alone. Its numbers and signs count then too,
   * but not which cells it reads, since a program may share one formula among many.
   */
  String describe(boolean selfContained) {
    String counted = content;
    if (content.startsWith("=")) {
      counted =
          TERMS
              .matcher(selfContained ? content : "")
              .results()
              .map(
                  term ->
                      term.group(1) == null
                          ? term.group().replaceAll("\\w+", "R")
                          : number(Double.parseDouble(term.group())))
              .collect(Collectors.joining("", "=", ""));
    }
    return row + "," + column + "\t" + counted + "\t" + highlight + "\t" + link.replace("'", "");
  }

  static double asSaved(double number) {
    return number == (int) number || !Double.isFinite(number)
        ? number
        : new BigDecimal(number).round(SAVED_DIGITS).doubleValue();
  }

  private static String formula(String formula) {
    return "=" + StringUtils.deleteWhitespace(formula);
  }

  private static String number(double number) {
    // A double's bits are the same in every Java version; its printed digits are not.
    return "#" + Double.doubleToLongBits(asSaved(number) + 0.0);
  }

  /** Programs differ on how they save a line break. */
  private static String text(String text) {
    return "'" + CONTROLS.matcher(text).replaceAll("").strip();
  }
}
