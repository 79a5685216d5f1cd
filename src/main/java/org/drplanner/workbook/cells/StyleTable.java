package org.drplanner.workbook.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.drplanner.workbook.file.Xml;
import org.drplanner.workbook.file.XmlBeansStart;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTXf;
import org.w3c.dom.Element;

/** The workbook's cell styles, reduced to the few that differ in meaning. */
final class StyleTable {
  /** The id of a date style, for a date that is stored as text. */
  static final int ISO_DATE = 1;

  private static final String ISO_DATE_FORMAT = "yyyy-mm-dd";
  private static final Set<String> NEEDED = Set.of("numFmts", "fonts", "cellXfs");

  private final List<Style> styles =
      new ArrayList<>(List.of(Style.PLAIN, Style.of(ISO_DATE_FORMAT, false)));
  private int[] idsByIndex = {};

  Style get(int id) {
    return styles.get(id);
  }

  /** The id for a cell's {@code s} attribute. */
  int idFor(int index) {
    return index >= 0 && index < idsByIndex.length ? idsByIndex[index] : 0;
  }

  void read(InputStream in) throws IOException {
    byte[] needed = neededOf(in);
    XmlBeansStart.await();
    StylesTable table = new StylesTable(new ByteArrayInputStream(needed));
    List<XSSFFont> fonts = table.getFonts();
    Map<Integer, Integer> ids = new HashMap<>();
    idsByIndex = new int[table.getNumCellStyles()];
    for (int index = 0; index < idsByIndex.length; index++) {
      CTXf style = table.getCellXfAt(index);
      int font = (int) style.getFontId();
      boolean struck = font < fonts.size() && fonts.get(font).getStrikeout();
      int formatId = (int) style.getNumFmtId();
      idsByIndex[index] =
          ids.computeIfAbsent(
              struck ? ~formatId : formatId, any -> add(Style.of(format(table, formatId), struck)));
    }
  }

  /** POI stops at a faulty colour or border, and passes over a style that has two forms. */
  private static byte[] neededOf(InputStream in) throws IOException {
    Element root = Xml.parse(in);
    for (Element list : Xml.children(root)) {
      if (!NEEDED.contains(list.getLocalName())) {
        Xml.remove(list);
      }
      for (Element item : Xml.children(list)) {
        Xml.items(item, "Fallback").stream().findFirst().ifPresent(e -> list.replaceChild(e, item));
      }
    }
    return Xml.toBytes(root);
  }

  private int add(Style style) {
    if (styles.size() == PackedRow.MOST_STYLES) {
      throw TooLargeException.unchecked(
          "The workbook has too many number formats: the limit is %,d, and Excel's own is lower."
              + " Open it in Excel and save it.",
          PackedRow.MOST_STYLES);
    }
    styles.add(style);
    return styles.size() - 1;
  }

  private static String format(StylesTable table, int id) {
    String own = table.getNumberFormatAt((short) id);
    if (own != null) {
      return own;
    }
    // The East Asian and Thai editions of Excel add dates that POI's table lacks.
    if ((id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81)) {
      return ISO_DATE_FORMAT;
    }
    String format = BuiltinFormats.getBuiltinFormat(id);
    return format == null || format.startsWith("reserved") ? Style.PLAIN.format() : format;
  }
}
