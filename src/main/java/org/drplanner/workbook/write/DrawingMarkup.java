package org.drplanner.workbook.write;

import org.drplanner.workbook.style.CellText;
import org.drplanner.workbook.style.Palette;

/** The small pieces of DrawingML that charts are made of. */
final class DrawingMarkup {
  private static final int UNITS_PER_POINT = 12_700;

  private DrawingMarkup() {}

  static String tag(String name, String... content) {
    return "<" + name + ">" + String.join("", content) + "</" + name + ">";
  }

  /** A chart element that holds one value. */
  static String set(String name, Object value) {
    return "<c:" + name + " val=\"" + value + "\"/>";
  }

  static String numberFormat(String code) {
    return "<c:numFmt formatCode=\"" + CellText.forXml(code) + "\" sourceLinked=\"0\"/>";
  }

  static String colour(Palette colour) {
    return "<a:srgbClr val=\"" + colour.hex() + "\"/>";
  }

  static String fill(Palette colour) {
    return tag("a:solidFill", colour(colour));
  }

  static String line(Palette colour, double points, boolean dashed) {
    String dashes = dashed ? "<a:prstDash val=\"dash\"/>" : "";
    int width = (int) (points * UNITS_PER_POINT);
    return "<a:ln w=\"" + width + "\">" + fill(colour) + dashes + "</a:ln>";
  }

  static String title(String text, int points, Palette colour, boolean upright) {
    String run = tag("a:r", font("a:rPr", points, true, colour), tag("a:t", CellText.forXml(text)));
    String body = upright ? "<a:bodyPr/>" : "<a:bodyPr rot=\"-5400000\" vert=\"horz\"/>";
    return tag("c:title", tag("c:tx", tag("c:rich", body, tag("a:p", run))), set("overlay", 0));
  }

  /** The look of an axis's, a legend's or a label's text. */
  static String lettering(boolean bold) {
    String font = tag("a:pPr", font("a:defRPr", 9, bold, Palette.INK));
    return tag("c:txPr", "<a:bodyPr/>", tag("a:p", font, "<a:endParaRPr lang=\"en-US\"/>"));
  }

  private static String font(String element, int points, boolean bold, Palette colour) {
    String start = "<" + element + " sz=\"" + points * 100 + "\" b=\"" + (bold ? 1 : 0) + "\">";
    return start + fill(colour) + "<a:latin typeface=\"Calibri\"/></" + element + ">";
  }
}
