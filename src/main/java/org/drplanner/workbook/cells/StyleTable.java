package org.drplanner.workbook.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.usermodel.BuiltinFormats;

/** The workbook's cell styles, reduced to the few that differ in meaning. */
final class StyleTable {
  /** The id of a date style, for a date that is stored as text. */
  static final int ISO_DATE = 1;

  private static final String ISO_DATE_FORMAT = "yyyy-mm-dd";

  private final List<Style> styles =
      new ArrayList<>(List.of(Style.PLAIN, Style.of(ISO_DATE_FORMAT, false)));
  private final List<Integer> idsByIndex = new ArrayList<>();

  Style get(int id) {
    return styles.get(id);
  }

  /** The id for a cell's {@code s} attribute. */
  int idFor(int index) {
    return index >= 0 && index < idsByIndex.size() ? idsByIndex.get(index) : 0;
  }

  void read(XMLStreamReader xml) throws XMLStreamException, TooLargeException {
    Map<Integer, String> formats = new HashMap<>();
    List<Boolean> struckFonts = new ArrayList<>();
    Map<Integer, Integer> ids = new HashMap<>();
    xml.nextTag();
    while (Markup.nextChild(xml)) {
      String list = xml.getLocalName();
      while (Markup.nextChild(xml)) {
        if (list.equals("fonts")) {
          struckFonts.add(isStruckOut(xml));
          continue;
        }
        int formatId = Markup.integer(xml, "numFmtId", 0);
        if (list.equals("numFmts")) {
          formats.put(formatId, Markup.attribute(xml, "formatCode"));
        } else if (list.equals("cellXfs")) {
          int font = Markup.integer(xml, "fontId", 0);
          boolean struck = font >= 0 && font < struckFonts.size() && struckFonts.get(font);
          int id = ids.computeIfAbsent(struck ? ~formatId : formatId, key -> styles.size());
          if (id == styles.size()) {
            add(Style.of(formats.getOrDefault(formatId, builtIn(formatId)), struck));
          }
          idsByIndex.add(id);
        }
        Markup.skip(xml);
      }
    }
  }

  private void add(Style style) throws TooLargeException {
    if (styles.size() == PackedRow.MOST_STYLES) {
      throw new TooLargeException(
          "The workbook has more number formats than Excel allows. Open it in Excel and save it.");
    }
    styles.add(style);
  }

  private static boolean isStruckOut(XMLStreamReader font) throws XMLStreamException {
    boolean struck = false;
    while (Markup.nextChild(font)) {
      if (font.getLocalName().equals("strike")) {
        struck = Markup.attribute(font, "val").isEmpty() || Markup.isTrue(font, "val");
      }
      Markup.skip(font);
    }
    return struck;
  }

  private static String builtIn(int id) {
    // The East Asian and Thai editions of Excel add dates that POI's table lacks.
    if ((id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81)) {
      return ISO_DATE_FORMAT;
    }
    String format = BuiltinFormats.getBuiltinFormat(id);
    return format == null || format.startsWith("reserved") ? Style.PLAIN.format() : format;
  }
}
