package org.drplanner.workbook.schema;

import java.math.BigDecimal;

/** The versions of the workbook format, and the largest workbook that is read. */
public final class Format {
  /** The paper's model, which a workbook with no version is in. */
  public static final int PAPER = 1;

  /** Adds layers of protection, prevention, prerequisites, goals, scales and scenarios. */
  public static final int LAYERED = 2;

  /** From this one on, words that are not understood stop the run until they are accepted. */
  public static final int STRICT = 3;

  /** The newest. */
  public static final int VERSION = LAYERED;

  public static final int MAX_SUBPLANS = 5_000;
  public static final int MAX_EFFECTS = 5_000;

  /** The most rows on any other list, Resources included. */
  public static final int MAX_ITEMS = 20_000;

  public static final int MAX_YEARS = 200;
  public static final int MAX_YEARS_OF_BENEFIT = 50;
  public static final int MAX_SCENARIOS = 100;
  public static final int MAX_FILLED_CELLS = 10_000_000;
  public static final double MAX_AMOUNT = 1e13;

  private Format() {}

  /** The format that a workbook states, or the nearest that a program with this newest one has. */
  public static int nearest(BigDecimal stated, int newest) {
    return Math.max(PAPER, stated.min(BigDecimal.valueOf(newest)).intValue());
  }
}
