package org.drplanner.workbook.scratch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.drplanner.workbook.style.CellText;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Palette;

/** The styles part: one cell format for each look in use. */
final class StyleSheet {
  private static final int FIRST_CUSTOM_FORMAT = 164;

  private record Use(Look look, boolean quoted) {}

  private final Map<Use, Integer> indices = new HashMap<>();
  private final List<String> formats = new ArrayList<>();
  // Each list starts with the entries that the file format takes for granted.
  private final List<String> fonts =
      startingWith("<font><sz val=\"11\"/><name val=\"Calibri\"/><family val=\"2\"/></font>");
  private final List<String> fills =
      startingWith(
          "<fill><patternFill patternType=\"none\"/></fill>",
          "<fill><patternFill patternType=\"gray125\"/></fill>");
  private final List<String> borders = startingWith(border(Look.Lines.NONE));
  private final List<String> cells =
      startingWith("<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\" xfId=\"0\"/>");

  int indexOf(Look look, String text) {
    return indices.computeIfAbsent(new Use(look, CellText.looksLikeFormula(text)), this::add);
  }

  String toXml() {
    List<String> custom = new ArrayList<>();
    for (String format : formats) {
      custom.add(
          "<numFmt numFmtId=\""
              + (FIRST_CUSTOM_FORMAT + custom.size())
              + "\" formatCode=\""
              + CellText.forXml(format)
              + "\"/>");
    }
    return "<styleSheet"
        + ScratchBook.NAMESPACES
        + ">"
        + ScratchBook.list("numFmts", custom)
        + ScratchBook.list("fonts", fonts)
        + ScratchBook.list("fills", fills)
        + ScratchBook.list("borders", borders)
        + "<cellStyleXfs><xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/></cellStyleXfs>"
        + ScratchBook.list("cellXfs", cells)
        + "</styleSheet>";
  }

  private int add(Use use) {
    Look look = use.look();
    int builtIn = BuiltinFormats.getBuiltinFormat(look.format());
    int format = builtIn >= 0 ? builtIn : FIRST_CUSTOM_FORMAT + placeIn(formats, look.format());
    int fill =
        look.fill() == null
            ? 0
            : placeIn(
                fills,
                "<fill><patternFill patternType=\"solid\">"
                    + colour("fgColor", look.fill())
                    + "</patternFill></fill>");
    cells.add(
        "<xf numFmtId=\""
            + format
            + "\" fontId=\""
            + placeIn(fonts, font(look.font()))
            + "\" fillId=\""
            + fill
            + "\" borderId=\""
            + placeIn(borders, border(look.lines()))
            + "\" xfId=\"0\""
            + (use.quoted() ? " quotePrefix=\"1\"" : "")
            + " applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\" applyBorder=\"1\" applyAlignment=\"1\">"
            + alignment(look.layout())
            + "</xf>");
    return cells.size() - 1;
  }

  static String colour(String element, Palette colour) {
    return "<" + element + " rgb=\"FF" + colour.hex() + "\"/>";
  }

  private static String font(Look.Font font) {
    return "<font>"
        + (font.bold() ? "<b/>" : "")
        + (font.italic() ? "<i/>" : "")
        + (font.underlined() ? "<u/>" : "")
        + "<sz val=\""
        + font.points()
        + "\"/>"
        + colour("color", font.ink())
        + "<name val=\"Calibri\"/><family val=\"2\"/></font>";
  }

  private static String border(Look.Lines lines) {
    StringBuilder border = new StringBuilder("<border>");
    for (String side : List.of("left", "right", "top", "bottom", "diagonal")) {
      border.append(
          lines.sides().contains(side)
              ? "<"
                  + side
                  + " style=\""
                  + lines.weight()
                  + "\">"
                  + colour("color", lines.colour())
                  + "</"
                  + side
                  + ">"
              : "<" + side + "/>");
    }
    return border + "</border>";
  }

  private static String alignment(Look.Layout layout) {
    return "<alignment horizontal=\""
        + layout.across().name().toLowerCase(Locale.ROOT)
        + "\" vertical=\""
        + layout.down().name().toLowerCase(Locale.ROOT)
        + '"'
        + (layout.turn() > 0 ? " textRotation=\"" + layout.turn() + '"' : "")
        + (layout.wrapped() ? " wrapText=\"1\"" : "")
        + (layout.indent() > 0 ? " indent=\"" + layout.indent() + '"' : "")
        + "/>";
  }

  private static int placeIn(List<String> entries, String entry) {
    if (!entries.contains(entry)) {
      entries.add(entry);
    }
    return entries.indexOf(entry);
  }

  private static List<String> startingWith(String... entries) {
    return new ArrayList<>(List.of(entries));
  }
}
