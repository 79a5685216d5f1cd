package org.drplanner.workbook.read;

import java.util.Set;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Cell.Kind;
import org.drplanner.workbook.cells.Cell.Origin;
import org.jspecify.annotations.Nullable;

/** The usual spellings of yes, no and nothing. */
final class Words {
  /** ü and þ are the ticks of the Wingdings font. */
  private static final Set<String> TICKS = Set.of("✓", "✔", "✅", "☑", "√", "🗸", "🗹", "ü", "þ");

  /** The letters that look like x are Cyrillic and Greek. */
  private static final Set<String> YES =
      Set.of(
          "yes", "y", "true", "t", "on", "x", "×", "х", "χ", "☒", "●", "•", "■", "ja", "j", "oui",
          "si", "sí", "sì", "sim", "да", "是", "はい", "wahr", "vrai");

  private static final Set<String> NO =
      Set.of(
          "no", "n", "false", "f", "off", "☐", "□", "nein", "nee", "nej", "non", "não", "нет", "否",
          "いいえ", "falsch", "faux");

  private static final Set<String> CROSSES = Set.of("✗", "✘", "✕", "✖", "❌", "❎");
  private static final Set<String> NONE =
      Set.of("none", "n/a", "na", "n.a.", "nolimit", "unlimited", "nocap", "∞");

  /** What a cell says in answer to a yes-or-no question. */
  enum Answer {
    YES,
    TICK,
    NO,
    /** No beside ticks, but on its own it may stand for an X. */
    CROSS,
    UNCLEAR
  }

  private Words() {}

  static Answer answer(Cell cell) {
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
    } else if (TICKS.contains(word)) {
      return Answer.TICK;
    } else if (NO.contains(word) || NONE.contains(key) || isDash(cell)) {
      return Answer.NO;
    } else if (CROSSES.contains(word)) {
      return Answer.CROSS;
    }
    return Names.of(cell).matches("[01](?:[.,]00?)?")
        ? answer(key.charAt(0) - '0')
        : Answer.UNCLEAR;
  }

  private static Answer answer(double number) {
    return number == 1 ? Answer.YES : number == 0 ? Answer.NO : Answer.UNCLEAR;
  }

  /** Whether it holds only dashes, or a dash with a currency sign as accounts show a zero. */
  static boolean isDash(Cell cell) {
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
  static boolean saysNone(Cell cell) {
    return cell.isText() && NONE.contains(Names.key(cell));
  }

  /** Whether it names nothing: a blank, a dash, or the 0 that a link to an empty cell gives. */
  static boolean isNoName(@Nullable Cell cell) {
    return cell == null
        || isDash(cell)
        || (cell.isNumber() && cell.number() == 0 && cell.origin() != Origin.TYPED);
  }
}
