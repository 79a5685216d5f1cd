package org.drplanner.workbook.read.text;

import java.math.BigDecimal;
import java.math.MathContext;
import org.drplanner.model.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What some words beside a figure say that it is in.
 *
 * @param power the power of ten that it is counted in; null where they do not say
 * @param time null where they do not say
 * @param percent whether it is in hundredths
 * @param score whether it is only a score, or a loss for each hour or the like
 * @param fault why it cannot be converted, with the fix; empty if it can
 * @param wordsLeft whether some of the words were not understood
 */
public record Unit(
    @Nullable Integer power,
    @Nullable Time time,
    boolean percent,
    @Nullable CurrencySign currency,
    boolean score,
    String fault,
    boolean wordsLeft) {
  public static final Unit NONE = new Unit(null, null, false, null, false, "", false);

  /** Says outright that a figure is not in thousands, whatever its header says. */
  static final Unit IN_FULL = new Unit(0, null, false, null, false, "", false);

  /**
   * A unit of time, as the ratio that turns its figures into the model's.
   *
   * @param inverse whether a figure is the time between events, and so divides the ratio
   */
  public record Time(String name, long times, long per, boolean inverse) {
    boolean changesFigures() {
      return inverse || times != per;
    }
  }

  public static Unit of(Time time) {
    return new Unit(null, time, false, null, false, "", false);
  }

  public static Unit faulty(String fault) {
    return new Unit(null, null, false, null, false, fault, false);
  }

  /**
   * This unit, with what it leaves unsaid taken from one that is stated further from the figure.
   */
  public Unit or(Unit outer) {
    return new Unit(
        power == null ? outer.power : power,
        time == null ? outer.time : time,
        percent || outer.percent,
        currency == null ? outer.currency : currency,
        score || outer.score,
        fault.isEmpty() ? outer.fault : fault,
        wordsLeft);
  }

  public boolean isFaulty() {
    return !fault.isEmpty();
  }

  public boolean multiplies() {
    return power != null && power != 0;
  }

  /** Whether a figure under it cannot be taken as it stands, a percent sign apart. */
  public boolean changesFigures() {
    return isFaulty() || multiplies() || (time != null && time.changesFigures());
  }

  public boolean saysAnything() {
    return isFaulty() || power != null || time != null || percent || currency != null || score;
  }

  /** The figure in the model's unit, a percent sign apart. */
  public double convert(double figure) {
    BigDecimal number = Numbers.of(figure).movePointRight(power == null ? 0 : power);
    if (time == null) {
      return number.doubleValue();
    }
    BigDecimal times = BigDecimal.valueOf(time.times);
    BigDecimal per = BigDecimal.valueOf(time.per);
    return (time.inverse ? times : times.multiply(number))
        .divide(time.inverse ? per.multiply(number) : per, MathContext.DECIMAL128)
        .doubleValue();
  }

  /** As in "thousands a month". */
  public String name() {
    String multiple = power == null || power == 0 ? "" : Multiples.name(power);
    return (multiple + " " + (time == null || !time.changesFigures() ? "" : time.name)).strip();
  }
}
