package org.drplanner.workbook.read;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.schema.ValueType;

/**
 * A header or a setting's name, split from what follows it, as in "Unit cost ($):".
 *
 * @param unit what follows the name, mostly in brackets, in lower case; often empty
 */
record Heading(String stem, String unit) {
  private static final Pattern ENDING =
      Pattern.compile("(?:[(\\[{]([^(\\[{]*)[)\\]}]|(%|(?:(?<= )[km])?\\p{Sc})|[?:*_\\s])\\z");

  /** A figure with its own sign, as in "incl. 20% VAT", says nothing of the column's figures. */
  private static final Pattern QUOTED_SHARE =
      Pattern.compile("(?<![\\d.,])\\d{1,2}(?:[.,]\\d+)? ?%");

  private static final Pattern MANY_YEARS =
      Pattern.compile("(?:per|/|in) ?(?:[2-9]|1\\d)\\d* ?y|decade|century");
  private static final int MOST_ENDINGS = 12;

  static Heading of(Cell cell) {
    return of(Names.of(cell));
  }

  static Heading of(String text) {
    String stem = Names.fold(text);
    String unit = "";
    for (int count = 0; count < MOST_ENDINGS && !endsInWord(stem); count++) {
      Matcher ending = ENDING.matcher(stem);
      if (!ending.find()) {
        break;
      }
      String found = ending.group(1) == null ? ending.group(2) : ending.group(1);
      unit = found == null ? unit : (found + " " + unit).strip();
      stem = stem.substring(0, ending.start());
    }
    Matcher multiple = Multiples.ENDING.matcher(stem);
    return multiple.find()
        ? new Heading(stem.substring(0, multiple.start()), (multiple.group(1) + " " + unit).strip())
        : new Heading(stem, unit);
  }

  /** A cell that holds only a unit, as it would be written after a header. */
  static String asUnit(Cell unit) {
    return " (" + Names.of(unit).replaceAll("[()\\[\\]]", "") + ")";
  }

  private static boolean endsInWord(String text) {
    return text.isEmpty() || Character.isLetterOrDigit(text.charAt(text.length() - 1));
  }

  /** Whether it is this title. "RTO (h)" is RTO hours. */
  boolean is(String title) {
    String key = Names.key(stem);
    String wanted = Names.key(title);
    return key.equals(wanted)
        || TimeUnit.named(unit).filter(time -> wanted.equals(key + time.plural())).isPresent();
  }

  /** Whether its numbers are hundredths. */
  boolean isPercent() {
    return QUOTED_SHARE.matcher(unit).replaceAll("").contains("%")
        || unit.contains("percent")
        || unit.contains("per cent");
  }

  /** Why values of this type cannot be taken at face value under it, with the fix. */
  Optional<String> unitFault(ValueType type) {
    if (unit.isEmpty() || !type.isNumber()) {
      return Optional.empty();
    }
    boolean money = type == ValueType.MONEY;
    if (Multiples.inUnit(unit, money)) {
      return Optional.of(
          "says that its figures are in thousands, millions or the like, which could be misread."
              + " Write each figure in full (25000, not 25) and take the unit out of the name.");
    }
    Optional<TimeUnit> wanted = TimeUnit.of(type);
    if ((money || wanted.isPresent()) && isPercent()) {
      return Optional.of("says that its figures are percentages. Write plain figures instead.");
    }
    boolean rate = stem.endsWith("rate");
    if (rate && MANY_YEARS.matcher(unit).find()) {
      return Optional.of(
          "is for several years, but its figures must be per year. Convert them and take the unit out of the name.");
    }
    Optional<TimeUnit> expected = rate ? Optional.of(TimeUnit.YEAR) : wanted;
    Optional<TimeUnit> found =
        TimeUnit.mentioned(rate ? unit : unit.replaceAll("(?:\\bper |\\ba |/).*", ""));
    if (expected.isPresent() && found.isPresent() && !expected.equals(found)) {
      return Optional.of(
          "is in "
              + found.get().plural()
              + ", but its figures must be "
              + (rate ? "per year" : "in " + expected.get().plural())
              + ". Convert them and take the unit out of the name.");
    }
    return Optional.empty();
  }
}
