package org.drplanner.workbook.save;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.math.NumberUtils;
import org.drplanner.workbook.file.Xml;
import org.w3c.dom.Element;

/**
 * Brings a donor's styles into the user's. Entries are only ever appended, so no index of theirs
 * moves, and an equal entry is reused, so a second run adds none.
 */
final class StyleMerger {
  private static final List<String> ORDER =
      List.of(
          "numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs");
  private static final int FIRST_CUSTOM_FORMAT = 164;
  private static final int MOST_CELL_STYLES = 65_490;
  private static final double SMALLEST_USUAL_POINTS = 10;

  private final Element host;
  private final Element donor;
  private final Map<String, Map<String, Integer>> indexOfEntry = new HashMap<>();
  private final Map<Integer, Integer> cellStyles = new HashMap<>();

  StyleMerger(Element host, Element donor) {
    this.host = host;
    this.donor = donor;
    // Cells with no style of their own use the first entries, which must be plain ones.
    addDefaults("fonts", 1);
    addDefaults("fills", 2);
    addDefaults("borders", 1);
    addDefaults("cellStyleXfs", 1);
    addDefaults("cellXfs", 1);
  }

  private void addDefaults(String list, int count) {
    List<Element> defaults = Xml.items(donor, list);
    for (int index = Xml.items(host, list).size(); index < count; index++) {
      append(list, defaults.get(index));
    }
  }

  int cellStyle(int donorIndex) {
    return cellStyles.computeIfAbsent(donorIndex, this::importCellStyle);
  }

  /** The style of a conditional format. */
  int differentialStyle(int donorIndex) {
    return intern("dxfs", Xml.items(donor, "dxfs").get(donorIndex));
  }

  /** Whether Excel would refuse the workbook for its number of styles. */
  boolean isOverfull() {
    return Xml.items(host, "cellXfs").size() > MOST_CELL_STYLES;
  }

  /** Widths count characters of the workbook's first font, so a small one narrows every column. */
  double widthFactor() {
    return Math.max(1, Math.min(SMALLEST_USUAL_POINTS, points(donor)) / points(host));
  }

  private static double points(Element styles) {
    Element size = Xml.childOrEmpty(Xml.items(styles, "fonts").get(0), "sz");
    double points = NumberUtils.toDouble(size.getAttribute("val"));
    return points >= 1 ? points : SMALLEST_USUAL_POINTS;
  }

  private int importCellStyle(int donorIndex) {
    Element style = (Element) Xml.items(donor, "cellXfs").get(donorIndex).cloneNode(true);
    for (String kind : List.of("font", "fill", "border")) {
      Element entry =
          Xml.items(donor, kind + "s").get(NumberUtils.toInt(style.getAttribute(kind + "Id")));
      style.setAttribute(kind + "Id", Integer.toString(intern(kind + "s", entry)));
    }
    style.setAttribute("numFmtId", numberFormat(style.getAttribute("numFmtId")));
    style.setAttribute("xfId", "0");
    return intern("cellXfs", style);
  }

  private String numberFormat(String donorId) {
    for (Element format : Xml.items(donor, "numFmts")) {
      if (format.getAttribute("numFmtId").equals(donorId)) {
        return Xml.items(host, "numFmts").stream()
            .filter(own -> own.getAttribute("formatCode").equals(format.getAttribute("formatCode")))
            .findFirst()
            .orElseGet(() -> addNumberFormat(format))
            .getAttribute("numFmtId");
      }
    }
    return donorId;
  }

  private Element addNumberFormat(Element format) {
    // Conditional formats declare number formats too, outside the list.
    int last = Xml.largest(Xml.descendants(host, "numFmt"), "numFmtId");
    return Xml.set(append("numFmts", format), "numFmtId", Math.max(FIRST_CUSTOM_FORMAT, last + 1));
  }

  private int intern(String list, Element entry) {
    return indexOfEntry
        .computeIfAbsent(list, this::index)
        .computeIfAbsent(
            describe(entry),
            absent -> {
              append(list, entry);
              return Xml.items(host, list).size() - 1;
            });
  }

  private Map<String, Integer> index(String list) {
    Map<String, Integer> index = new HashMap<>();
    List<Element> entries = Xml.items(host, list);
    for (int position = 0; position < entries.size(); position++) {
      index.putIfAbsent(describe(entries.get(position)), position);
    }
    return index;
  }

  private Element append(String list, Element entry) {
    Element entries = Xml.ensure(host, list, ORDER);
    Element copy = Xml.appendCopy(entries, entry);
    entries.setAttribute("count", Integer.toString(Xml.children(entries).size()));
    return copy;
  }

  /**
   * A key for comparing entries, which holds even after Excel has rewritten "true" as "1" and
   * "11.0" as "11".
   */
  private static String describe(Element entry) {
    StringBuilder text = new StringBuilder(entry.getLocalName()).append('(');
    Xml.attributes(entry)
        .forEach((name, value) -> text.append(name).append('=').append(plain(value)).append(' '));
    Xml.children(entry).forEach(child -> text.append(describe(child)));
    return text.append(')').toString();
  }

  private static String plain(String value) {
    return switch (value) {
      case "true" -> "1";
      case "false" -> "0";
      default -> value.endsWith(".0") ? value.substring(0, value.length() - 2) : value;
    };
  }
}
