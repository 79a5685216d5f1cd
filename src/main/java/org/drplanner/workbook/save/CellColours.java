package org.drplanner.workbook.save;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.file.Xml;
import org.drplanner.workbook.style.Palette;
import org.w3c.dom.Element;

/**
 * The colours of one cell format, as six hex digits.
 *
 * @param fill empty for none, and "?" for one that is not given as red, green and blue
 */
record CellColours(String ink, String fill) {
  static final CellColours NONE = new CellColours("", "");

  private static final int DIGITS = 6;

  /** In the order of the workbook's cell formats. */
  static List<CellColours> of(SourceFile source) throws IOException {
    Optional<String> part = source.relatedPart("styles");
    if (part.isEmpty()) {
      return List.of();
    }
    Element styles = source.parts().parse(part.get());
    List<String> inks =
        Xml.items(styles, "fonts").stream().map(font -> colour(font, "color")).toList();
    List<String> fills = Xml.items(styles, "fills").stream().map(CellColours::fill).toList();
    return Xml.items(styles, "cellXfs").stream()
        .map(xf -> new CellColours(item(inks, xf, "fontId"), item(fills, xf, "fillId")))
        .toList();
  }

  boolean isInOurInk() {
    return Palette.has(ink);
  }

  private static String item(List<String> list, Element format, String attribute) {
    int index = Xml.number(format, attribute, 0);
    return index >= 0 && index < list.size() ? list.get(index) : "";
  }

  private static String fill(Element fill) {
    Element pattern = Xml.child(fill, "patternFill").orElse(null);
    if (pattern == null) {
      return "?";
    }
    boolean none = List.of("", "none").contains(pattern.getAttribute("patternType"));
    return none ? "" : colour(pattern, "fgColor");
  }

  private static String colour(Element parent, String name) {
    String rgb = Xml.childOrEmpty(parent, name).getAttribute("rgb");
    return rgb.isEmpty() ? "?" : StringUtils.right(rgb, DIGITS).toUpperCase(Locale.ROOT);
  }
}
