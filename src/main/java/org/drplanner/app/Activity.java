package org.drplanner.app;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.OptionalDouble;
import org.drplanner.analysis.Progress;
import org.drplanner.model.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What a run is busy with. The search reports often, so its text is built only when shown.
 *
 * @param progress null until the search reports, and while saving
 */
public record Activity(String title, @Nullable Progress progress) {
  public static final Activity READING = new Activity("Reading the workbook", null);
  static final Activity SOLVING = new Activity("Finding the best plan", null);
  static final Activity SAVING = new Activity("Saving the results", null);

  private static final MathContext SHOWN_DIGITS = new MathContext(6);

  static Activity of(Progress progress) {
    String title =
        switch (progress.stage()) {
          case BEST_PLAN -> SOLVING.title();
          case CONFLICT -> "Finding the rules that clash";
          case METHODS -> "Comparing the methods";
          case ANALYSES -> "Working out the reasons";
          case WHAT_IFS -> "Trying other figures";
        };
    return new Activity(title, progress);
  }

  /** How much of it is done, from 0 to 1, where that can be told. */
  public OptionalDouble done() {
    return progress == null || progress.stage() == Progress.Stage.BEST_PLAN
        ? OptionalDouble.empty()
        : OptionalDouble.of(progress.done());
  }

  /** The best value so far, and the share by which it may fall short; empty until there is one. */
  public String standing() {
    BigDecimal best = progress == null ? null : progress.best();
    BigDecimal bound = progress == null ? null : progress.bound();
    if (best == null || best.signum() == 0) {
      return "";
    }
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
    String value = new DecimalFormat("#,##0.######", symbols).format(best.round(SHOWN_DIGITS));
    if (bound == null || bound.compareTo(best) <= 0 || Numbers.sameValue(best, bound)) {
      return "best value " + value;
    }
    double gap = Math.max(0.0001, 1 - best.doubleValue() / bound.doubleValue());
    return "best so far " + value + ", gap " + new DecimalFormat("0.00%", symbols).format(gap);
  }
}
