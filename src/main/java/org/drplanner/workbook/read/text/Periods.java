package org.drplanner.workbook.read.text;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds a unit of time among some words: "days", "per month", "1 in N years". Texts come folded.
 */
public final class Periods {
  private static final long YEAR = TimeUnit.YEAR.seconds();

  /** The ways of giving a unit of time that are clear even within a sentence. */
  static final String PHRASE =
      "in (?:\\w+ )?(?:minutes|days|weeks|months)\\b|per (?:month|quarter|decade|century|\\d+ years)"
          + "|(?:1|once) (?:in|every) (?:[nx]|how many)\\b|return period";

  private static final Pattern STATED = Pattern.compile("\\b(?:" + PHRASE + ")");

  /** As in "0.1 is once in 10 years", whose period is not that of the figures. */
  private static final Pattern EXAMPLE = Pattern.compile("\\b0[.,]\\d");

  /** With these, a figure may be the time between events, or the time that a chance is for. */
  private static final Pattern SPAN = Pattern.compile("\\b1 in \\d|\\d[ -]?(?:year|yr)");

  private static final Pattern WORD = Pattern.compile("[\\p{L}']+");
  private static final Pattern PER_TAIL = Pattern.compile("(?s)(?:\\bper |\\ba |/).*");
  private static final Pattern BETWEEN_EVENTS =
      Pattern.compile(
          "\\b(?:1|one|once)[ -]?(?:in|every|per|[:/])[ -]?(?:every )?(?:[nx]\\b|how many|\\.\\.\\.|\\?|\\z)"
              + "|\\bevery [nx]\\b|\\b(?:return period|recurrence(?: interval)?|mtbf|between)\\b");
  private static final Pattern PER =
      Pattern.compile(
          "(?:(?:\\b(?:per|pro|par|por|an?|each|every)\\b|/) ?(?<count>[1-9]\\d{0,3})?"
              + "|\\b(?:in|over|within) (?:the )?(?:next )?(?<span>[1-9]\\d{0,3}))[ -]?(?<unit>\\p{L}+)");
  private static final Map<TimeUnit, String> ADVERBS =
      new EnumMap<>(
          Map.of(
              TimeUnit.HOUR, "hourly",
              TimeUnit.DAY, "daily",
              TimeUnit.WEEK, "weekly",
              TimeUnit.MONTH, "monthly|p\\.?m|monatlich\\p{L}*|mensu[ae]l\\p{L}*",
              TimeUnit.QUARTER, "quarterly",
              TimeUnit.YEAR, "yearly|ann?u[ae]l\\p{L}*|p\\.?a|jährlich\\p{L}*|par an"));

  /** A pattern for "monthly" and its like. */
  static final String ADVERB = String.join("|", ADVERBS.values());

  /** The ways of saying "a year" that spell out its length, such as "in the next 12 months". */
  private static final String ONE_YEAR =
      "(?:(?:in|over|within|during|for|per|every|each) )?(?:(?:the|a|any) )?(?:(?:next|coming|following|rolling|nächsten?|próximos|prossimi) )?"
          + "(?:(?:12|twelve)[ -]?(?:prochains )?(?:months?|mths?|mo?|monaten?|mois|meses|mesi)|52[ -]weeks?|365[ -]days?|(?:1|one)[ -]?(?:year|yr)"
          + "|(?:next|coming|this|given|any|(?:with)?in (?:a|the)) (?:financial |fiscal |calendar )?year|year ahead)(?: (?:period|horizon))?";

  /**
   * What a text says of time.
   *
   * @param unclear whether it speaks of a unit that cannot be converted with certainty
   * @param rest the text without the unit
   */
  record Found(Unit.@Nullable Time time, boolean unclear, String rest) {
    static Found nothing(String text) {
      return new Found(null, false, text);
    }

    static Found unclear(String text) {
      return new Found(null, true, text);
    }
  }

  private Periods() {}

