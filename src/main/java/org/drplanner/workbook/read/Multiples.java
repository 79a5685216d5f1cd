package org.drplanner.workbook.read;

import java.util.Arrays;
import java.util.regex.Pattern;

/** The ways of saying that figures are in thousands, millions or the like. Texts come folded. */
final class Multiples {
  /** Closes a header without brackets, as in "Cost in thousands" or "Cost, $000". */
  static final Pattern ENDING =
      Pattern.compile(
          "(?:^|,?\\s)(in (?:\\S+ )?(?:thousand|million).*|thousands|millions"
              + "|(?:\\p{Sc} ?'?|')000s?|000s|\\p{Sc}[km])\\z");

  private static final Pattern RANGE = Pattern.compile("\\d+ ?(?:\\p{Pd}|to|\\.\\.) ?\\d[\\d,.]*");

  // Folding turns 10³ into 103.
  private static final Pattern IN_ANY_UNIT =
      Pattern.compile(
          "thousand|million|milliard|billion|hundreds|lakh|crore|tausend|millier|тыс|млн"
              + "|[‰千万천만]|(?<![\\d,.])(?:1[,. ]?)?000|10\\^[369]|[x×] ?10[369]\\b"
              + "|\\b(?:1?k|mn|bn|mio|mrd|tsd|thou|thous|bps?|cents|pence)\\b");

  /** Beside anything but money these may be metres, miles and so on. */
  private static final Pattern OF_MONEY =
      Pattern.compile("mm?|b|mill?|mln|miles|millones|mila|lacs?|cr");

  private static final Pattern PER_UNIT = Pattern.compile("(?s)(?:\\bper |/).*");
  private static final Pattern IN_A_REMARK =
      Pattern.compile(
          "(?:^|\\(|\\bin (?:\\S+ )?)(?:thousands|millions)|[\\p{Sc}'(]000"
              + "|\\p{Sc}[km]\\b|\\b[km]\\p{Sc}");

  private Multiples() {}

  /** Whether the unit of a header or a number scales it. */
  static boolean inUnit(String unit, boolean money) {
    if (IN_ANY_UNIT.matcher(RANGE.matcher(unit).replaceAll("")).find()) {
      return true;
    }
    String amount = PER_UNIT.matcher(unit).replaceAll("").replaceAll("\\p{Sc}", " $0 ");
    boolean ofMoney = money || amount.matches("(?s).*(?:\\p{Sc}|usd|eur|gbp|chf).*");
    return ofMoney
        && Arrays.stream(amount.split("[^\\p{L}]+", -1)).anyMatch(Multiples::scalesMoney);
  }

  /** As "m" does, or a letter joined to a currency: kEUR, tkr, USDm. */
  private static boolean scalesMoney(String word) {
    if (OF_MONEY.matcher(word).matches()) {
      return true;
    }
    return word.length() > 2
        && !isCurrency(word)
        && ((word.matches("[kmt].*") && isCurrency(word.substring(1)))
            || (word.matches(".*[kmb]") && isCurrency(word.substring(0, word.length() - 1))));
  }

  private static boolean isCurrency(String word) {
    return CurrencySign.named(word, true).isPresent();
  }

  /** Whether a title or a footnote says so. */
  static boolean inRemark(String text) {
    return IN_A_REMARK.matcher(text).find();
  }
}
