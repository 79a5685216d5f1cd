package org.drplanner.workbook.save;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntUnaryOperator;
import org.drplanner.workbook.file.Parts;
import org.drplanner.workbook.file.SheetXml;
import org.xml.sax.helpers.AttributesImpl;

/** Fits a sheet that we wrote to the user's styles. */
record SheetFitter(Parts donor, StyleMerger styles) {
  private static final double WIDEST_COLUMN = 255;

  byte[] fit(String part, boolean selected) throws IOException {
    ByteArrayOutputStream fitted = new ByteArrayOutputStream();
    try (InputStream in = donor.open(part)) {
      SheetXml.changeAttributes(in, (name, attributes) -> fit(name, attributes, selected), fitted);
    }
    return fitted.toByteArray();
  }

  private void fit(String element, AttributesImpl attributes, boolean selected) {
    switch (element) {
      case "sheetView" -> select(attributes, selected);
      case "col" -> fitColumn(attributes);
      case "cfRule" -> renumber(attributes, "dxfId", styles::differentialStyle);
      case "row", "c" -> {
        if ("s".equals(attributes.getValue("t"))) {
          throw new IllegalArgumentException("A sheet to be grafted must use inline strings");
        }
        renumber(attributes, "s", styles::cellStyle);
      }
      default -> {}
    }
  }

  private static void select(AttributesImpl view, boolean selected) {
    int index = view.getIndex("tabSelected");
    if (index >= 0) {
      view.removeAttribute(index);
    }
    if (selected) {
      view.addAttribute("", "tabSelected", "tabSelected", "CDATA", "1");
    }
  }

  private void fitColumn(AttributesImpl column) {
    renumber(column, "style", styles::cellStyle);
    int index = column.getIndex("width");
    if (index >= 0) {
      double width = Double.parseDouble(column.getValue(index)) * styles.widthFactor();
      column.setValue(index, Double.toString(Math.min(WIDEST_COLUMN, width)));
    }
  }

  private static void renumber(AttributesImpl attributes, String name, IntUnaryOperator inHost) {
    int index = attributes.getIndex(name);
    if (index >= 0) {
      int own = Integer.parseInt(attributes.getValue(index));
      attributes.setValue(index, Integer.toString(inHost.applyAsInt(own)));
    }
  }
}
