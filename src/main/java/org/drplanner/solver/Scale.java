package org.drplanner.solver;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.drplanner.solver.program.Row;

/**
 * A power of ten that turns decimals into whole numbers: exactly if the sums then fit a {@code
 * long}, and otherwise rounded down, which only ever lets more plans through.
 */
final class Scale {
  private static final BigDecimal LARGEST_LIMIT = BigDecimal.valueOf(2 * Row.LARGEST_SUM);

  // Beyond this the sizes, which are doubles, could have underflowed.
  private static final int MOST_DECIMALS = 300;

  private int decimals;
  private double size;

  static Scale of(Sum sum) {
    return new Scale().fit(sum);
  }

  Scale fit(Sum sum) {
    for (int k = 0; k < sum.size(); k++) {
      fit(sum.weight(k), 1);
    }
    return this;
  }

  /** Makes room for a weight that counts up to this many times. */
  Scale fit(BigDecimal weight, double times) {
    decimals = Math.max(decimals, Math.min(MOST_DECIMALS, weight.scale()));
    size += Math.abs(weight.doubleValue()) * times;
    return this;
  }

  /** Asks for every digit that there is room for, since layers give figures of any length. */
  Scale finest() {
    decimals = MOST_DECIMALS;
    return this;
  }

  Scale copy() {
    Scale copy = new Scale();
    copy.decimals = decimals;
    copy.size = size;
    return copy;
  }

  long down(BigDecimal amount) {
    BigDecimal whole = amount.scaleByPowerOfTen(exponent()).setScale(0, RoundingMode.FLOOR);
    return whole.min(LARGEST_LIMIT).max(LARGEST_LIMIT.negate()).longValue();
  }

  long up(BigDecimal amount) {
    return -down(amount.negate());
  }

  BigDecimal toDecimal(long whole) {
    return BigDecimal.valueOf(whole, exponent());
  }

  Row row(Sum sum) {
    return atMost(sum, BigDecimal.ZERO);
  }

  Row atMost(Sum sum, BigDecimal limit) {
    Row.Builder row = new Row.Builder();
    for (int k = 0; k < sum.size(); k++) {
      row.add(sum.subplan(k), down(sum.weight(k)));
    }
    return row.atMost(down(limit));
  }

  // Half the room is kept back for the error of adding sizes in floating point.
  int exponent() {
    return size == 0
        ? decimals
        : (int)
            Math.min(decimals, Math.floor(Math.log10(Row.LARGEST_SUM / 2.0) - Math.log10(size)));
  }
}
