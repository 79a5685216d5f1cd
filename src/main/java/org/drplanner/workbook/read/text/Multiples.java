package org.drplanner.workbook.read.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The ways of saying that figures are in thousands, millions or the like. Texts come folded. */
public final class Multiples {
  /** Closes a header without brackets, as in "Cost in thousands" or "Cost, $000". */
  static final Pattern ENDING =
      Pattern.compile(
          "(?:^|,?\\s)(in (?:\\S+ )?(?:thousand|million).*|thousands|millions"
              + "|(?:\\p{Sc} ?'?|')000s?|000s|\\p{Sc}[km])\\z");

  private static final Pattern RANGE = Pattern.compile("\\d+ ?(?:\\p{Pd}|to|\\.\\.) ?\\d[\\d,.]*");

  // Folding turns 10³ into 103.
  private static final Pattern IN_DIGITS =
      Pattern.compile(
          "(?:[x×] ?)?(?<![\\d,.])(?:1[,. ]?|')?000(?<more>[,. ']?000)?(?![,.]?\\d)(?:'?s)?"
              + "|(?:[x×] ?)?10\\^(?<power>[369])|[x×] ?10(?<folded>[369])\\b|\\b1k\\b");
  private static final Pattern WORD = Pattern.compile("[\\p{L}‰]+");
  private static final Map<String, Integer> POWERS = new HashMap<>();

  /** Beside anything but money these may be metres, miles and so on. */
  private static final Map<String, Integer> POWERS_OF_MONEY = new HashMap<>();

  /** These scale a figure too, but not in a way that everyone reads alike. */
  private static final Pattern UNCLEAR =
      Pattern.compile("hundreds?|bps?|cents|pence|.*[‰千万천만].*|.*(?:thousand|million|tausend).*");

  private static final Set<String> UNCLEAR_OF_MONEY = Words.words("mil b");

  /** These need a currency beside them: alone they may be a length, or Cr a credit. */
  private static final Set<String> ONLY_WITH_A_CURRENCY = Words.words("miles mm mill cr");

  private static final Pattern PER_UNIT = Pattern.compile("\\bper\\b|/");
  private static final Pattern MONEY = Pattern.compile("\\p{Sc}|usd|eur|gbp|chf|\\b(?:kr|rs)\\b");
  private static final Pattern IN_A_REMARK =
      Pattern.compile(
          "(?:^|\\(|\\bin (?:\\S+ )?)(?:thousands|millions)|\\bin (?:thousand|million) \\p{L}"
              + "|[\\p{Sc}'(]000|\\p{Sc}(?:[km]|mn|bn)\\b|\\b[km]\\p{Sc}|\\bt€"
              + "|\\b(?:[kmt] ?(?:eur|usd|gbp|chf|sek|nok|dkk|pln|cad|aud)|tsd|mio)\\b"
              + "|\\b(?:eur|usd|gbp|chf) ?(?:'?000|[km]\\b|mn\\b|thousand|million)");

  static {
    add(POWERS, 3, "k thousand thousands thou thous tsd tausend millier milliers тыс");
    add(POWERS, 5, "lakh lakhs");
    add(POWERS, 6, "million millions millionen mn mio млн");
    add(POWERS, 7, "crore crores");
    add(POWERS, 9, "billion billions bn mrd milliard milliards");
    add(POWERS_OF_MONEY, 3, "miles mila");
    add(POWERS_OF_MONEY, 5, "lac lacs");
    add(POWERS_OF_MONEY, 6, "m mm mill mln millones");
    add(POWERS_OF_MONEY, 7, "cr");
  }

  /**
   * What a text says of a multiple.
   *
   * @param power of ten; 0 where it states none
   * @param unclear whether it speaks of one, but leaves room for doubt
   * @param rest the text without it
   */
  record Found(int power, boolean unclear, String rest) {}

  private Multiples() {}

  private static void add(Map<String, Integer> powers, int power, String words) {
    Words.words(words).forEach(word -> powers.put(word, power));
  }

