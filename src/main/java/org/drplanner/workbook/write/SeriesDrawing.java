package org.drplanner.workbook.write;

import java.util.Collections;
import java.util.Comparator;
import java.util.function.Supplier;
import org.apache.poi.xddf.usermodel.PresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFPresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFShapeProperties;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFLineChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.drplanner.workbook.file.CellText;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.write.Chart.Label;
import org.drplanner.workbook.write.Chart.Series;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTBarSer;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTDLbls;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTLineSer;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTMarker;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTScatterSer;
import org.openxmlformats.schemas.drawingml.x2006.chart.STDLblPos;
import org.openxmlformats.schemas.drawingml.x2006.chart.STMarkerStyle;

/** Gives a series that POI has plotted its name, stroke, points and labels. */
final class SeriesDrawing {
  private final Series series;
  private final XDDFChartData.Series plotted;

  SeriesDrawing(Series series, XDDFChartData.Series plotted) {
    this.series = series;
    this.plotted = plotted;
    // A name that labels a point is ours; only the planner's names can be of any length.
    String name = series.label() == Label.NAME ? series.name() : Chart.shortName(series.name());
    plotted.setTitle(CellText.escape(name), null);
    plotted.setShapeProperties(shape());
  }

  void asBars(boolean stacked) {
    CTBarSer bars = ((XDDFBarChartData.Series) plotted).getCTBarSer();
    bars.addNewInvertIfNegative().setVal(false);
    // Excel calls a file damaged whose stacked bars have labels outside them.
    label(bars::addNewDLbls, stacked ? STDLblPos.CTR : STDLblPos.OUT_END);
  }

  void asLine() {
    var line = (XDDFLineChartData.Series) plotted;
    line.setSmooth(false);
    CTLineSer xml = line.getCTLineSer();
    mark(xml.isSetMarker() ? xml.getMarker() : xml.addNewMarker());
  }

  void asPoints(boolean labelsAbove) {
    var points = (XDDFScatterChartData.Series) plotted;
    points.setSmooth(false);
    CTScatterSer xml = points.getCTScatterSer();
    mark(xml.isSetMarker() ? xml.getMarker() : xml.addNewMarker());
    label(xml::addNewDLbls, labelsAbove ? STDLblPos.T : STDLblPos.B);
  }

  private XDDFShapeProperties shape() {
    Palette colour = series.colour();
    return switch (series.stroke()) {
      case SOLID -> ChartStyle.shape(colour, ChartStyle.noLine());
      case OUTLINED -> ChartStyle.shape(colour.pale(), ChartStyle.line(colour, 1));
      case LINE -> ChartStyle.shape(null, ChartStyle.line(colour, 2));
      case DASHES -> {
        XDDFLineProperties line = ChartStyle.line(colour, 1.5);
        line.setPresetDash(new XDDFPresetLineDash(PresetLineDash.DASH));
        yield ChartStyle.shape(null, line);
      }
      case GAP, POINTS -> ChartStyle.shape(null, ChartStyle.noLine());
    };
  }

  private void mark(CTMarker marker) {
    (marker.isSetSymbol() ? marker.getSymbol() : marker.addNewSymbol())
        .setVal(STMarkerStyle.Enum.forString(series.marker()));
    ChartStyle.setValue(marker.addNewSize(), series.amounts().size() == 1 ? 9 : 6);
    Palette fill = series.marker().equals("x") ? null : series.colour();
    marker.setSpPr(ChartStyle.shape(fill, ChartStyle.line(series.colour(), 1)).getXmlObject());
  }

  // XDDF has no class for data labels.
  private void label(Supplier<CTDLbls> adder, STDLblPos.Enum position) {
    if (series.label() == Label.NONE) {
      return;
    }
    CTDLbls labels = adder.get();
    Figure finest = Collections.max(series.amounts(), Comparator.comparing(Figure::decimals));
    labels.addNewNumFmt().setFormatCode(finest.format());
    labels.getNumFmt().setSourceLinked(false);
    labels.setSpPr(ChartStyle.shape(Palette.WHITE, ChartStyle.noLine()).getXmlObject());
    ChartStyle.setFont(labels.addNewTxPr(), series.label() == Label.NAME);
    labels.addNewDLblPos().setVal(position);
    labels.addNewShowLegendKey().setVal(false);
    labels.addNewShowVal().setVal(series.label() == Label.AMOUNT);
    labels.addNewShowCatName().setVal(false);
    labels.addNewShowSerName().setVal(series.label() == Label.NAME);
    labels.addNewShowPercent().setVal(false);
    labels.addNewShowBubbleSize().setVal(false);
  }
}
