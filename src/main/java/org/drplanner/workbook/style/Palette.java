package org.drplanner.workbook.style;

import java.util.Arrays;
import java.util.HexFormat;
import org.apache.poi.xssf.usermodel.XSSFColor;

/**
 * Every colour we use, as explicit RGB so that no workbook's theme can change it. Each strong
 * colour is readable on white and on its own pale partner.
 */
public enum Palette {
  INK("1F2933"),
  MUTED("5F6B7A"),
  WHITE("FFFFFF"),
  NAVY("17375E"),
  BLUE("2F6DB5"),
  PALE_BLUE("E8F0F9"),
  TEAL("0F766E"),
  GREEN("1E6B3A"),
  PALE_GREEN("E4F3E8"),
  AMBER("8A5300"),
  ORANGE("E08A1E"),
  PALE_AMBER("FFF4DC"),
  RED("B3261E"),
  PALE_RED("FCE9E7"),
  BAR_BLUE("8DB4E2"),
  BAR_ORANGE("F2B263"),
  MAP_GREEN("B7DFB9"),
  MAP_AMBER("FFDD8A"),
  MAP_RED("F2A39B"),
  GREY("B8C2CC"),
  LINE("D9DFE6"),
  PALE_GREY("F4F6F8");

  private final String hex;

  Palette(String hex) {
    this.hex = hex;
  }

  /** The pale background for this colour. */
  public Palette pale() {
    return switch (this) {
      case NAVY, BLUE -> PALE_BLUE;
      case TEAL, GREEN -> PALE_GREEN;
      case AMBER, ORANGE -> PALE_AMBER;
      case RED -> PALE_RED;
      default -> PALE_GREY;
    };
  }

  /** Whether these six digits are one of our colours. */
  public static boolean has(String digits) {
    return Arrays.stream(values()).anyMatch(ours -> ours.hex.equalsIgnoreCase(digits));
  }

  public byte[] rgb() {
    return HexFormat.of().parseHex(hex);
  }

  /** Six digits, such as {@code 17375E}. */
  public String hex() {
    return hex;
  }

  public XSSFColor color() {
    return new XSSFColor(argb());
  }

  byte[] argb() {
    return HexFormat.of().parseHex("FF" + hex);
  }
}
