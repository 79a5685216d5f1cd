package org.drplanner.workbook.read.text;

import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The unit that a number format shows beside a figure, as 0" days" and "1 in "0 do. */
public final class FormatWords {
  private static final Pattern SECTION = Pattern.compile("(?:\"[^\"]*\"|\\\\.|[^;\"\\\\])++");
  private static final Pattern CONDITION = Pattern.compile("\\[([<>=]{1,2})(-?\\d+(?:\\.\\d+)?)]");
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"(?<quoted>[^\"]*)\"|\\\\(?<escaped>.)|\\[\\$(?<money>[^]-]*)[^]]*]|\\[[^]]*]|[_*].|%"
              + "|(?<digits>(?i:general)|[0#?][0#?.,]*(?:[eE][+-]0+)?)|(?<other>.)");
  private static final Pattern LENGTH_OF_TIME =
      Pattern.compile(
          "(?i)(?:\\[\\$[^]]*])?(?:\\[h+]|h+|\\[m+]|m+(?=:s)|\\[s+])(?::m+)?(?::s+(?:\\.0+)?)?(?:;@)?");

  private FormatWords() {}

  /** Whether what it shows depends on the figure's size. */
  public static boolean hasConditions(String format) {
    return CONDITION.matcher(format).find();
  }

  /** The unit of the number that a cell of this format holds. */
  public static Unit unit(String format, double number, Dimension dimension) {
    StringBuilder words = new StringBuilder();
    boolean scaled = false;
    for (Matcher token = TOKEN.matcher(sectionFor(format, number)); token.find(); ) {
      String digits = token.group("digits");
      scaled |= digits != null && digits.matches(".*,(?:\\.[0#]*)?");
      if (digits != null) {
        // Before the figure, a lone K or M is a currency: the kwacha, the kina or the loti.
        words.setLength(words.toString().strip().matches("[KM]") ? 0 : words.length());
        // After "1 in" or "every", the figure is part of the phrase.
        words.append(dimension == Dimension.FREQUENCY && !words.toString().isBlank() ? " n " : " ");
      }
      Stream.of("quoted", "escaped", "money", "other")
          .map(token::group)
          .filter(Objects::nonNull)
          .forEach(words::append);
    }
    String text = Names.fold(words.toString()).replaceAll("\\s+", " ").strip();
    Unit unit = UnitWords.read(text, dimension);
    if (dimension.timeUnit().isPresent() && unit.time() == null && unit.wordsLeft()) {
      return Unit.faulty(
          "is in a unit that is not known here. Give the figures in "
              + dimension.unit()
              + ", formatted as Number.");
    }
    // A comma after the digits makes Excel show thousands of a number that it holds in full.
    return scaled ? Unit.IN_FULL.or(unit) : unit;
  }

  private static String sectionFor(String format, double number) {
    return SECTION
        .matcher(format)
        .results()
        .map(MatchResult::group)
        .filter(section -> applies(section, number))
        .findFirst()
        .orElse("");
  }

  private static boolean applies(String section, double number) {
    Matcher condition = CONDITION.matcher(section);
    if (!condition.find()) {
      return true;
    }
    int order = Double.compare(number, Double.parseDouble(condition.group(2)));
    return condition.group(1).contains(order < 0 ? "<" : order > 0 ? ">" : "=");
  }

  /**
   * Whether it shows this many days as they are, in hours and minutes, and not as a time of day.
   */
  public static boolean showsLengthOfTime(String format, double days) {
    String codes =
        format
            .replace("\\:", ":")
            .replaceAll("\"[^\"]*\"|\\\\.| ", "")
            .replaceFirst("(?i)(?<=h]?)(?=m)", ":");
    boolean elapsed = codes.matches("(?i).*\\[[hms]+].*");
    return LENGTH_OF_TIME.matcher(codes).matches()
        && (elapsed || days < (codes.matches("(?i).*h.*") ? 1 : 1 / 24.0));
  }
}
