package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.drplanner.workbook.style.Notation;

/** Round ends and steps for an axis, so that every spreadsheet program draws the same one. */
record AxisScale(BigDecimal min, BigDecimal max, BigDecimal step) {
  private static final int MOST_STEPS = 6;

  private static final double HEADROOM = 0.12;
  private static final int FINEST = 6;

  private static final List<String> SCALES = List.of("", "", ",,\"m\"", ",,,\"bn\"", ",,,,\"tn\"");

  static AxisScale of(Chart.Reach reach, DoubleSummaryStatistics data) {
    double low = data.getMin();
    double high = data.getMax();
    // Differences too fine for an axis's labels count as none.
    double spread = high - low > high * 1e-6 ? high - low : high > 0 ? high : 1;
    return switch (reach) {
      case FROM_ZERO -> fromZero(high > 0 ? high : 1);
      case AROUND_DATA ->
          around(
              Math.max(low < 0 ? 2 * low : 0, low - spread * HEADROOM), high + spread * HEADROOM);

      case LOGARITHMIC -> powersOfTen(low, high);
    };
  }

  /** The shortest number format in which the steps differ. */
  String format(Notation notation) {
    int decimals = step.stripTrailingZeros().scale() - (notation.isPercent() ? 2 : 0);
    int thousands = Math.max(0, -decimals / 3);
    if (decimals > FINEST || thousands >= SCALES.size()) {
      return "0.0E+00";
    }

    String fraction = decimals > 0 ? "." + "0".repeat(decimals) : "";
    String format = notation.around("#,##0" + fraction + SCALES.get(thousands));
    return format + ";-" + format + ";" + notation.around("0");
  }

  /** The format for a logarithmic axis, whose labels each need their own unit or decimals. */
  String formatForPowers(Notation notation) {
    int decimals = min.stripTrailingZeros().scale() - (notation.isPercent() ? 2 : 0);
    String whole = notation.around("#,##0");
    if (decimals > FINEST || max.precision() - max.scale() > 15) {
      return "0E+00";
    } else if (decimals > 0) {
      String one = notation.isPercent() ? "0.01" : "1";
      return "[<" + one + "]" + notation.around("0." + "#".repeat(decimals)) + ";" + whole;
    }
    return notation.isPercent()
        ? whole
        : "[>=1000000]%s;[>=1000]%s;%s"
            .formatted(notation.around("#,##0,,\"m\""), notation.around("0,\"k\""), whole);
  }

  private static AxisScale powersOfTen(double low, double high) {
    int first = low > 0 ? (int) Math.floor(Math.log10(low)) : 0;
    int last = Math.max(first + 1, (int) Math.ceil(Math.log10(high)));
    return new AxisScale(
        BigDecimal.ONE.scaleByPowerOfTen(first),
        BigDecimal.ONE.scaleByPowerOfTen(last),
        BigDecimal.TEN);
  }

  // The axis ends between two steps, rather than leave most of a step empty.
  private static AxisScale fromZero(double high) {
    BigDecimal end = new BigDecimal(high * (1 + HEADROOM), new MathContext(3));
    return new AxisScale(BigDecimal.ZERO, end, roundUp(high / MOST_STEPS));
  }

  private static AxisScale around(double low, double high) {
    BigDecimal step = roundUp((high - low) / MOST_STEPS);
    double size = step.doubleValue();
    return new AxisScale(
        step.multiply(BigDecimal.valueOf((long) Math.floor(low / size))),
        step.multiply(BigDecimal.valueOf((long) Math.ceil(high / size))),
        step);
  }

  /** Up to 1, 2 or 5 times a power of ten. */
  private static BigDecimal roundUp(double step) {
    BigDecimal exact = new BigDecimal(step, MathContext.DECIMAL32);
    int power = exact.precision() - exact.scale() - 1;
    double leading = exact.scaleByPowerOfTen(-power).doubleValue();
    int round = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    return BigDecimal.valueOf(round).scaleByPowerOfTen(power);
  }
}