  static Found in(String text, Dimension dimension) {
    if (dimension == Dimension.FREQUENCY) {
      return EXAMPLE.matcher(text).find() ? Found.nothing(text) : frequency(text);
    } else if (dimension == Dimension.RATE) {
      // A rate for another period compounds, so no ratio converts it.
      Unit.Time period = per(text, true).time();
      return period != null && period.changesFigures() ? Found.unclear(text) : per(text, true);
    }
    return dimension == Dimension.YEARLY_MONEY
        ? per(text, false)
        : dimension.timeUnit().map(wanted -> length(text, wanted)).orElse(Found.nothing(text));
  }

  /** Whether it says "per hour", "a year" or the like. */
  static boolean isMentioned(String text) {
    return per(text, true).time() != null;
  }

  /** Without "a year", "annual", "in the next 12 months" and their like. */
  static String withoutOneYear(String text) {
    return Words.pattern(
            ONE_YEAR
                + "|"
                + ADVERBS.get(TimeUnit.YEAR)
                + "|(?:(?:per|pro|par|por|a|each|every) |(?<=/))(?:year|yr|annum|jahr|año|jaar)")
        .matcher(text)
        .replaceAll("~");
  }

  /** Whether a sentence gives a unit of time. */
  public static boolean isStatedIn(String text) {
    return STATED.matcher(text).find();
  }

  /** A length of time as a ratio to the unit wanted. */
  private static Unit.Time ratio(TimeUnit unit, TimeUnit wanted) {
    return new Unit.Time(unit.plural(), unit.seconds(), wanted.seconds(), false);
  }

  /** So many events in each N units of time. */
  static Unit.Time between(long events, TimeUnit unit) {
    return new Unit.Time(unit.plural() + " between events", events * YEAR, unit.seconds(), true);
  }

  private static Found length(String text, TimeUnit wanted) {
    return firstUnit(PER_TAIL.matcher(text).replaceAll(""))
        .map(
            word -> {
              TimeUnit unit = TimeUnit.named(word.group()).orElseThrow();
              return new Found(ratio(unit, wanted), !unit.hasFixedLength(), without(text, word));
            })
        .orElse(Found.nothing(text));
  }

  private static Found frequency(String text) {
    Matcher between = BETWEEN_EVENTS.matcher(text);
    if (between.find()) {
      String rest = between.replaceAll(" ");
      return firstUnit(rest)
          .map(
              word ->
                  new Found(
                      between(1, TimeUnit.named(word.group()).orElseThrow()),
                      false,
                      without(rest, word)))
          .orElse(new Found(between(1, TimeUnit.YEAR), false, rest));
    }
    Found per = per(text, true);
    boolean bare =
        per.time() == null
            && (SPAN.matcher(text).find()
                || firstUnit(text).filter(word -> !word.group().matches("year|yr")).isPresent());
    return bare ? Found.unclear(text) : per;
  }

  private static Found per(String text, boolean anySpan) {
    String spelt = Words.pattern(ONE_YEAR).matcher(text).replaceAll("per year");
    for (Map.Entry<TimeUnit, String> adverb : ADVERBS.entrySet()) {
      spelt =
          Words.pattern(adverb.getValue())
              .matcher(spelt)
              .replaceAll("per " + adverb.getKey().singular());
    }
    for (Matcher per = PER.matcher(spelt); per.find(); ) {
      Optional<TimeUnit> unit = TimeUnit.named(per.group("unit"));
      if (unit.isPresent()) {
        String count = per.group("count") == null ? per.group("span") : per.group("count");
        long span = unit.get().seconds() * (count == null ? 1 : Long.parseLong(count));
        String name =
            "per " + (count == null ? unit.get().singular() : count + " " + unit.get().plural());
        // Nobody pays for 52.14 weeks, and a cost "over 3 years" may be each year's or their sum.
        boolean unclear = !anySpan && (unit.get().hasFixedLength() || span > YEAR);
        return new Found(new Unit.Time(name, YEAR, span, false), unclear, without(spelt, per));
      }
    }
    return Found.nothing(text);
  }

  private static Optional<MatchResult> firstUnit(String text) {
    return WORD.matcher(text)
        .results()
        .filter(word -> TimeUnit.named(word.group()).isPresent())
        .findFirst();
  }

  private static String without(String text, MatchResult part) {
    return text.substring(0, part.start()) + " " + text.substring(part.end());
  }
}
