package org.drplanner.workbook.write;

import javax.xml.namespace.QName;
import org.apache.poi.xddf.usermodel.PresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.XDDFPresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFShapeProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.text.XDDFRunProperties;
import org.apache.xmlbeans.XmlCursor;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.wording.Phrases;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTMarker;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTScatterSer;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTTitle;
import org.openxmlformats.schemas.drawingml.x2006.chart.STMarkerStyle;
import org.openxmlformats.schemas.drawingml.x2006.main.CTRegularTextRun;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTextBody;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTextCharacterProperties;

/** The fills, lines and lettering of charts, in our colours. */
final class ChartStyle {
  private static final int SMALL_POINTS = 10;

  private ChartStyle() {}

  static XDDFLineProperties line(Palette colour, double points) {
    XDDFLineProperties line = new XDDFLineProperties(solid(colour));
    line.setWidth(points);
    return line;
  }

  /** Gives a series its line, or else its points. */
  static void stroke(XDDFScatterChartData.Series plotted, Chart.Series series) {
    boolean dashed = series.stroke() == Chart.Stroke.DASHES;
    boolean joined = dashed || series.stroke() == Chart.Stroke.LINE;
    XDDFLineProperties line =
        joined ? line(series.colour(), 2) : new XDDFLineProperties(new XDDFNoFillProperties());
    if (dashed) {
      line.setPresetDash(new XDDFPresetLineDash(PresetLineDash.DASH));
    }
    plotted.setShapeProperties(shape(null, line));

    CTScatterSer xml = plotted.getCTScatterSer();
    CTMarker marker = xml.isSetMarker() ? xml.getMarker() : xml.addNewMarker();
    (marker.isSetSymbol() ? marker.getSymbol() : marker.addNewSymbol())
        .setVal(
            STMarkerStyle.Enum.forString(
                joined ? "none" : Phrases.lowerCase(series.stroke().name())));
    // The element's own setter needs a schema that POI's standard set leaves out.
    try (XmlCursor size = marker.addNewSize().newCursor()) {
      size.setAttributeText(new QName("val"), series.points().size() == 1 ? "10" : "6");
    }
    marker.setSpPr(shape(series.colour(), line(series.colour(), 1)).getXmlObject());
  }

  static XDDFShapeProperties shape(@Nullable Palette fill, XDDFLineProperties line) {
    XDDFShapeProperties shape = new XDDFShapeProperties();
    shape.setFillProperties(fill == null ? new XDDFNoFillProperties() : solid(fill));
    shape.setLineProperties(line);
    return shape;
  }

  /** Sets a title's text in bold. */
  static void setFont(CTTitle title, int points, Palette colour) {
    for (CTRegularTextRun run : title.getTx().getRich().getPArray(0).getRArray()) {
      setFont(run.isSetRPr() ? run.getRPr() : run.addNewRPr(), points, true, colour);
    }
  }

  /** Fills in the text properties of a chart. */
  static void setFont(CTTextBody properties) {
    properties.addNewBodyPr();
    setFont(properties.addNewP().addNewPPr().addNewDefRPr(), SMALL_POINTS, false, Palette.INK);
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
