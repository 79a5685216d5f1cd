package org.drplanner.workbook.file;

import java.util.HexFormat;
import org.apache.poi.ss.SpreadsheetVersion;

/** Puts any text into a workbook so that it reads back as the same text. */
public final class CellText {
  /** The most chars that a cell holds. */
  public static final int LONGEST = SpreadsheetVersion.EXCEL2007.getMaxTextLength();

  private static final int ESCAPE_LENGTH = "_x0000_".length();

  private CellText() {}

  /**
   * The text in the file format's own escapes, which carry the characters that XML cannot, and keep
   * text such as {@code _x0041_} from being read as one. XML's escapes are not applied.
   */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      int character = text.codePointAt(at);
      if (unfitForXml(character) || looksLikeEscape(text, at)) {
        escaped.append("_x").append(HexFormat.of().withUpperCase().toHexDigits((char) character));
        escaped.append('_');
      } else {
        escaped.appendCodePoint(character);
      }
      at += Character.charCount(character);
    }
    return escaped.toString();
  }

  /** The text with both those escapes and XML's own, fit for an element or an attribute. */
  public static String forXml(String text) {
    return escape(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Whether Excel would take the text for a formula once its cell is edited. */
  public static boolean looksLikeFormula(String text) {
    return !text.isEmpty() && "=+-@'".indexOf(text.charAt(0)) >= 0;
  }

  /** The text, or its beginning and an ellipsis, in at most this many chars. */
  public static String shorten(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    int end = Character.isHighSurrogate(text.charAt(length - 2)) ? length - 2 : length - 1;
    return text.substring(0, end) + "…";
  }

  /** The text, cut where a cell would not hold it with its escapes. */
  public static String fitted(String text) {
    String fitted = shorten(text, LONGEST);
    // No escape is longer than this, so the part that is kept fits whatever it holds.
    return escape(fitted).length() <= LONGEST ? fitted : shorten(text, LONGEST / ESCAPE_LENGTH);
  }

  /** As {@link #escape}, and cut where a cell would not hold it. */
  public static String stored(String text) {
    return escape(fitted(text));
  }

  private static boolean unfitForXml(int character) {
    return (character < ' ' && character != '\n' && character != '\t')
        || Character.getType(character) == Character.SURROGATE
        || character == 0xFFFE
        || character == 0xFFFF;
  }

  // The closing underscore is not required, since the next character's escape could supply it.
  private static boolean looksLikeEscape(String text, int at) {
    return text.startsWith("_x", at)
        && at + ESCAPE_LENGTH <= text.length()
        && text.substring(at + 2, at + ESCAPE_LENGTH - 1).chars().allMatch(HexFormat::isHexDigit);
  }
}
