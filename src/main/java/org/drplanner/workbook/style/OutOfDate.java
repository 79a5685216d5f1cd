package org.drplanner.workbook.style;

/** How a result sheet shows that it is out of date: its title says so, and the rest fades. */
public final class OutOfDate {
  public static final String TITLE_START = "OUT OF DATE";

  /** For a conditional format. */
  public static final String CONDITION =
      "LEFT($A$1," + TITLE_START.length() + ")=\"" + TITLE_START + "\"";

  /** Not on white, which LibreOffice shows as black in a conditional format. */
  public static final Look FADED = Look.PLAIN.ink(Palette.MUTED).fill(Palette.PALE_GREY);

  private OutOfDate() {}
}
