package org.drplanner.workbook.write;

import java.util.DoubleSummaryStatistics;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisOrientation;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickMark;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.xmlbeans.XmlCursor;
import org.drplanner.workbook.style.Notation;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.write.Chart.Kind;
import org.drplanner.workbook.write.Chart.Series;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTCatAx;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTValAx;

/** Gives a chart its two axes. */
final class ChartAxes {
  private static final int TITLE_POINTS = 9;

  private final Chart chart;
  private final XSSFChart drawn;
  private final XDDFChartAxis along;
  private final XDDFValueAxis up;

  ChartAxes(Chart chart, XSSFChart drawn) {
    this.chart = chart;
    this.drawn = drawn;
    boolean lying = chart.kind() == Kind.BARS;
    along =
        chart.kind() == Kind.SCATTER
            ? valueAxis(chart.along(), AxisPosition.BOTTOM, positions())
            : categoryAxis(lying);
    up = valueAxis(chart.up(), lying ? AxisPosition.BOTTOM : AxisPosition.LEFT, amounts());
    up.getOrAddMajorGridProperties().setLineProperties(ChartStyle.line(Palette.LINE, 0.5));
    along.crossAxis(up);
    up.crossAxis(along);
    along.setCrosses(AxisCrosses.MIN);
    // The categories of lying bars run downwards, so their far end is the bottom.
    up.setCrosses(lying ? AxisCrosses.MAX : AxisCrosses.MIN);
    for (CTCatAx axis : drawn.getCTChart().getPlotArea().getCatAxArray()) {
      if (lying) {
        nameEveryBar(axis);
      }
      if (axis.isSetTitle()) {
        ChartStyle.setFont(axis.getTitle(), TITLE_POINTS, Palette.MUTED);
      }
    }
    for (CTValAx axis : drawn.getCTChart().getPlotArea().getValAxArray()) {
      axis.getNumFmt().setSourceLinked(false);
      if (axis.isSetTitle()) {
        ChartStyle.setFont(axis.getTitle(), TITLE_POINTS, Palette.MUTED);
      }
    }
  }

  XDDFChartAxis along() {
    return along;
  }

  XDDFValueAxis up() {
    return up;
  }

  private XDDFChartAxis categoryAxis(boolean lying) {
    XDDFChartAxis axis = drawn.createCategoryAxis(lying ? AxisPosition.LEFT : AxisPosition.BOTTOM);
    axis.setOrientation(lying ? AxisOrientation.MAX_MIN : AxisOrientation.MIN_MAX);
    style(axis, chart.along());
    return axis;
  }

  private XDDFValueAxis valueAxis(
      Chart.Axis wanted, AxisPosition side, DoubleSummaryStatistics data) {
    AxisScale scale = AxisScale.of(wanted.reach(), data);
    XDDFValueAxis axis = drawn.createValueAxis(side);
    axis.setMinimum(scale.min().doubleValue());
    axis.setMaximum(scale.max().doubleValue());
    axis.setMajorUnit(scale.step().doubleValue());
    boolean powers = wanted.reach() == Chart.Reach.LOGARITHMIC;
    if (powers) {
      axis.setLogBase(scale.step().doubleValue());
      axis.getOrAddMajorGridProperties().setLineProperties(ChartStyle.line(Palette.LINE, 0.5));
    }
    Notation notation = wanted.notation();
    axis.setNumberFormat(powers ? scale.formatForPowers(notation) : scale.format(notation));
    axis.setCrossBetween(
        chart.kind() == Kind.SCATTER
            ? AxisCrossBetween.MIDPOINT_CATEGORY
            : AxisCrossBetween.BETWEEN);
    style(axis, wanted);
    return axis;
  }

  // Excel would leave out every second name where some wrap. POI has no class for this element.
  private static void nameEveryBar(CTCatAx axis) {
    try (XmlCursor cursor = axis.newCursor()) {
      cursor.toEndToken();
      cursor.beginElement("tickLblSkip", XSSFRelation.NS_CHART);
      cursor.insertAttributeWithValue("val", "1");
    }
  }

  private static void style(XDDFChartAxis axis, Chart.Axis wanted) {
    axis.setMajorTickMark(AxisTickMark.NONE);
    axis.getOrAddShapeProperties().setLineProperties(ChartStyle.line(Palette.GREY, 0.75));
    if (!wanted.title().isEmpty()) {
      axis.setTitle(wanted.title());
    }
  }

  private DoubleSummaryStatistics positions() {
    DoubleSummaryStatistics positions = new DoubleSummaryStatistics();
    chart.series().forEach(series -> series.xs().forEach(positions::accept));
    return positions;
  }

  /** Every amount that the axis must reach, with stacked bars at their full length. */
  private DoubleSummaryStatistics amounts() {
    DoubleSummaryStatistics amounts = new DoubleSummaryStatistics();
    double[] stacks = new double[chart.categories().size()];
    for (Series series : chart.series()) {
      for (int i = 0; i < series.amounts().size(); i++) {
        double amount = series.amounts().get(i).amount().doubleValue();
        if (series.stroke().isBar()) {
          stacks[i] += amount;
        }
        amounts.accept(series.stroke().isBar() ? stacks[i] : amount);
      }
    }
    return amounts;
  }
}
