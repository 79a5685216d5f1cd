package org.drplanner.workbook.save;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntUnaryOperator;
import org.apache.commons.io.function.IOConsumer;
import org.drplanner.workbook.file.Parts;
import org.drplanner.workbook.file.SheetXml;
import org.drplanner.workbook.file.Xml;
import org.w3c.dom.Element;

/** Fits a sheet that we wrote to the user's styles, a row at a time. */
record SheetFitter(Parts donor, StyleMerger styles) {
  private static final double WIDEST_COLUMN = 255;

  byte[] fit(String part, boolean selected) throws IOException {
    Element root = read(part, row -> {});
    for (Element view : Xml.items(root, "sheetViews")) {
      view.removeAttribute("tabSelected");
      if (selected) {
        view.setAttribute("tabSelected", "1");
      }
    }
    for (Element column : Xml.items(root, "cols")) {
      renumber(column, "style", styles::cellStyle);
      if (column.hasAttribute("width")) {
        double width = Double.parseDouble(column.getAttribute("width")) * styles.widthFactor();
        Xml.set(column, "width", Math.min(WIDEST_COLUMN, width));
      }
    }
    for (Element rule : Xml.descendants(root, "cfRule")) {
      renumber(rule, "dxfId", styles::differentialStyle);
    }
    ByteArrayOutputStream fitted = new ByteArrayOutputStream();
    SheetXml.write(root, out -> read(part, row -> out.accept(fitRow(row))), fitted);
    return fitted.toByteArray();
  }

  private Element fitRow(Element row) {
    renumber(row, "s", styles::cellStyle);
    for (Element cell : Xml.children(row)) {
      if (cell.getAttribute("t").equals("s")) {
        throw new IllegalArgumentException("A sheet to be grafted must use inline strings");
      }
      renumber(cell, "s", styles::cellStyle);
    }
    return row;
  }

  private static void renumber(Element element, String attribute, IntUnaryOperator inHost) {
    if (element.hasAttribute(attribute)) {
      Xml.set(element, attribute, inHost.applyAsInt(Xml.number(element, attribute, 0)));
    }
  }

  private Element read(String part, IOConsumer<Element> rows) throws IOException {
    try (InputStream in = donor.open(part)) {
      return SheetXml.read(in, rows);
    }
  }
}
