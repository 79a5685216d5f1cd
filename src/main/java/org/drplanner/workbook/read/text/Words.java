package org.drplanner.workbook.read.text;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Cell.Kind;
import org.drplanner.workbook.cells.Cell.Origin;
import org.jspecify.annotations.Nullable;

/** The usual spellings of yes, no and nothing. */
public final class Words {
  /** ü and þ are the ticks of the Wingdings font. */
  private static final Set<String> TICKS = words("✓ ✔ ✅ ☑ √ 🗸 🗹 ü þ");

  /** Two of these are Cyrillic and Greek. */
  private static final Set<String> EXES = words("x × х χ ☒");

  private static final Set<String> YES =
      words("yes y true on ● • ■ ja oui si sí sì sim да 是 はい wahr vrai");
  private static final Set<String> NO =
      words("no n false off ☐ □ nein nee nej non não нет 否 いいえ falsch faux");
  private static final Set<String> CROSSES = words("✗ ✘ ✕ ✖ ❌ ❎");
  private static final Set<String> NONE = words("none n/a na n.a. nolimit unlimited nocap ∞");

  private static final Pattern ZERO_OR_ONE = Pattern.compile("[01](?:[.,]00?)?");

  /** What a cell says in answer to a yes-or-no question. */
  public enum Answer {
    YES,
    TICK,
    X,
    NO,
    /** No beside ticks, but on its own it may stand for an X. */
    CROSS,
    UNCLEAR;

    public boolean isYes() {
      return this == YES || this == TICK || this == X;
    }
  }

  private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

  private Words() {}

  /**
   * Matches any of these alternatives as whole words, in any script. It is compiled on first use.
   */
  static Pattern pattern(String alternatives) {
    return PATTERNS.computeIfAbsent(
        alternatives,
        any -> Pattern.compile("(?<![\\p{L}\\d])(?:" + alternatives + ")(?![\\p{L}\\d])"));
  }

  /** The words of a text that has one space between each two. */
  public static Set<String> words(String spaced) {
    return Set.of(spaced.split(" ", -1));
  }

  public static Answer answer(Cell cell) {
    if (cell.isNumber() || cell.kind() == Kind.LOGICAL) {
      return answer(cell.number());
    }
    if (!cell.isText()) {
      return Answer.UNCLEAR;
    }
    String key = Names.key(cell);
    String word = key.endsWith(".") ? key.substring(0, key.length() - 1) : key;
    if (YES.contains(word)) {
      return Answer.YES;
    } else if (EXES.contains(word)) {
      return Answer.X;
    } else if (TICKS.contains(word)) {
      return Answer.TICK;
    } else if (NO.contains(word) || NONE.contains(key) || isDash(cell)) {
      return Answer.NO;
    } else if (CROSSES.contains(word)) {
      return Answer.CROSS;
    }
    return ZERO_OR_ONE.matcher(Names.of(cell)).matches()
        ? answer(key.charAt(0) - '0')
        : Answer.UNCLEAR;
  }

  private static Answer answer(double number) {
    return number == 1 ? Answer.YES : number == 0 ? Answer.NO : Answer.UNCLEAR;
  }

  /** Whether it says yes by a word or a sign, which no sum would give. */
  public static boolean isMark(Cell cell) {
    return cell.isText() && answer(cell).isYes() && NumberText.parse(cell.text()).isEmpty();
  }

  /** Whether it holds only dashes, or a dash with a currency sign as accounts show a zero. */
  public static boolean isDash(Cell cell) {
    String text = cell.text();
    if (!cell.isText() || Character.isLetterOrDigit(text.charAt(0))) {
      return false;
    }
    String key = Names.key(text);
    return key.isEmpty()
        || (key.length() == 1
            && Character.getType(key.charAt(0)) == Character.CURRENCY_SYMBOL
            && text.chars().anyMatch(Names::isDash));
  }

  /** Whether it says in words that there is no figure. */
  public static boolean saysNone(Cell cell) {
    return cell.isText() && NONE.contains(Names.key(cell));
  }

  /** Whether it names nothing: a blank, a dash, or the 0 that a link to an empty cell gives. */
  public static boolean isNoName(@Nullable Cell cell) {
    return cell == null
        || isDash(cell)
        || (cell.isNumber() && cell.number() == 0 && cell.origin() != Origin.TYPED);
  }
}
