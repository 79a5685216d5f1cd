package org.drplanner.workbook.cells;

import java.util.regex.Pattern;

/**
 * The parts of a cell's look that bear on its meaning.
 *
 * @param format its Excel number format
 * @param date whether that shows a date or a time
 * @param percent whether that shows a percentage
 * @param struckOut whether its font has a line through it
 */
public record Style(String format, boolean date, boolean percent, boolean struckOut) {
  static final Style PLAIN = new Style("General", false, false, false);

  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]", Pattern.CASE_INSENSITIVE);
  private static final Pattern DATE_CODE = Pattern.compile("[ymdhsYMDHS]");
  private static final Pattern DIGIT_CODE = Pattern.compile("[#?]|(?<![sS]\\.0{0,2})0|(?i)General");

  static Style of(String format, boolean struckOut) {
    String codes = LITERALS.matcher(format).replaceAll("").split(";", -1)[0];
    boolean date = DATE_CODE.matcher(codes).find() && !DIGIT_CODE.matcher(codes).find();
    return new Style(format, date, codes.contains("%"), struckOut);
  }
}
