package org.drplanner.workbook.cells;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One section of an Excel number format, such as {@code [$€-407] #,##0.0,"k"}.
 *
 * @param condition as in {@code >=1000}; empty if it has none
 * @param before the literal text before the digits, or all of it if there are none
 * @param digits the last run of digit placeholders; empty if there is none
 * @param after the literal text after the first run
 * @param codes all that is not quoted, escaped or in brackets, elapsed hours apart
 * @param currency the sign in a {@code [$…]} code; empty if there is none
 */
public record FormatCode(
    String condition, String before, String digits, String after, String codes, String currency) {
  private static final Pattern SECTION = Pattern.compile("(?:\"[^\"]*\"|[\\\\_*].|[^;])++");
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"(?<quoted>[^\"]*)\"|\\\\(?<escaped>.)|\\[\\$(?<currency>[^]-]*)[^]]*]"
              + "|\\[(?<condition>[<>=]{1,2}-?\\d+(?:\\.\\d+)?)]|(?<elapsed>\\[(?i:[hms]+)])|\\[[^]]*]|[_*]."
              + "|(?<digits>(?i:general)|\\.?[0#?][0#?.,]*(?:[eE][+-]0+)?)|(?<other>.)");
  private static final Pattern DATE_CODE = Pattern.compile("[ymdhsYMDHS]");
  private static final Pattern DIGIT_CODE = Pattern.compile("[#?]|(?<![sS]\\.0{0,2})0|(?i)General");
  private static final Pattern LENGTH_OF_TIME =
      Pattern.compile("(?i)(?:\\[h+]|h+|\\[m+]|m+(?=:?s)|\\[s+])(?::?m+)?(?::?s+(?:\\.0+)?)?");

  /** The section that positive numbers use, conditions apart. */
  public static FormatCode of(String format) {
    Matcher section = SECTION.matcher(format);
    return parse(section.lookingAt() ? section.group() : "");
  }

  /** The section that shows this positive number. */
  public static FormatCode of(String format, double number) {
    return SECTION
        .matcher(format)
        .results()
        .map(section -> parse(section.group()))
        .filter(section -> section.appliesTo(number))
        .findFirst()
        .orElseGet(() -> parse(""));
  }

  private static FormatCode parse(String section) {
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    StringBuilder codes = new StringBuilder();
    String condition = "";
    String digits = "";
    String currency = "";
    for (Matcher token = TOKEN.matcher(section); token.find(); ) {
      condition += text(token, "condition");
      currency += text(token, "currency");
      digits = token.group("digits") == null ? digits : token.group();
      codes.append(text(token, "elapsed", "digits", "other"));
      if (!token.group().equals("%")) {
        (digits.isEmpty() ? before : after)
            .append(text(token, "quoted", "escaped", "currency", "other"));
      }
    }
    return new FormatCode(
        condition, before.toString(), digits, after.toString(), codes.toString(), currency);
  }

  private static String text(Matcher token, String... groups) {
    return Stream.of(groups).map(token::group).filter(Objects::nonNull).findFirst().orElse("");
  }

  private boolean appliesTo(double number) {
    if (condition.isEmpty()) {
      return true;
    }
    int order = Double.compare(number, Double.parseDouble(condition.replaceAll("[<>=]", "")));
    return condition.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
  }

  public boolean isDate() {
    return DATE_CODE.matcher(codes).find() && !DIGIT_CODE.matcher(codes).find();
  }

  public boolean isPercent() {
    return codes.contains("%");
  }

  /** Whether a comma after the digits makes it show thousands of the number that the cell holds. */
  public boolean isScaled() {
    return digits.matches(".*,(?:\\.[0#]*)?");
  }

  /** Whether it shows this many days as hours and minutes, and not as a time of day. */
  public boolean showsLengthOfTime(double days) {
    return LENGTH_OF_TIME.matcher(codes.replace(" ", "")).matches()
        && (codes.contains("[") || days < (codes.matches("(?i).*h.*") ? 1 : 1 / 24.0));
  }
}
