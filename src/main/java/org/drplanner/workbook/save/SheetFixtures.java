package org.drplanner.workbook.save;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.drplanner.workbook.file.Xml;
import org.w3c.dom.Element;

/**
 * What the user gave a result sheet that outlives its content: its protection, and the code name by
 * which macros know it.
 */
final class SheetFixtures {
  /** The first children of a worksheet, as the schema orders them. */
  static final List<String> ORDER =
      List.of(
          "sheetPr",
          "dimension",
          "sheetViews",
          "sheetFormatPr",
          "cols",
          "sheetData",
          "sheetCalcPr",
          "sheetProtection");

  private SheetFixtures() {}

  static boolean hasCodeName(byte[] sheet) {
    return mentions(sheet, "codeName=");
  }

  /** The new sheet, with the fixtures of the old one. */
  static byte[] carry(byte[] oldSheet, byte[] newSheet) throws IOException {
    if (!hasCodeName(oldSheet) && !mentions(oldSheet, "sheetProtection")) {
      return newSheet;
    }
    Element from = Xml.parse(new ByteArrayInputStream(oldSheet));
    Element to = Xml.parse(new ByteArrayInputStream(newSheet));
    Xml.child(from, "sheetPr")
        .map(properties -> properties.getAttribute("codeName"))
        .filter(name -> !name.isEmpty())
        .ifPresent(name -> Xml.ensure(to, "sheetPr", ORDER).setAttribute("codeName", name));
    Xml.child(from, "sheetProtection")
        .map(Xml::attributes)
        .ifPresent(old -> old.forEach(Xml.ensure(to, "sheetProtection", ORDER)::setAttribute));
    return Xml.toBytes(to);
  }

  static boolean mentions(byte[] sheet, String word) {
    return new String(sheet, StandardCharsets.ISO_8859_1).contains(word);
  }
}
