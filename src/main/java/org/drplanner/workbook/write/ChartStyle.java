package org.drplanner.workbook.write;

import javax.xml.namespace.QName;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.XDDFShapeProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.text.XDDFRunProperties;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;
import org.drplanner.workbook.style.Palette;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTTitle;
import org.openxmlformats.schemas.drawingml.x2006.main.CTRegularTextRun;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTextBody;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTextCharacterProperties;

/** The fills, lines and lettering of charts, in our colours. */
final class ChartStyle {
  private static final int SMALL_POINTS = 9;

  private ChartStyle() {}

  static XDDFLineProperties line(Palette colour, double points) {
    XDDFLineProperties line = new XDDFLineProperties(solid(colour));
    line.setWidth(points);
    return line;
  }

  static XDDFLineProperties noLine() {
    return new XDDFLineProperties(new XDDFNoFillProperties());
  }

  static XDDFShapeProperties shape(@Nullable Palette fill, XDDFLineProperties line) {
    XDDFShapeProperties shape = new XDDFShapeProperties();
    shape.setFillProperties(fill == null ? new XDDFNoFillProperties() : solid(fill));
    shape.setLineProperties(line);
    return shape;
  }

  /** For an element whose own setter needs a schema that POI's standard set leaves out. */
  static void setValue(XmlObject element, int value) {
    try (XmlCursor cursor = element.newCursor()) {
      cursor.setAttributeText(new QName("val"), Integer.toString(value));
    }
  }

  /** Sets a title's text in bold. */
  static void setFont(CTTitle title, int points, Palette colour) {
    for (CTRegularTextRun run : title.getTx().getRich().getPArray(0).getRArray()) {
      setFont(run.isSetRPr() ? run.getRPr() : run.addNewRPr(), points, true, colour);
    }
  }

  /** Fills in the text properties of a chart, or of its labels. */
  static void setFont(CTTextBody properties, boolean bold) {
    properties.addNewBodyPr();
    setFont(properties.addNewP().addNewPPr().addNewDefRPr(), SMALL_POINTS, bold, Palette.INK);
  }

  private static void setFont(
      CTTextCharacterProperties characters, int points, boolean bold, Palette colour) {
    XDDFRunProperties run = new XDDFRunProperties(characters);
    run.setFontSize((double) points);
    run.setBold(bold);
    run.setFillProperties(solid(colour));
    characters.addNewLatin().setTypeface("Calibri");
  }

  private static XDDFSolidFillProperties solid(Palette colour) {
    return new XDDFSolidFillProperties(XDDFColor.from(colour.rgb()));
  }
}
