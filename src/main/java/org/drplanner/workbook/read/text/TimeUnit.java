package org.drplanner.workbook.read.text;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The units of time that people write after a header or a number. Texts come folded. */
public enum TimeUnit {
  SECOND(1, "s sec secs second seconds sek sekunden secondes segundos"),
  MINUTE(60, "min mins minute minutes minuten minutos minuti мин 分"),
  HOUR(3_600, "h hr hrs hour hours std stunde stunden heure heures hora horas ore uur ч 時間 小时"),
  DAY(86_400, "d day days tag tage jour jours día días dia dias giorni dagen dagar дн дней 日 天"),
  WEEK(604_800, "w wk wks week weeks woche wochen semaine semaines semana semanas weken"),
  MONTH(2_628_000, "mo mth mths month months monat monate monaten mois mes meses"),
  QUARTER(7_884_000, "qtr quarter quarters"),
  YEAR(
      31_536_000,
      "y yr yrs year years annum jahr jahre jahren ans année années año años anni jaar"),
  DECADE(315_360_000, "decade decades"),
  CENTURY(3_153_600_000L, "century centuries");

  private static final Map<String, TimeUnit> BY_SPELLING = new HashMap<>();

  static {
    for (TimeUnit unit : values()) {
      Words.words(unit.spellings).forEach(word -> BY_SPELLING.put(word, unit));
    }
  }

  private final long seconds;
  private final String spellings;

  TimeUnit(long seconds, String spellings) {
    this.seconds = seconds;
    this.spellings = spellings;
  }

  /** A pattern for the spellings that are long enough to be safe within a sentence. */
  static String wordPattern() {
    return BY_SPELLING.keySet().stream()
        .filter(word -> word.length() > 2 || word.equals("yr"))
        .collect(Collectors.joining("|", "(?:", ")"));
  }

  /** With a year of 365 days, and a month as a twelfth of that. */
  public long seconds() {
    return seconds;
  }

  /** Whether everyone counts the same number of hours in one. */
  boolean hasFixedLength() {
    return seconds <= WEEK.seconds;
  }

  String singular() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String plural() {
    return this == CENTURY ? "centuries" : singular() + "s";
  }

  /** The unit that this text is, with or without "in" before it. */
  public static Optional<TimeUnit> named(String text) {
    return Optional.ofNullable(
        BY_SPELLING.get(text.substring(text.startsWith("in ") ? 3 : 0).replace(".", "")));
  }
}
