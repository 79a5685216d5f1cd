package org.drplanner.app;

import java.util.HexFormat;

/** Escapes a workbook's text, so that it cannot control a terminal or fake a line of output. */
public final class SafeText {
  private SafeText() {}

  /** Line breaks and tabs become spaces; other control characters are spelt out. */
  public static String of(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next == '\n' || next == '\r' || next == '\t' || next == 0x2028 || next == 0x2029) {
        safe.append(' ');
      } else if (Character.isISOControl(next) || overridesDirection(next)) {
        safe.append(escape(next));
      } else {
        safe.append(next);
      }
    }
    return safe.toString();
  }

  /** As Java and JSON spell a character by its number. */
  public static String escape(char character) {
    return "\\u" + HexFormat.of().toHexDigits(character);
  }

  private static boolean overridesDirection(char character) {
    return (character >= 0x202A && character <= 0x202E)
        || (character >= 0x2066 && character <= 0x2069);
  }
}
