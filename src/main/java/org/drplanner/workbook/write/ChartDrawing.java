package org.drplanner.workbook.write;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.poi.util.Units;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickMark;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.ScatterStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFChartLegend;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.drplanner.workbook.file.CellText;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Notation;
import org.drplanner.workbook.style.Page;
import org.drplanner.workbook.style.Palette;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTChartSpace;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTValAx;

/**
 * Draws one chart with POI. Its figures go into hidden columns of its own sheet, and are cached in
 * the chart too, so that it shows in previews and in Protected View.
 */
final class ChartDrawing {
  /** So that a chart does not touch its neighbours. */
  private static final int INSET = Units.toEMU(6);

  private static final int AXIS_TITLE_POINTS = 9;

  private final Chart chart;
  private final Page page;
  private final XSSFChart drawn;

  private ChartDrawing(Chart chart, Page page, XSSFChart drawn) {
    this.chart = chart;
    this.page = page;
    this.drawn = drawn;
  }

  /** Lays a chart over one tall row. */
  static void place(Chart chart, Page page, int row, int lastColumn) {
    var anchor = new XSSFClientAnchor(0, INSET, 0, 0, 0, row, lastColumn + 1, row + 1);
    new ChartDrawing(chart, page, page.sheet().createDrawingPatriarch().createChart(anchor)).draw();
  }

  private void draw() {
    frame();
    XDDFValueAxis along = axis(chart.along(), AxisPosition.BOTTOM, Chart.Point::x);
    XDDFValueAxis up = axis(chart.up(), AxisPosition.LEFT, Chart.Point::y);
    along.crossAxis(up);
    up.crossAxis(along);
    for (CTValAx axis : drawn.getCTChart().getPlotArea().getValAxArray()) {
      axis.getNumFmt().setSourceLinked(false);
      ChartStyle.setFont(axis.getTitle(), AXIS_TITLE_POINTS, Palette.MUTED);
    }
    var plot = (XDDFScatterChartData) drawn.createData(ChartTypes.SCATTER, along, up);
    plot.setVaryColors(false);
    plot.setStyle(ScatterStyle.LINE_MARKER);
    chart.series().forEach(series -> add(plot, series));
    XDDFChartLegend legend = drawn.getOrAddLegend();
    legend.setPosition(LegendPosition.RIGHT);
    legend.setOverlay(false);
  }

  private void frame() {
    String title = CellText.escape(chart.title());
    drawn.setTitleText(title);
    drawn.setTitleOverlay(false);
    ChartStyle.setFont(drawn.getCTChart().getTitle(), 12, Palette.NAVY);
    drawn.setAutoTitleDeleted(false);
    drawn.setPlotOnlyVisibleCells(false);
    // LibreOffice would join the end of a short series to the origin.
    drawn.displayBlanksAs(DisplayBlanks.GAP);
    CTChartSpace space = drawn.getCTChartSpace();
    space.addNewRoundedCorners().setVal(false);
    space.setSpPr(
        ChartStyle.shape(Palette.WHITE, ChartStyle.line(Palette.LINE, 0.75)).getXmlObject());
    ChartStyle.setFont(space.addNewTxPr());
    // The description is what a screen reader says.
    drawn
        .getGraphicFrame()
        .getCTGraphicalObjectFrame()
        .getNvGraphicFramePr()
        .getCNvPr()
        .setDescr(title);
  }

  private XDDFValueAxis axis(
      Chart.Axis wanted, AxisPosition side, ToDoubleFunction<Chart.Point> coordinate) {
    AxisScale scale =
        AxisScale.of(
            wanted.reach(),
            chart.series().stream()
                .flatMap(series -> series.points().stream())
                .mapToDouble(coordinate)
                .summaryStatistics());
    XDDFValueAxis axis = drawn.createValueAxis(side);
    axis.setMinimum(scale.min().doubleValue());
    axis.setMaximum(scale.max().doubleValue());
    axis.setMajorUnit(scale.step().doubleValue());
    boolean powers = wanted.reach() == Chart.Reach.LOGARITHMIC;
    if (powers) {
      axis.setLogBase(scale.step().doubleValue());
    }
    Notation notation = wanted.notation();
    axis.setNumberFormat(powers ? scale.formatForPowers(notation) : scale.format(notation));
    axis.setCrosses(AxisCrosses.MIN);
    axis.setCrossBetween(AxisCrossBetween.MIDPOINT_CATEGORY);
    axis.setMajorTickMark(AxisTickMark.NONE);
    axis.getOrAddMajorGridProperties().setLineProperties(ChartStyle.line(Palette.LINE, 0.5));
    axis.getOrAddShapeProperties().setLineProperties(ChartStyle.line(Palette.GREY, 0.75));
    axis.setTitle(CellText.escape(wanted.title()));
    return axis;
  }

  private void add(XDDFScatterChartData plot, Chart.Series series) {
    var added =
        (XDDFScatterChartData.Series)
            plot.addSeries(
                numbers(chart.along().title(), series, Chart.Point::x),
                numbers(series.name(), series, Chart.Point::y));
    // The chart's own plot() would also copy the figures into a workbook of their own.
    added.plot();
    added.setTitle(CellText.escape(series.name()), null);
    added.setSmooth(false);
    ChartStyle.stroke(added, series);
  }

  private XDDFNumericalDataSource<Double> numbers(
      String header, Chart.Series series, ToDoubleFunction<Chart.Point> coordinate) {
    List<Entry> entries =
        series.points().stream()
            .map(point -> Entry.of(coordinate.applyAsDouble(point), Look.PLAIN))
            .toList();
    return XDDFDataSourcesFactory.fromArray(
        entries.stream().map(Entry::number).toArray(Double[]::new),
        page.addHiddenColumn(header, entries));
  }
}
