package org.drplanner.workbook.save;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntUnaryOperator;
import org.drplanner.workbook.file.SheetEntry;
import org.drplanner.workbook.file.SheetXml;
import org.drplanner.workbook.file.SourceFile;
import org.xml.sax.helpers.AttributesImpl;

/** A package of ours to copy sheets from, with its styles ready to be merged into the user's. */
record Donor(SourceFile file, StyleMerger styles) {
  private static final double WIDEST_COLUMN = 255;

  /** The sheet's markup, fitted to the user's styles. */
  byte[] fit(SheetEntry sheet, boolean selected) throws IOException {
    ByteArrayOutputStream fitted = new ByteArrayOutputStream();
    try (InputStream in = file.parts().open(sheet.part())) {
      SheetXml.changeAttributes(in, (name, attributes) -> fit(name, attributes, selected), fitted);
    }
    if (styles.isOverfull()) {
      throw new SaveException(
          "The workbook has as many cell formats as Excel allows, so there is no room for ours."
              + " Clear the formats that it does not need, and try again.");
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
