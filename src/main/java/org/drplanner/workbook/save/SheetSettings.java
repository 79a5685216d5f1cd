package org.drplanner.workbook.save;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.workbook.file.Xml;
import org.w3c.dom.Element;

/**
 * The settings of a result sheet that are kept when its content is replaced: its protection, its
 * printed header and footer, and the code name by which macros know it.
 */
final class SheetSettings {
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
          "sheetProtection",
          "protectedRanges",
          "scenarios",
          "autoFilter",
          "sortState",
          "dataConsolidate",
          "customSheetViews",
          "mergeCells",
          "phoneticPr",
          "conditionalFormatting",
          "dataValidations",
          "hyperlinks",
          "printOptions",
          "pageMargins",
          "pageSetup",
          "headerFooter");

  private SheetSettings() {}

  static boolean hasCodeName(byte[] sheet) {
    return mentions(sheet, "codeName=");
  }

  /** The new sheet, with the settings of the old one. */
  static byte[] carry(byte[] oldSheet, byte[] newSheet) throws IOException {
    if (!hasCodeName(oldSheet)
        && !mentions(oldSheet, "sheetProtection")
        && headerAndFooter(oldSheet).equals(headerAndFooter(newSheet))) {
      return newSheet;
    }
    Element from = Xml.parse(new ByteArrayInputStream(oldSheet));
    Element to = Xml.parse(new ByteArrayInputStream(newSheet));
    String codeName = Xml.childOrEmpty(from, "sheetPr").getAttribute("codeName");
    if (!codeName.isEmpty()) {
      Xml.ensure(to, "sheetPr", ORDER).setAttribute("codeName", codeName);
    }
    Xml.child(from, "sheetProtection")
        .map(Xml::attributes)
        .ifPresent(old -> old.forEach(Xml.ensure(to, "sheetProtection", ORDER)::setAttribute));
    Xml.child(from, "headerFooter").ifPresent(old -> carryHeaderAndFooter(old, to));
    return Xml.toBytes(to);
  }

  private static void carryHeaderAndFooter(Element old, Element sheet) {
    Xml.child(sheet, "headerFooter").ifPresent(Xml::remove);
    Element carried = Xml.insert(sheet, "headerFooter", ORDER);
    Xml.attributes(old).forEach(carried::setAttribute);
    Xml.children(old)
        .forEach(
            line -> Xml.append(carried, line.getLocalName()).setTextContent(line.getTextContent()));
  }

  private static String headerAndFooter(byte[] sheet) {
    String markup = new String(sheet, StandardCharsets.ISO_8859_1);
    return Objects.toString(StringUtils.substringBetween(markup, "headerFooter"), "");
  }

  static boolean mentions(byte[] sheet, String word) {
    return new String(sheet, StandardCharsets.ISO_8859_1).contains(word);
  }
}
