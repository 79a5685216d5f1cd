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
 * @param score whether it is only a score, or a loss for each year or the like
 * @param fault why it cannot be converted, with the fix; empty if it can
 * @param unknown the words, if any of them was not understood; otherwise empty
 */
public record Unit(
    @Nullable Integer power,
    @Nullable Time time,
    boolean percent,
    @Nullable CurrencySign currency,
    boolean score,
    String fault,
    String unknown) {
  public static final Unit NONE = new Unit(null, null, false, null, false, "", "");

  /** Says outright that a figure is not in thousands, whatever its header says. */
  static final Unit IN_FULL = new Unit(0, null, false, null, false, "", "");

  /**
   * A unit of time, as the ratio that turns its figures into the model's.
   *
   * @param inverse whether a figure is the time between events, and so divides the ratio
   */
  public record Time(String name, long times, long per, boolean inverse) {
    public boolean changesFigures() {
      return inverse || times != per;
    }
  }

  public static Unit of(Time time) {
    return new Unit(null, time, false, null, false, "", "");
  }

  public static Unit faulty(String fault) {
    return new Unit(null, null, false, null, false, fault, "");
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
        unknown);
  }

  public boolean isFaulty() {
    return !fault.isEmpty();
  }

  /** Whether every word was understood, and leaves no doubt. */
  public boolean isClear() {
    return !isFaulty() && unknown.isEmpty() && !score;
  }

  public Unit withUnknown(String words) {
    return new Unit(power, time, percent, currency, score, fault, words);
  }

  Unit asScore() {
    return new Unit(power, time, percent, currency, true, fault, unknown);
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
