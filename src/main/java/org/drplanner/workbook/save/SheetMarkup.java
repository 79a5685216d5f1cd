package org.drplanner.workbook.save;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fits a sheet that we wrote to the user's styles. It works on the text, which is far quicker than
 * a parser and is safe because, outside CDATA, a {@code <} always opens a tag.
 */
final class SheetMarkup {
  private static final Pattern TAG =
      Pattern.compile("(?s)<!\\[CDATA\\[.*?]]>|<(c|row|col|cfRule|sheetView) [^>]*+>");
  private static final Pattern ATTRIBUTE =
      Pattern.compile(" (s|style|dxfId|width|tabSelected|t)=\"([^\"]*)\"");
  private static final double WIDEST_COLUMN = 255;

  private final StyleMerger styles;

  SheetMarkup(StyleMerger styles) {
    this.styles = styles;
  }

  byte[] fit(byte[] sheet, boolean selected) {
    return TAG.matcher(new String(sheet, UTF_8))
        .replaceAll(tag -> Matcher.quoteReplacement(fitTag(tag, selected)))
        .getBytes(UTF_8);
  }

  private String fitTag(MatchResult tag, boolean selected) {
    if (tag.group(1) == null) {
      return tag.group();
    }
    String fitted = ATTRIBUTE.matcher(tag.group()).replaceAll(this::fitAttribute);
    return selected ? fitted.replace("<sheetView ", "<sheetView tabSelected=\"1\" ") : fitted;
  }

  private String fitAttribute(MatchResult attribute) {
    String value = attribute.group(2);
    String start = " " + attribute.group(1) + "=\"";
    return switch (attribute.group(1)) {
      case "s", "style" -> start + styles.cellStyle(Integer.parseInt(value)) + '"';
      case "dxfId" -> start + styles.differentialStyle(Integer.parseInt(value)) + '"';
      case "width" ->
          start + Math.min(WIDEST_COLUMN, Double.parseDouble(value) * styles.widthFactor()) + '"';
      case "tabSelected" -> "";
      default -> {
        if (value.equals("s")) {
          throw new IllegalArgumentException("A sheet to be grafted must use inline strings");
        }
        yield attribute.group();
      }
    };
  }
}
