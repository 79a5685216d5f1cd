package org.drplanner.workbook.save;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.drplanner.workbook.file.SheetEntry;
import org.drplanner.workbook.file.SheetXml;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.file.Xml;
import org.drplanner.workbook.style.Palette;
import org.w3c.dom.Element;

/**
 * Whether a sheet's filled cells are written in our colours. What the user types into an empty cell
 * is not.
 *
 * @param allAreOurs false also if the sheet has a formula
 */
record Inks(boolean titleIsOurs, boolean allAreOurs) {
  static Inks of(SourceFile source, SheetEntry sheet) throws IOException {
    Optional<String> stylesPart = source.relatedPart("styles");
    if (stylesPart.isEmpty()) {
      return new Inks(false, false);
    }
    Element styles = source.parts().parse(stylesPart.get());
    List<Element> fonts = Xml.items(styles, "fonts");
    List<Boolean> inOurInk =
        Xml.items(styles, "cellXfs").stream()
            .map(format -> Xml.number(format, "fontId", 0))
            .map(font -> font < fonts.size() && isOurs(fonts.get(font)))
            .toList();
    List<Boolean> ours = new ArrayList<>();
    try (InputStream in = source.parts().open(sheet.part())) {
      SheetXml.read(
          in,
          row -> {
            for (Element cell : Xml.children(row)) {
              int style = Xml.number(cell, "s", 0);
              if (!cell.getTextContent().isBlank()) {
                ours.add(
                    style < inOurInk.size()
                        && inOurInk.get(style)
                        && Xml.child(cell, "f").isEmpty());
              }
            }
          });
    }
    return new Inks(!ours.isEmpty() && ours.get(0), !ours.contains(false));
  }

  private static boolean isOurs(Element font) {
    String rgb = Xml.child(font, "color").map(color -> color.getAttribute("rgb")).orElse("");
    return Arrays.stream(Palette.values())
        .anyMatch(ink -> rgb.toUpperCase(Locale.ROOT).endsWith(ink.hex()));
  }
}
