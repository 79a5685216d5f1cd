package org.drplanner.workbook.read;

import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A currency's sign or code, as typed beside a number.
 *
 * @param leading whether it stands before the number
 */
record CurrencySign(String text, boolean leading) {
  private static final Pattern SYMBOL =
      Pattern.compile("(?:us|ca?|au?|nz|hk|sg?|r|rd|mx|nt?)\\$|\\$ ?(?:us|ca|au)|[\\p{Sc}&&[^¢]]");
  private static final Set<String> LOCAL_NAMES =
      Words.words("kr zł kč ft rs fr r rp rm lei tl s/ rmb ksh dh руб р грн лв 円 元 원");
  private static final Map<String, String> SPELT_OUT =
      Map.of("euro", "€", "euros", "€", "dollar", "$", "dollars", "$", "pounds", "£");
  private static final Map<String, String> SYMBOLS_BY_CODE =
      Map.of("USD", "$", "EUR", "€", "GBP", "£", "JPY", "¥", "INR", "₹");

  /** The currency that a lower-case word stands for, if any. */
  static Optional<CurrencySign> named(String word, boolean leading) {
    String name = word.endsWith(".") ? word.substring(0, word.length() - 1) : word;
    String upper = name.toUpperCase(Locale.ROOT);
    // A code may say whose dollars they are, as in "USD $".
    String code = upper.replaceAll("^\\p{Sc} ?| ?\\p{Sc}\\z", "");
    if (isCode(code)) {
      return Optional.of(new CurrencySign(code, leading));
    }
    if (SYMBOL.matcher(name).matches()) {
      return Optional.of(new CurrencySign(upper, leading));
    }
    return Optional.ofNullable(LOCAL_NAMES.contains(name) ? name : SPELT_OUT.get(name))
        .map(text -> new CurrencySign(text, leading));
  }

  private static boolean isCode(String text) {
    try {
      return text.length() == 3 && Currency.getInstance(text).getDefaultFractionDigits() >= 0;
    } catch (IllegalArgumentException unknown) {
      return false;
    }
  }

  /** The symbol, if it is one of the few that are sure to tell currencies apart. */
  Optional<String> commonSymbol() {
    return Optional.of(SYMBOLS_BY_CODE.getOrDefault(text, text))
        .filter(SYMBOLS_BY_CODE::containsValue);
  }

  /** Whether those who write it this way put commas between thousands. */
  boolean goesWithDecimalPoint() {
    return leading && Set.of("$", "US$", "£", "¥", "₹").contains(text);
  }

  /** An Excel number format that shows it in the same place. */
  String numberFormat() {
    boolean spaced = Character.isLetter(text.charAt(text.length() - 1));
    return leading ? '"' + text + (spaced ? " " : "") + "\"#,##0.00" : "#,##0.00\" " + text + '"';
  }
}
