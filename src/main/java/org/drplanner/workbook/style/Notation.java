package org.drplanner.workbook.style;

import org.drplanner.workbook.cells.FormatCode;
import org.jspecify.annotations.Nullable;

/**
 * What stands around a number's digits, in a sentence and in a cell.
 *
 * @param ownFormat the planner's Excel format, used as it is whenever its decimals suffice
 * @param decimals how many that format shows
 */
public record Notation(String before, String after, @Nullable String ownFormat, int decimals) {
  public static final Notation PLAIN = new Notation("", "", null, 0);
  public static final Notation PERCENT = new Notation("", "%", null, 0);

  /** Reads the currency sign and the decimals from an Excel number format. */
  public static Notation ofMoney(@Nullable String format) {
    FormatCode code = FormatCode.of(format == null ? "" : format);
    if (!code.digits().matches("[#0?].*")) {
      return PLAIN;
    }
    String before = code.before().replace("\"", "").stripLeading();
    // Conditions, thousands, percentages and powers of ten all change the figure shown.
    if (!code.condition().isEmpty()
        || code.isScaled()
        || code.isPercent()
        || code.digits().matches(".*[eE].*")) {
      return new Notation(before, "", null, 0);
    }
    int decimals = code.digits().replaceAll("^[^.]*|[^0]", "").length();
    return new Notation(before, code.after().replace("\"", "").stripTrailing(), format, decimals);
  }

  public boolean isPercent() {
    return equals(PERCENT);
  }

  /** An Excel format that puts the sign and the unit around this pattern of digits. */
  public String around(String digits) {
    return quoted(before) + digits + (isPercent() ? after : quoted(after));
  }

  private static String quoted(String literal) {
    return literal.isEmpty() ? "" : '"' + literal + '"';
  }
}
