package org.drplanner.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** What a cell's number means, and how close two figures must be to count as equal. */
public final class Numbers {
  /** A money limit is met within this, and two costs this close are equal. */
  public static final BigDecimal MONEY_TOLERANCE = new BigDecimal("1e-6");

  /** Other limits are met within this, and it is taken off a need before rounding up. */
  public static final BigDecimal TOLERANCE = new BigDecimal("1e-9");

  /** Two values within this share of the larger are equal. */
  public static final BigDecimal VALUE_TOLERANCE = new BigDecimal("1e-9");

  private static final MathContext EXCEL_DIGITS = new MathContext(15, RoundingMode.HALF_UP);
  private static final int SHORT_DECIMALS = 6;

  private Numbers() {}

  /** The decimal that Excel holds for this number: 15 significant digits. */
  public static BigDecimal of(double number) {
    // Most cells are short decimals, which need no big arithmetic.
    double power = 1;
    for (int scale = 0; scale <= SHORT_DECIMALS; scale++, power *= 10) {
      double digits = Math.rint(number * power);
      if (Math.abs(digits) < 1e15 && digits / power == number) {
        return BigDecimal.valueOf((long) digits, scale);
      }
    }
    BigDecimal rounded = new BigDecimal(number, EXCEL_DIGITS).stripTrailingZeros();
    return rounded.scale() < 0 ? rounded.setScale(0) : rounded;
  }

  public static boolean sameValue(BigDecimal one, BigDecimal other) {
    return one.subtract(other).abs().compareTo(one.max(other).multiply(VALUE_TOLERANCE)) <= 0;
  }

  public static boolean sameCost(BigDecimal one, BigDecimal other) {
    return one.subtract(other).abs().compareTo(MONEY_TOLERANCE) <= 0;
  }

  public static boolean withinMoneyLimit(BigDecimal amount, BigDecimal limit) {
    return amount.compareTo(limit.add(MONEY_TOLERANCE)) <= 0;
  }

  /**
   * An amount of money that must be enough, so rounded up: to a whole one, or to the cent where it
   * is small or would otherwise pass the limit.
   */
  public static BigDecimal roundedUp(BigDecimal amount, @Nullable BigDecimal limit) {
    BigDecimal cents = amount.setScale(6, RoundingMode.HALF_UP).setScale(2, RoundingMode.UP);
    BigDecimal whole = cents.setScale(0, RoundingMode.UP);
    boolean passes = limit != null && cents.compareTo(limit) <= 0 && whole.compareTo(limit) >= 0;
    return passes || centsMatter(amount) ? cents : whole;
  }

  public static boolean centsMatter(BigDecimal amount) {
    return amount.abs().compareTo(BigDecimal.valueOf(100)) < 0;
  }
}
