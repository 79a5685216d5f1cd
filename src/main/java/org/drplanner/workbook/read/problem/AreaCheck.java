package org.drplanner.workbook.read.problem;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.read.CellRef;

/**
 * A formula that is 0 while an area holds what it holds now, and otherwise more. It compares two
 * weighted sums, of the numbers and of the letters, with the same sums worked out here. A weight
 * depends on the place within the area, so two cells cannot change places unseen, while the whole
 * area may move.
 *
 * <p>It has only functions that Excel 2010 has and that give the same result in every language and
 * in LibreOffice. None is volatile, and none needs entering as an array.
 */
final class AreaCheck {
  private static final Pattern CONTROLS = Pattern.compile("[\\x00-\\x1f]");
  private static final Pattern SPARE_SPACES = Pattern.compile("^ +| +\\z| +(?= )");

  /** What a filled cell counts, so that 0 differs from blank. Text counts twice. */
  private static final double FILLED = 0.37;

  /** Of the sum of all terms. Programs save 15 digits, and add up in their own order. */
  private static final double TOLERANCE = 1e-12;

  /** Here and below, @ stands for the area. */
  private static final String WEIGHTS =
      "(2+SIN(ROW(@)-MIN(ROW(@))))*(2+COS(COLUMN(@)-MIN(COLUMN(@))))";

  private static final String COMMON_LETTERS =
      "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

  /** A text in a formula may have 255 characters. */
  private static final int LONGEST_ALPHABET = 250;

  private final Area area;
  private final List<Cell> cells;
  private final String range;

  private final boolean countsFilled;
  private final double[] rowWeights;
  private final double[] columnWeights;

  /** Takes the area's filled cells, none of which may be an error. */
  AreaCheck(Grid grid, Area area, List<Cell> cells) {
    this.area = area;
    this.cells = cells;
    range = new CellRef(grid.name(), area.toString()).toString();
    rowWeights = IntStream.range(0, area.height()).mapToDouble(at -> 2 + Math.sin(at)).toArray();
    columnWeights = IntStream.range(0, area.width()).mapToDouble(at -> 2 + Math.cos(at)).toArray();
    // Programs disagree on whether a cell that holds only a space is filled.
    countsFilled = !grid.hasInvisibleText(area);
  }

  /**
   * Rows or sheets that are deleted give an error, which counts as a change.
   *
   * @param letters how many of each text's first letters to compare; at most 1 unless the area is
   *     one row or one column
   */
  String formula(int letters) {
    return "IFERROR(" + numbers() + letters(letters) + ",1)";
  }

  /** Compares only the totals, which takes no time for empty cells. */
  String roughFormula() {
    if (hasTrueOrFalse()) {
      return formula(0);
    }
    String sum = "SUM(@)+" + FILLED + "*COUNTIF(@,\"X\")";
    ToDoubleFunction<Cell> value =
        cell -> cell.text().equalsIgnoreCase("X") ? FILLED : cell.number();
    return "IFERROR(" + differs(sum.replace("@", range), value) + ",1)";
  }

  private String numbers() {
    // Excel takes text and blanks as 0 in a range, but not in a single cell.
    boolean single = area.size() == 1;
    String sum = (single ? "SUMPRODUCT(N(@)*" : "SUMPRODUCT(@,") + WEIGHTS + ")";
    if (countsFilled) {
      sum += "+" + FILLED + "*SUMPRODUCT((@<>\"\")*(1+ISTEXT(@))*" + WEIGHTS + ")";
    }
    if (!single && hasTrueOrFalse()) {
      // LibreOffice has summed TRUE as 1 already, and Excel has not.
      sum += "+SUMPRODUCT((@=TRUE)*(@<>1)*" + WEIGHTS + ")";
    }
    return differs(
        sum.replace("@", range),
        cell ->
            weight(cell) * (cell.number() + (countsFilled ? FILLED * (cell.isText() ? 2 : 1) : 0)));
  }

  /** A letter counts as its place in an alphabet, since CODE differs from system to system. */
  private String letters(int most) {
    List<String> texts = cells.stream().filter(Cell::isText).map(AreaCheck::trimmed).toList();
    int longest = texts.stream().mapToInt(String::length).max().orElse(-1);
    int count =
        texts.stream()
            .mapToInt(AreaCheck::countedAlike)
            .reduce(Math.min(most, longest + 1), Math::min);
    if (count == 0) {
      return "";
    }
    String alphabet = alphabet(texts);
    String places =
        IntStream.rangeClosed(1, count)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(area.width() == 1 ? "," : ";", "{", "}"));
    String letter = "MID(TRIM(CLEAN(" + range + "))&REPT(\" \"," + count + ")," + places + ",1)";
    String sum =
        "SUMPRODUCT(%s*SQRT(%s+1)*MOD(FIND(%s,\"%s\"&%3$s),%s))"
            .formatted(
                ("ISTEXT(@)*" + WEIGHTS).replace("@", range),
                places,
                letter,
                alphabet.replace("\"", "\"\""),
                alphabet.length() + 1);
    return "+"
        + differs(
            sum, cell -> cell.isText() ? weight(cell) * spell(trimmed(cell), count, alphabet) : 0);
  }

  private static double spell(String text, int count, String alphabet) {
    return IntStream.range(0, Math.min(count, text.length()))
        .mapToDouble(at -> (alphabet.indexOf(text.charAt(at)) + 1) * Math.sqrt(at + 2.0))
        .sum();
  }

  /** Without an underscore, which could start one of the file format's escapes. */
  private static String alphabet(List<String> texts) {
    return (COMMON_LETTERS + String.join("", texts))
        .chars()
        .filter(c -> !Grid.isInvisible(c) && !Character.isSurrogate((char) c))
        .filter(c -> c != '_' && c < '\ufffe')
        .distinct()
        .limit(LONGEST_ALPHABET)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  /** Programs count an emoji as one letter or two, and differ on what is a space to trim. */
  private static int countedAlike(String text) {
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (Character.isSurrogate(letter)
          || (Grid.isInvisible(letter) && letter != ' ' && letter != '\u00a0')) {
        return at;
      }
    }
    return Integer.MAX_VALUE;
  }

  /** As TRIM(CLEAN(text)). */
  private static String trimmed(Cell cell) {
    return SPARE_SPACES.matcher(CONTROLS.matcher(cell.text()).replaceAll("")).replaceAll("");
  }

  private boolean hasTrueOrFalse() {
    return cells.stream().anyMatch(cell -> cell.kind() == Cell.Kind.LOGICAL);
  }

  private double weight(Cell cell) {
    return rowWeights[cell.row() - area.firstRow()]
        * columnWeights[cell.column() - area.firstColumn()];
  }

  private String differs(String sum, ToDoubleFunction<Cell> value) {
    double total = 0;
    double size = 1;
    for (Cell cell : cells) {
      double term = value.applyAsDouble(cell);
      total += term;
      size += Math.abs(term);
    }
    return "1*(ABS(" + sum + "-" + number(total) + ")>" + number((float) (size * TOLERANCE)) + ")";
  }

  private static String number(double value) {
    return NumberToTextConverter.toText(value);
  }
}
