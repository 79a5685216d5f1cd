package org.drplanner.workbook.style;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * A number and the way to show it, the same in a sentence as in a cell.
 *
 * @param signed whether it is a change, and so shows a plus sign too
 */
public record Figure(BigDecimal amount, Notation notation, int decimals, boolean signed) {
  /** Beyond this many decimals, or this many whole digits, a power of ten reads better. */
  private static final int MOST_DECIMALS = 9;

  private static final int MOST_DIGITS = 16;
  private static final int GROUP = 3;

  public Figure {
    decimals = amount.signum() == 0 && decimals > MOST_DECIMALS ? 0 : decimals;
  }

  public Figure(BigDecimal amount, Notation notation, int decimals) {
    this(amount, notation, decimals, false);
  }

  /** A quantity, with the decimals that it has, up to four significant digits' worth. */
  public static Figure quantity(BigDecimal amount) {
    return trimmed(amount, Notation.PLAIN, Math.max(2, decimalsFor(amount, 4)));
  }

  public static Figure count(long number) {
    return new Figure(BigDecimal.valueOf(number), Notation.PLAIN, 0);
  }

  /** A share from 0 to 1, never rounded to 0% or 100% unless it is just that. */
  public static Figure percent(BigDecimal share) {
    BigDecimal toEnd = share.min(BigDecimal.ONE.subtract(share).abs()).movePointRight(2);
    boolean lost = toEnd.compareTo(new BigDecimal("0.05")) <= 0;
    int decimals = lost ? Math.min(MOST_DECIMALS - 3, Math.max(1, decimalsFor(toEnd, 1))) : 1;
    return trimmed(share, Notation.PERCENT, decimals);
  }

  /** A share to the last digit that a planner would type, for comparing with a limit. */
  public static Figure exactPercent(BigDecimal share) {
    return trimmed(share, Notation.PERCENT, 4);
  }

  /** A share shown beside its limit, with more digits where rounding would blur which is larger. */
  public static Figure percentBeside(BigDecimal share, BigDecimal limit) {
    boolean close = share.subtract(limit).abs().compareTo(new BigDecimal("0.001")) < 0;
    return close ? exactPercent(share) : percent(share);
  }

  /** The decimals that show this many significant digits of the amount. */
  public static int decimalsFor(BigDecimal amount, int digits) {
    return amount.signum() == 0 ? 0 : Math.max(0, digits - wholeDigits(amount));
  }

  /** With these decimals at most, leaving out zeros at the end. */
  public static Figure trimmed(BigDecimal amount, Notation notation, int mostDecimals) {
    BigDecimal shown = new Figure(amount, notation, mostDecimals).shown();
    int decimals = shown.setScale(mostDecimals, RoundingMode.HALF_UP).stripTrailingZeros().scale();
    return new Figure(amount, notation, Math.max(0, decimals));
  }

  public Figure withDecimals(int places) {
    return new Figure(amount, notation, places, signed);
  }

  public Figure asChange() {
    return new Figure(amount, notation, decimals, true);
  }

  /** The Excel number format. */
  public String format() {
    if (!signed && !scientific() && decimals == notation.decimals()) {
      String own = notation.ownFormat();
      if (own != null) {
        return own;
      }
    }
    String whole = notation.isPercent() ? "0" : "#,##0";
    String fraction = decimals == 0 ? "" : "." + "0".repeat(decimals);
    String format = notation.around(scientific() ? "0.00E+00" : whole + fraction);
    return signed ? "+" + format + ";-" + format + ";" + format : format;
  }

  @Override
  public String toString() {
    String sign = amount.signum() < 0 ? "-" : signed && amount.signum() > 0 ? "+" : "";
    return sign + notation.before() + digits() + notation.after();
  }

  private String digits() {
    BigDecimal size = shown().abs();
    if (scientific()) {
      BigDecimal rounded = size.round(new MathContext(3));
      int power = wholeDigits(rounded) - 1;
      BigDecimal leading = rounded.movePointLeft(power).setScale(2, RoundingMode.HALF_UP);
      return leading + (power < 0 ? "E" : "E+") + power;
    }
    StringBuilder text =
        new StringBuilder(size.setScale(decimals, RoundingMode.HALF_UP).toPlainString());
    int point = decimals == 0 ? text.length() : text.indexOf(".");
    for (int at = point - GROUP; at > 0; at -= GROUP) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  private BigDecimal shown() {
    return notation.isPercent() ? amount.movePointRight(2) : amount;
  }

  private boolean scientific() {
    return decimals > MOST_DECIMALS || (amount.signum() != 0 && wholeDigits(amount) > MOST_DIGITS);
  }

  private static int wholeDigits(BigDecimal amount) {
    return amount.precision() - amount.scale();
  }
}
