package org.drplanner.workbook.read.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number typed as text, read both ways that the world writes numbers. At least one way fits; if
 * both do and they differ, as for 1,200, the text alone cannot say which is meant.
 *
 * @param withPoint its value if the decimal mark is a point; null if it cannot be
 * @param withComma its value if the decimal mark is a comma; null if it cannot be
 * @param percent whether it has a percent sign, which the values already allow for
 * @param word any other word after it, such as "hours" or "k", in lower case
 */
public record NumberText(
    @Nullable BigDecimal withPoint,
    @Nullable BigDecimal withComma,
    boolean percent,
    @Nullable CurrencySign currency,
    String word) {
  private static final int LONGEST = 60;
  private static final int LONGEST_CURRENCY = "dollars".length();
  private static final Pattern PARTS =
      Pattern.compile(
          "(?<open>\\(?) ?(?<sign>[+-]?) ?(?<before>[^\\d(+-]*?) ?(?<inner>[+(-]?) ?"
              + "(?<digits>(?:(?<!\\p{L})[.,])?\\d(?:[\\d.,' _]*\\d)?)(?<exponent>e[+-]?\\d{1,2})?"
              + "(?:(?<noCents>[.,]-+)|[.,]|/-)? ?(?<after>[^\\d()-]*?) ?(?<close>[)-]?)");
  private static final Pattern POINT_STYLE = style("\\.", ",");
  private static final Pattern COMMA_STYLE = style(",", "\\.");

  private static Pattern style(String decimal, String other) {
    String thousands = "[1-9]\\d{0,2}([" + other + "' _])\\d{3}(?:\\1\\d{3})*";
    String lakhs = "[1-9]\\d?(?:,\\d\\d)+,\\d{3}";
    String whole = "\\d*|" + thousands + (other.equals(",") ? "|" + lakhs : "");
    return Pattern.compile("(?:" + whole + ")(?:" + decimal + "\\d+)?");
  }

  public static Optional<NumberText> parse(String text) {
    if (text.length() > LONGEST || !hasAnEarlyDigit(text)) {
      return Optional.empty();
    }
    Matcher parts = PARTS.matcher(plain(text));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String before = parts.group("before");
    String after = parts.group("after");
    String signs = parts.group("open") + parts.group("sign") + parts.group("inner");
    boolean percent = before.equals("%") || after.matches("%|per ?cent");
    Optional<CurrencySign> leading = CurrencySign.named(before, true);
    Optional<CurrencySign> trailing = CurrencySign.named(after, false);
    if ((leading.isEmpty() && !before.isEmpty() && !before.equals("%"))
        || signs.contains("(") != parts.group("close").equals(")")) {
      return Optional.empty();
    }
    boolean negative = signs.contains("-") || !parts.group("close").isEmpty();
    String exponent = parts.group("exponent") == null ? "" : parts.group("exponent");
    BigDecimal factor = new BigDecimal((negative ? "-1" : "1") + exponent);
    factor = percent ? factor.movePointLeft(2) : factor;
    // In 1.200,- the mark before the dash is the decimal one.
    String noCents = parts.group("noCents");
    String digits = parts.group("digits") + (noCents == null ? "" : noCents.charAt(0) + "0");
    BigDecimal withPoint = read(digits, POINT_STYLE, '.', factor);
    BigDecimal withComma = read(digits, COMMA_STYLE, ',', factor);
    String word = after.matches("%|per ?cent") || trailing.isPresent() ? "" : after;
    return withPoint == null && withComma == null
        ? Optional.empty()
        : Optional.of(
            new NumberText(
                withPoint, withComma, percent, leading.or(() -> trailing).orElse(null), word));
  }

  /** Only a currency may come before it. This spares a sheet of remarks the pattern. */
  private static boolean hasAnEarlyDigit(String text) {
    int letters = 0;
    for (int at = 0; at < text.length() && letters <= LONGEST_CURRENCY; at++) {
      int character = text.codePointAt(at);
      if (Character.isDigit(character)) {
        return true;
      }
      letters += Character.isLetter(character) ? 1 : 0;
    }
    return false;
  }

  private static @Nullable BigDecimal read(
      String digits, Pattern style, char decimalMark, BigDecimal factor) {
    if (!style.matcher(digits).matches()) {
      return null;
    }
    StringBuilder number = new StringBuilder();
    for (int i = 0; i < digits.length(); i++) {
      char c = digits.charAt(i);
      if (c == decimalMark || Character.isDigit(c)) {
        number.append(c == decimalMark ? '.' : c);
      }
    }
    return new BigDecimal(number.toString()).multiply(factor);
  }

  /** With the digits, marks, dashes and spaces of every script as their ASCII selves. */
  private static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    // Unicode's compatibility form would turn 10² into 102.
    if (text.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)) {
      return "";
    }
    for (int c : Names.fold(text).codePoints().toArray()) {
      int arabic = "٫٬٪".indexOf(c);
      if (Character.isDigit(c)) {
        plain.append(Character.digit(c, 10));
      } else if (arabic >= 0) {
        plain.append(". %".charAt(arabic));
      } else if (!Character.isWhitespace(c)) {
        plain.appendCodePoint(Names.isDash(c) ? '-' : c);
      } else if (!plain.toString().endsWith(" ")) {
        plain.append(' ');
      }
    }
    // An apostrophe before a number is how Excel users mark it as text.
    return plain.substring(plain.indexOf("'") == 0 ? 1 : 0).strip();
  }
}
