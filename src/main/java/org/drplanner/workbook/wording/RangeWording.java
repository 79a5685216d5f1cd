package org.drplanner.workbook.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.analysis.Change;
import org.drplanner.analysis.EstimateRange;
import org.drplanner.analysis.EstimateRange.End;
import org.drplanner.model.Estimate;
import org.drplanner.model.Impact;
import org.drplanner.model.Problem;
import org.drplanner.workbook.schema.EstimatePlace;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Notation;

/** How far each estimate may move. An end is rounded inwards, so that what is said stays true. */
public record RangeWording(Problem problem, Figures figures) {
  private static final int DIGITS = 3;
  private static final int MOST_DIGITS = 10;

  /** An estimate that may be out by more than this factor needs no second look. */
  private static final double WORTH_CHECKING = 3;

  /** Those that are proven first. */
  public static List<EstimateRange> tightestFirst(List<EstimateRange> ranges) {
    return ranges.stream()
        .sorted(
            Comparator.comparing((EstimateRange range) -> !range.proven())
                .thenComparing(EstimateRange::leeway)
                .thenComparing(range -> range.high() == null))
        .toList();
  }

  /** The estimate that is most worth checking, if a likely error in any would change the plan. */
  static Optional<EstimateRange> tightest(List<EstimateRange> ranges) {
    return tightestFirst(ranges).stream()
        .filter(range -> range.proven() && range.leeway() <= WORTH_CHECKING)
        .findFirst();
  }

  /** Such as: the Likelihood of "Flood". */
  private String name(Estimate estimate) {
    return "the %s of %s"
        .formatted(
            estimate.kind() == Estimate.Kind.FUNCTION_OUTAGE
                ? StringUtils.uncapitalize(column(estimate))
                : column(estimate),
            Phrases.quoted(estimate.name(problem)));
  }

  /** The header that it is typed under. An average stands for an Impact low and high. */
  public String column(Estimate estimate) {
    Impact impact =
        estimate.kind() == Estimate.Kind.EFFECT_IMPACT
            ? problem.effects().get(estimate.item()).impact()
            : null;
    String header = EstimatePlace.of(estimate, problem).column();
    if (estimate.kind() == Estimate.Kind.FUNCTION_OUTAGE) {
      return "Loss after "
          + header
          + (header.chars().anyMatch(Character::isLetter) ? "" : " hours");
    }
    return (impact != null && impact.varies() ? "average " : "") + header;
  }

  public Figure now(EstimateRange range) {
    BigDecimal figure = range.figure();
    return shown(range, figure, Figure.decimalsFor(figure, DIGITS + 1));
  }

  public Figure end(EstimateRange range, End end) {
    if (isAtEnd(range, end)) {
      return now(range);
    }
    BigDecimal rounded = inwards(end.figure(), range.figure(), DIGITS);
    return shown(range, rounded, Math.max(0, rounded.scale()));
  }

  /** What takes over past each end. */
  public String beyond(EstimateRange range) {
    End low = range.low();
    End high = range.high();
    if (!range.proven()) {
      return low == null && high == null
          ? "Not worked out."
          : "Not proven: the range may be narrower.";
    }
    return ((low == null ? "" : "Below" + past(low)) + (high == null ? "" : "\nAbove" + past(high)))
        .strip();
  }

  /** Sentences with a space before them, for a range that is proven and has an end. */
  String advice(EstimateRange range) {
    return " Check %s first: the plan stays best while it %s %s."
        .formatted(name(range.estimate()), isRate(range) ? "comes" : "is", span(range));
  }

  private String span(EstimateRange range) {
    End low = range.low();
    End high = range.high();
    if (low != null && high != null) {
      String from = phrase(range, low);
      String to = phrase(range, high);
      if (from.equals(to)) {
        return "just " + from;
      }
      boolean bothInYears = from.endsWith(" years") && to.endsWith(" years");
      return "between " + (bothInYears ? from.replace(" years", "") : from) + " and " + to;
    }
    return low != null
        ? "at least " + phrase(range, low)
        : "at most " + phrase(range, Objects.requireNonNull(high));
  }

  private String past(End end) {
    Change change =
        new Change(
            end.entering(), end.leaving(), BigDecimal.ZERO, BigDecimal.ZERO, end.starts(), 0);
    return ": " + new ItemNames(problem).changes(change);
  }

  private String phrase(EstimateRange range, End end) {
    String figure = String.valueOf(end(range, end));
    if (!isRate(range)) {
      return figure;
    }
    if (end.figure().signum() == 0 || end.figure().compareTo(BigDecimal.ONE) >= 0) {
      return figure.equals("1") ? "once a year" : figure + " times a year";
    }
    BigDecimal years = period(end.figure());
    BigDecimal rounded =
        isAtEnd(range, end)
            ? years.round(new MathContext(DIGITS))
            : inwards(
                years,
                range.figure().signum() == 0 ? years.scaleByPowerOfTen(1) : period(range.figure()),
                DIGITS - 1);
    return rounded.compareTo(BigDecimal.ONE) == 0
        ? "once a year"
        : "once in %s years".formatted(Figure.trimmed(rounded, Notation.PLAIN, MOST_DIGITS - 1));
  }

  private boolean isRate(EstimateRange range) {
    return range.estimate().isLikelihood() && problem.settings().lossesAreMoney();
  }

  private Figure shown(EstimateRange range, BigDecimal amount, int mostDecimals) {
    Notation notation = range.estimate().isLikelihood() ? Notation.PLAIN : figures.ofValues();
    return Figure.trimmed(amount, notation, mostDecimals);
  }

  private static boolean isAtEnd(EstimateRange range, End end) {
    return end.figure().compareTo(range.figure()) == 0;
  }

  private static BigDecimal period(BigDecimal rate) {
    return BigDecimal.ONE.divide(rate, new MathContext(MOST_DIGITS - 1));
  }

  /** With more digits where fewer would give away over a quarter of the way to the end. */
  private static BigDecimal inwards(BigDecimal end, BigDecimal now, int leastDigits) {
    RoundingMode mode = end.compareTo(now) < 0 ? RoundingMode.CEILING : RoundingMode.FLOOR;
    BigDecimal spare = end.subtract(now).abs().multiply(new BigDecimal("0.25"));
    for (int digits = leastDigits; digits < MOST_DIGITS; digits++) {
      BigDecimal rounded = end.round(new MathContext(digits, mode));
      if (rounded.subtract(end).abs().compareTo(spare) <= 0) {
        return rounded;
      }
    }
    return end;
  }
}
