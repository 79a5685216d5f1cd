package org.drplanner.workbook.read.text;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.drplanner.model.Numbers;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;

/** When two spellings are the same name. */
public final class Names {
  private static final int LONGEST_QUOTE = 80;
  private static final int MOST_LISTED = 8;

  private Names() {}

  /** What a cell says, without the spaces round it. */
  public static String of(Cell cell) {
    if (cell.isNumber()) {
      return Numbers.of(cell.number()).toPlainString();
    }
    String text = cell.text();
    int start = 0;
    int end = text.length();
    while (start < end && Grid.isInvisible(text.charAt(start))) {
      start++;
    }
    while (start < end && Grid.isInvisible(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  public static String key(Cell cell) {
    return key(of(cell));
  }

  /**
   * Equal for names that differ only in case, spacing, dashes, underscores, quote style or Unicode
   * form. A break between digits counts, so that 1-12 is not 11-2. A dash alone gives nothing.
   */
  public static String key(String name) {
    String folded = fold(name);
    StringBuilder key = new StringBuilder(folded.length());
    boolean broken = false;
    for (int i = 0; i < folded.length(); i++) {
      char c = folded.charAt(i);
      if (isSeparator(c)) {
        broken = true;
        continue;
      }
      boolean afterDigit = !key.isEmpty() && Character.isDigit(key.charAt(key.length() - 1));
      if (broken && afterDigit && Character.isDigit(c)) {
        key.append(' ');
      }
      key.append(c);
      broken = false;
    }
    return key.toString();
  }

  /** In lower case and one Unicode form, with straight quotes and no hidden characters. */
  public static String fold(String text) {
    if (isAscii(text)) {
      return text.toLowerCase(Locale.ROOT);
    }
    StringBuilder visible = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      boolean variationSelector = c >= 0xfe00 && c <= 0xfe0f;
      if (!variationSelector && Character.getType(c) != Character.FORMAT) {
        visible.appendCodePoint("‘’ʼ´".indexOf(c) >= 0 ? '\'' : "“”„".indexOf(c) >= 0 ? '"' : c);
      }
    }
    // The trip through upper case makes ß equal to ss, and the Turkish i's equal to ours.
    String cased =
        Normalizer.normalize(visible, Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT)
            .toUpperCase(Locale.ROOT)
            .toLowerCase(Locale.ROOT)
            .replace("i\u0307", "i")
            .replace('ς', 'σ');
    return Normalizer.normalize(cased, Normalizer.Form.NFKC);
  }

  static boolean isDash(int c) {
    return c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION;
  }

  private static boolean isSeparator(char c) {
    boolean plainLetter = c >= 'a' && c <= 'z';
    return !plainLetter && (c == '_' || isDash(c) || Grid.isInvisible(c));
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }

  /** For a message: in quotes, on one line, and not too long. */
  public static String quoted(String text) {
    StringBuilder quote = new StringBuilder("\"");
    text.codePoints()
        .limit(LONGEST_QUOTE)
        .forEach(c -> quote.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return quote + (text.codePointCount(0, text.length()) > LONGEST_QUOTE ? "…\"" : "\"");
  }

  /** The first few, and a count of the rest. */
  public static String some(List<String> items) {
    return some(items, items.size());
  }

  /** The same, where the list holds only the first of so many. */
  public static String some(List<String> items, int count) {
    int rest = count - MOST_LISTED;
    return rest <= 0
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, MOST_LISTED)) + " and " + rest + " more";
  }

  /** What a cell holds, with a number grouped in thousands or as the percentage that it shows. */
  public static String shown(Cell cell) {
    if (!cell.isNumber()) {
      return of(cell);
    }
    return shown(Numbers.of(cell.number()), cell.style().percent());
  }

  public static String shown(BigDecimal number, boolean percent) {
    BigDecimal figure = number.movePointRight(percent ? 2 : 0).stripTrailingZeros();
    return String.format(Locale.ROOT, "%,." + Math.max(0, figure.scale()) + "f", figure)
        + (percent ? "%" : "");
  }

  public static String quoted(Cell cell) {
    return quoted(of(cell));
  }
}
