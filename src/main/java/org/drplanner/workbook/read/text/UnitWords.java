package org.drplanner.workbook.read.text;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the words that state a unit, wherever they stand: after a header or a figure, in a number
 * format, or in a cell of their own. What they leave in doubt is a fault, never a guess.
 */
public final class UnitWords {
  /** A figure with its own sign, as in "incl. 20% VAT", says nothing of the other figures. */
  private static final Pattern QUOTED_SHARE =
      Pattern.compile("(?<![\\d.,])\\d{1,2}(?:[.,]\\d+)? ?%");

  private static final Pattern PERCENT = Pattern.compile("%|per ?cent(?:age)?s?\\b");
  private static final Pattern REVERSED =
      Pattern.compile(
          "(?<![\\d.,])1(?:st)? ?(?:[=:–-]|is|being|means|for)? ?(?:the |very )?"
              + "(?:high|most|top|best|critical|vital|essential|worst|severe|almost|frequent)"
              + "|(?<![\\d.,])(?:[3-9]|10) ?(?:[=:–-]|is|being|means) ?(?:the |very )?(?:low|least|rare)"
              + "|(?:low|small)(?:er|est)?(?: numbers?| scores?)? ?(?:=|is|are|means?) ?(?:more|most|high)");
  private static final Pattern FROM_ZERO = Pattern.compile("(?<![\\d.,])0 ?(?:[=–-]|to\\b)");
  private static final Pattern RANK = Pattern.compile("\\b(?:rank(?:ing)?|tier)\\b");
  private static final Pattern SCORE =
      Pattern.compile("\\b1 ?(?:[–-]|to) ?(?:[3-9]|10)\\b|\\b(?:score|rating|points)\\b");
  private static final Pattern TIME_IN_A_REMARK =
      Pattern.compile(
          "\\b(?:times|durations|rtos?|mtds?|likelihoods?|rates|figures)\\b:?(?: are| is)?(?: all| given| shown| stated)?(?: as)?"
              + " ("
              + Periods.PHRASE
              + ")");
  private static final Pattern BREAK =
      Pattern.compile("[^\\p{L}\\p{N}\\p{Sc}']+|(?=\\p{Sc})|(?<=\\p{Sc})");
  private static final Set<String> FILLERS =
      Words.words(
          "all amount amounts figure figures value values number numbers cost costs price prices"
              + " loss losses time times duration durations rate rates chance probability events"
              + " occurrences incidents are is shown given stated in of the de x unit units note");

  private final Dimension dimension;
  private final boolean mayBeForOthers;
  private String rest;

  private UnitWords(String text, Dimension dimension, boolean mayBeForOthers) {
    this.dimension = dimension;
    this.mayBeForOthers = mayBeForOthers;
    rest = text;
  }

  /** Takes a folded text. */
  public static Unit read(String text, Dimension dimension) {
    return text.isEmpty() ? Unit.NONE : new UnitWords(text, dimension, false).read();
  }

  /** For words that stand over several columns, so that a unit of another kind is no fault. */
  public static Unit readIfItSuits(String text, Dimension dimension) {
    return new UnitWords(text, dimension, true).read();
  }

  /** What a sentence says of a unit. Only the phrases that can mean nothing else count. */
  public static Unit inRemark(String text, Dimension dimension) {
    if (isScored(dimension) && isReversed(text)) {
      return reversed();
    }
    Optional<String> phrase =
        dimension.mayBeMoney() || dimension == Dimension.COUNT
            ? Multiples.inRemark(text)
            : TIME_IN_A_REMARK.matcher(text).results().findFirst().map(found -> found.group(1));
    return phrase.map(part -> readIfItSuits(part, dimension)).orElse(Unit.NONE);
  }

  private static boolean isScored(Dimension dimension) {
    return dimension == Dimension.LOSS || dimension == Dimension.FREQUENCY;
  }

  private static boolean isReversed(String text) {
    return REVERSED.matcher(text).find() && !FROM_ZERO.matcher(text).find();
  }

  private static Unit reversed() {
    return new Unit(
        null,
        null,
        false,
        null,
        true,
        "is a ranking, where 1 is the highest, but here a larger figure must mean more. Turn the figures"
            + " round, and take those words out.",
        false);
  }

  private Unit read() {
    if (dimension == Dimension.NO_NUMBER) {
      return Unit.NONE;
    } else if (isScored(dimension) && (isReversed(rest) || RANK.matcher(rest).find())) {
      return reversed();
    }
    boolean score =
        isScored(dimension)
            && (SCORE.matcher(rest).find()
                || (dimension == Dimension.LOSS && Periods.isMentioned(rest)));
    boolean percent = takePercent();
    if (percent && (dimension.isCost() || dimension.timeUnit().isPresent())) {
      return mayBeForOthers
          ? Unit.NONE
          : Unit.faulty("is a percentage. Write plain figures instead.");
    }
    Periods.Found period = Periods.in(rest, dimension);
    Multiples.Found multiple = Multiples.in(period.rest(), dimension.mayBeMoney());
    rest = multiple.rest();
    boolean countable = dimension.mayBeMoney() || dimension == Dimension.COUNT;
    if (mayBeForOthers && !countable && (multiple.unclear() || multiple.power() > 0)) {
      return Unit.NONE;
    } else if (multiple.unclear() || (multiple.power() > 0 && !countable)) {
      return Unit.faulty(
          "is in thousands, millions or the like, in a way that could be misread. Write each figure"
              + " in full (25000, not 25), and take the unit out.");
    }
    List<String> words =
        BREAK
            .splitAsStream(rest)
            .filter(word -> !word.isEmpty() && !FILLERS.contains(word))
            .toList();
    List<CurrencySign> currencies =
        words.stream()
            .filter(any -> dimension.mayBeMoney())
            .flatMap(word -> CurrencySign.named(word, true).stream())
            .toList();
    boolean wordsLeft = words.size() > currencies.size();
    Unit.Time time = period.time();
    if (period.unclear() || (wordsLeft && time != null && time.changesFigures())) {
      return Unit.faulty(
          "is in a unit of time that could be misread. Give the figures "
              + dimension.timeUnit().map(unit -> "in " + unit.plural()).orElse("per year")
              + ", and take the other unit out.");
    }
    return new Unit(
        multiple.power() == 0 ? null : multiple.power(),
        time,
        percent,
        CurrencySign.named(rest.strip(), true)
            .or(() -> currencies.stream().findFirst())
            .filter(sign -> dimension.mayBeMoney() && sign.isNoOtherWord())
            .orElse(null),
        score,
        "",
        wordsLeft);
  }

  private boolean takePercent() {
    Matcher sign = PERCENT.matcher(QUOTED_SHARE.matcher(rest).replaceAll("9"));
    boolean found = sign.find();
    rest = sign.replaceAll(" ");
    return found;
  }
}
