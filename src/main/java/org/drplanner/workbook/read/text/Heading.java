package org.drplanner.workbook.read.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;
import org.drplanner.workbook.cells.Cell;

/**
 * A header or a setting's name, split from what follows it, as in "Unit cost ($):".
 *
 * @param unit what follows the name, mostly in brackets, in lower case; often empty
 */
public record Heading(String stem, String unit) {
  private static final Pattern ENDING =
      Pattern.compile("(?:[(\\[{]([^(\\[{]*)[)\\]}]|(%|(?:(?<= )[kmt])?\\p{Sc})|[?:*_\\s])\\z");

  /** After the name of a column, a setting or a sheet, it says that this is the planner's own. */
  public static final String UNUSED_MARK = "(not used)";

  /** A sentence with a space before it. */
  public static final String HOW_TO_KEEP =
      " If it is your own, write " + UNUSED_MARK + " after its name.";

  private static final Pattern UNUSED = Pattern.compile("\\b(?:not used|unused|ignored?)\\b");
  private static final int MOST_ENDINGS = 12;

  public static Heading of(Cell cell) {
    return of(Names.of(cell));
  }

  public static Heading of(String text) {
    String stem = Names.fold(text);
    String unit = "";
    for (int count = 0; count < MOST_ENDINGS && !endsInWord(stem); count++) {
      Matcher ending = ENDING.matcher(stem);
      if (!ending.find(earliestEnding(stem))) {
        break;
      }
      String found = ending.group(1) == null ? ending.group(2) : ending.group(1);
      unit = found == null ? unit : (found + " " + unit).strip();
      stem = stem.substring(0, ending.start());
    }
    Matcher multiple = Multiples.ENDING.matcher(stem);
    return Multiples.mayEnd(stem) && multiple.find()
        ? new Heading(stem.substring(0, multiple.start()), (multiple.group(1) + " " + unit).strip())
        : new Heading(stem, unit);
  }

  /** A cell that holds only a unit, as it would be written after a header. */
  public static String asUnit(Cell unit) {
    return " (" + Names.of(unit).replaceAll("[()\\[\\]]", "") + ")";
  }

  /** Every remark is tried as a heading, and a search from its start would be slow. */
  private static int earliestEnding(String text) {
    return Math.max(
        0,
        ")]}".indexOf(text.charAt(text.length() - 1)) >= 0
            ? NumberUtils.max(text.lastIndexOf('('), text.lastIndexOf('['), text.lastIndexOf('{'))
            : text.length() - 3);
  }

  private static boolean endsInWord(String text) {
    return text.isEmpty() || Character.isLetterOrDigit(text.charAt(text.length() - 1));
  }

  /** Whether it is this title. "RTO (h)" is RTO hours. */
  public boolean is(String title) {
    String key = Names.key(stem);
    String wanted = Names.key(title);
    return key.equals(wanted)
        || TimeUnit.named(unit).filter(time -> wanted.equals(key + time.plural())).isPresent();
  }

  /**
   * Its words for the unit, if it names this quantity. They need no brackets where they can be
   * nothing else, as in "Unit cost kEUR".
   */
  public Optional<String> unitOf(Quantity quantity) {
    if (plainlyDiffersFrom(quantity.title()) || isMarkedUnused()) {
      return Optional.empty();
    } else if (is(quantity.title())) {
      return Optional.of(unit);
    }
    String title = Names.fold(quantity.title());
    if (!stem.startsWith(title + " ") && !stem.startsWith(title + ",")) {
      return Optional.empty();
    }
    String words = stem.substring(title.length() + 1);
    Unit stated = UnitWords.read(words.equals("in") ? unit : words, quantity.dimension());
    return stated.saysAnything() && stated.isClear()
        ? Optional.of((words + " " + unit).strip())
        : Optional.empty();
  }

  /** Each header is tried against every column, and its first letter settles most tries. */
  private boolean plainlyDiffersFrom(String title) {
    return !stem.isEmpty()
        && Character.isLetter(stem.charAt(0))
        && stem.charAt(0) != Character.toLowerCase(title.charAt(0));
  }

  /** Whether the planner has said that what stands under it has no part in the plan. */
  public boolean isMarkedUnused() {
    return !unit.isEmpty() && UNUSED.matcher(unit).find();
  }

  /** A header as it is shown to others, without that mark. */
  public static String withoutMark(String header) {
    return header.replaceFirst("(?i)(?<=\\S)\\s*" + Pattern.quote(UNUSED_MARK), "");
  }
}
