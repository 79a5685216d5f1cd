package org.drplanner.workbook.schema;

/** The version of the workbook format, and the largest workbook that is read. */
public final class Format {
  public static final int VERSION = 1;
  public static final int MAX_SUBPLANS = 5_000;
  public static final int MAX_EFFECTS = 5_000;

  /** The most rows on any other list, Resources included. */
  public static final int MAX_ITEMS = 20_000;

  public static final int MAX_YEARS = 200;
  public static final int MAX_FILLED_CELLS = 10_000_000;
  public static final double MAX_AMOUNT = 1e13;

  private Format() {}
}