  /** A pattern for the multiples that are long enough to be safe within a sentence. */
  static String wordPattern() {
    return POWERS.keySet().stream()
        .filter(word -> word.length() > 2)
        .collect(Collectors.joining("|", "(?:hundreds|cents|pence|", ")"));
  }

  /** A quick test that passes every text with an {@link #ENDING}, and few others. */
  static boolean mayEnd(String text) {
    int last = text.length() - 1;
    return text.contains("000")
        || text.contains("thousand")
        || text.contains("million")
        || (last > 0 && Character.getType(text.codePointBefore(last)) == Character.CURRENCY_SYMBOL);
  }

  static Found in(String text, boolean money) {
    List<Integer> powers = new ArrayList<>();
    // After "per" stands what the amount is for, as in "$ per m" or "per 1,000".
    Matcher per = PER_UNIT.matcher(text);
    int end = per.find() ? per.start() : text.length();
    boolean currency = MONEY.matcher(text).find();
    String amount =
        take(text.substring(0, end).replaceFirst("\\bt ?€", "k€"), money || currency, powers);
    int before = powers.size();
    String rest = amount + take(text.substring(end), false, powers);
    boolean unclear =
        powers.size() > Math.min(1, before)
            || powers.contains(0)
            || (money
                && !currency
                && WORD.matcher(text.substring(0, end))
                    .results()
                    .map(MatchResult::group)
                    .anyMatch(ONLY_WITH_A_CURRENCY::contains))
            || (!powers.isEmpty() && rest.chars().anyMatch(Character::isDigit));
    return new Found(unclear || powers.isEmpty() ? 0 : powers.get(0), unclear, rest);
  }

  /** Moves each multiple out of the text and into the list, an unclear one as 0. */
  private static String take(String text, boolean money, List<Integer> powers) {
    Matcher digits = IN_DIGITS.matcher(RANGE.matcher(text).replaceAll("0-9"));
    String rest =
        digits.replaceAll(
            any -> {
              String power =
                  Objects.requireNonNullElse(
                      digits.group("power"),
                      Objects.requireNonNullElse(digits.group("folded"), "3"));
              powers.add(digits.group("more") == null ? Integer.parseInt(power) : 6);
              return " ";
            });
    return WORD.matcher(rest).replaceAll(word -> takeWord(word.group(), money, powers));
  }

  private static String takeWord(String word, boolean money, List<Integer> powers) {
    Integer power = POWERS.getOrDefault(word, money ? POWERS_OF_MONEY.get(word) : null);
    if (power != null
        || UNCLEAR.matcher(word).matches()
        || (money && UNCLEAR_OF_MONEY.contains(word))) {
      powers.add(power == null ? 0 : power);
      return " ";
    }
    // A letter may be joined to a currency: kEUR, tkr, USDm.
    if (word.length() > 2 && !isCurrency(word)) {
      int last = word.length() - 1;
      if ("kmt".indexOf(word.charAt(0)) >= 0 && isCurrency(word.substring(1))) {
        powers.add(word.charAt(0) == 'm' ? 6 : 3);
        return word.substring(1);
      } else if ("km".indexOf(word.charAt(last)) >= 0 && isCurrency(word.substring(0, last))) {
        powers.add(word.charAt(last) == 'm' ? 6 : 3);
        return word.substring(0, last);
      }
    }
    return word;
  }

  private static boolean isCurrency(String word) {
    return CurrencySign.named(word, true).filter(CurrencySign::isNoOtherWord).isPresent();
  }

  /** The part of a title or a footnote that says so, if one does. */
  public static Optional<String> inRemark(String text) {
    Matcher found = IN_A_REMARK.matcher(text);
    return found.find()
        ? Optional.of(
            text.substring(found.start())
                .replaceFirst("(?s)(?<=.{4})(?:[;:)]|[.,] | for | at | as ).*", ""))
        : Optional.empty();
  }

  public static String name(int power) {
    return switch (power) {
      case 3 -> "thousands";
      case 5 -> "lakhs";
      case 6 -> "millions";
      case 7 -> "crores";
      default -> "billions";
    };
  }
}
