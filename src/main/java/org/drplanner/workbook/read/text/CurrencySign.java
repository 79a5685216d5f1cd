package org.drplanner.workbook.read.text;

import java.util.Collections;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A currency's sign or code, as typed beside a number.
 *
 * @param leading whether it stands before the number
 */
public record CurrencySign(String text, boolean leading) {
  private static final Pattern SYMBOL =
      Pattern.compile("(?:us|ca?|au?|nz|hk|sg?|r|rd|mx|nt?)\\$|\\$ ?(?:us|ca|au)|[\\p{Sc}&&[^¢]]");
  private static final Pattern SIGN_AT_AN_END = Pattern.compile("^\\p{Sc} ?| ?\\p{Sc}\\z");
  private static final Set<String> LOCAL_NAMES =
      Words.words("kr zł kč ft rs fr r rp rm lei tl s/ rmb ksh dh руб р грн лв 円 元 원");
  private static final Map<String, String> SPELT_OUT =
      Map.of("euro", "€", "euros", "€", "dollar", "$", "dollars", "$", "pounds", "£");
  private static final Set<String> ALSO_WORDS =
      Words.words("ALL TOP CUP PEN GEL MAD SOS BOB MOP r ft");
  private static final Map<String, String> CODES_BY_SIGN =
      Map.ofEntries(
          Map.entry("$", "USD CAD AUD NZD HKD SGD TWD MXN ARS CLP COP UYU DOP JMD TTD BBD BRL"),
          Map.entry("US$", "USD"),
          Map.entry("C$", "CAD"),
          Map.entry("CA$", "CAD"),
          Map.entry("A$", "AUD"),
          Map.entry("AU$", "AUD"),
          Map.entry("NZ$", "NZD"),
          Map.entry("R$", "BRL"),
          Map.entry("€", "EUR"),
          Map.entry("£", "GBP EGP"),
          Map.entry("¥", "JPY CNY"),
          Map.entry("円", "JPY"),
          Map.entry("₹", "INR"),
          Map.entry("₩", "KRW"),
          Map.entry("₽", "RUB"),
          Map.entry("₺", "TRY"),
          Map.entry("₪", "ILS"),
          Map.entry("₦", "NGN"),
          Map.entry("kr", "SEK NOK DKK ISK"),
          Map.entry("zł", "PLN"),
          Map.entry("kč", "CZK"),
          Map.entry("fr", "CHF XOF XAF"));

  /** The currency that a lower-case word stands for, if any. */
  public static Optional<CurrencySign> named(String word, boolean leading) {
    String name = word.endsWith(".") ? word.substring(0, word.length() - 1) : word;
    String upper = name.toUpperCase(Locale.ROOT);
    // A code may say whose dollars they are, as in "USD $".
    String code = SIGN_AT_AN_END.matcher(upper).replaceAll("");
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
    return text.length() == 3 && Codes.ALL.contains(text);
  }

  /** Loaded when first needed, as most workbooks have no code. */
  private static final class Codes {
    static final Set<String> ALL =
        Currency.getAvailableCurrencies().stream()
            .filter(currency -> currency.getDefaultFractionDigits() >= 0)
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());
  }

  /** False for the codes that are also words, as ALL and TOP are. */
  boolean isNoOtherWord() {
    return !ALSO_WORDS.contains(text);
  }

  /** Whether the two may stand for one currency, as $ and CAD may, but not USD and CAD. */
  public boolean mayBe(CurrencySign other) {
    return text.equals(other.text) || !Collections.disjoint(codes(), other.codes());
  }

  /** Whether it is known well enough to be told from another. */
  public boolean isKnown() {
    return !codes().isEmpty();
  }

  private Set<String> codes() {
    if (isCode(text)) {
      return Set.of(text);
    }
    return CODES_BY_SIGN.containsKey(text) ? Words.words(CODES_BY_SIGN.get(text)) : Set.of();
  }

  /** Whether those who write it this way put commas between thousands. */
  public boolean goesWithDecimalPoint() {
    return leading && Set.of("$", "US$", "£", "¥", "₹").contains(text);
  }

  /** An Excel number format that shows it in the same place. */
  public String numberFormat() {
    boolean spaced = Character.isLetter(text.charAt(text.length() - 1));
    return leading ? '"' + text + (spaced ? " " : "") + "\"#,##0" : "#,##0\" " + text + '"';
  }
}
