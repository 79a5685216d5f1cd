package org.drplanner.workbook.write;

import static org.drplanner.workbook.write.DrawingMarkup.set;
import static org.drplanner.workbook.write.DrawingMarkup.tag;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.drplanner.workbook.style.CellText;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.write.Chart.Kind;
import org.drplanner.workbook.write.Chart.Label;
import org.drplanner.workbook.write.Chart.Series;
import org.drplanner.workbook.write.Chart.Stroke;

/**
 * One chart's part. Its figures go into hidden columns of its own sheet, and are cached in the part
 * too, so that it shows in previews and in Protected View.
 */
final class ChartMarkup {
  private static final String ROOT =
      """
      <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
      <c:chartSpace xmlns:c="http://schemas.openxmlformats.org/drawingml/2006/chart" \
      xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main">""";
  private static final String BOTH_AXES = set("axId", 1) + set("axId", 2);
  private static final String NO_LINE = "<a:ln><a:noFill/></a:ln>";
  private static final int LONGEST_NAME = 30;

  private final Chart chart;
  private final Page page;
  private final String categories;

  ChartMarkup(Chart chart, Page page) {
    this.chart = chart;
    this.page = page;
    List<Entry> names =
        chart.categories().stream().map(name -> Entry.of(shortName(name), Look.PLAIN)).toList();
    categories = names.isEmpty() ? "" : tag("c:cat", data("str", chart.title(), names));
  }

  String toXml() {
    String plot = chart.kind() == Kind.SCATTER ? scatterPlot() : barPlot();
    return ROOT
        + set("roundedCorners", 0)
        + tag(
            "c:chart",
            DrawingMarkup.title(chart.title(), 12, Palette.NAVY, true),
            set("autoTitleDeleted", 0),
            tag("c:plotArea", "<c:layout/>", plot),
            legend(),
            set("plotVisOnly", 0),
            set("dispBlanksAs", "gap"))
        + tag(
            "c:spPr",
            DrawingMarkup.fill(Palette.WHITE),
            DrawingMarkup.line(Palette.LINE, 0.75, false))
        + "</c:chartSpace>";
  }

  private String scatterPlot() {
    StringBuilder all = new StringBuilder();
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    boolean above = true;
    for (Series series : chart.series()) {
      series.xs().forEach(xs::accept);
      List<Entry> positions = series.xs().stream().map(ChartMarkup::number).toList();
      all.append(
          tag(
              "c:ser",
              opening(series),
              marker(series),
              labels(series, above ? "t" : "b"),
              tag("c:xVal", data("num", chart.along().title(), positions)),
              tag("c:yVal", amounts(series)),
              set("smooth", 0)));
      // Named points can lie close together, so their labels take turns above and below.
      above ^= series.label() == Label.NAME;
    }
    String style = set("scatterStyle", "lineMarker") + set("varyColors", 0);
    return tag("c:scatterChart", style, all.toString(), BOTH_AXES)
        + valueAxis(1, "b", chart.along(), xs)
        + valueAxis(2, "l", chart.up(), reach());
  }

  private String barPlot() {
    boolean lying = chart.kind() == Kind.BARS;
    StringBuilder bars = new StringBuilder();
    StringBuilder lines = new StringBuilder();
    for (Series series : chart.series()) {
      String values = categories + tag("c:val", amounts(series));
      if (isBar(series)) {
        String labels = labels(series, "outEnd");
        bars.append(tag("c:ser", opening(series), set("invertIfNegative", 0), labels, values));
      } else {
        lines.append(tag("c:ser", opening(series), marker(series), values, set("smooth", 0)));
      }
    }
    String lineStyle = set("grouping", "standard") + set("varyColors", 0);
    return tag(
            "c:barChart",
            set("barDir", lying ? "bar" : "col"),
            set("grouping", stacked() ? "stacked" : "clustered"),
            set("varyColors", 0),
            bars.toString(),
            set("gapWidth", 55),
            set("overlap", 100),
            BOTH_AXES)
        + (lines.isEmpty() ? "" : tag("c:lineChart", lineStyle + lines, BOTH_AXES))
        + categoryAxis(lying)
        + valueAxis(2, lying ? "b" : "l", chart.up(), reach());
  }

  private String categoryAxis(boolean lying) {
    return tag(
        "c:catAx",
        set("axId", 1),
        tag("c:scaling", set("orientation", lying ? "maxMin" : "minMax")),
        set("delete", 0),
        set("axPos", lying ? "l" : "b"),
        axisTitle(chart.along(), true),
        axisLook(),
        set("crossAx", 2),
        set("crosses", "autoZero"),
        lying ? set("tickLblSkip", 1) : "");
  }

  private String valueAxis(int id, String side, Chart.Axis axis, DoubleSummaryStatistics data) {
    AxisScale scale = AxisScale.of(axis.reach(), data);
    String ends = set("max", scale.max().doubleValue()) + set("min", scale.min().doubleValue());
    String grid =
        tag("c:majorGridlines", tag("c:spPr", DrawingMarkup.line(Palette.LINE, 0.5, false)));
    return tag(
        "c:valAx",
        set("axId", id),
        tag("c:scaling", set("orientation", "minMax"), ends),
        set("delete", 0),
        set("axPos", side),
        id == 2 ? grid : "",
        axisTitle(axis, side.equals("b")),
        DrawingMarkup.numberFormat(scale.format(axis.notation())),
        axisLook(),
        set("crossAx", 3 - id),
        // The categories of lying bars run downwards, so their far end is the bottom.
        set("crosses", chart.kind() == Kind.BARS ? "max" : "min"),
        set("crossBetween", chart.kind() == Kind.SCATTER ? "midCat" : "between"),
        set("majorUnit", scale.step().doubleValue()));
  }

  private static String axisTitle(Chart.Axis axis, boolean upright) {
    return axis.title().isEmpty()
        ? ""
        : DrawingMarkup.title(axis.title(), 9, Palette.MUTED, upright);
  }

  private static String axisLook() {
    return set("majorTickMark", "none")
        + set("minorTickMark", "none")
        + set("tickLblPos", "nextTo")
        + tag("c:spPr", DrawingMarkup.line(Palette.GREY, 0.75, false))
        + DrawingMarkup.lettering(false);
  }

  /** Every amount that the axis must reach, with stacked bars at their full length. */
  private DoubleSummaryStatistics reach() {
    DoubleSummaryStatistics amounts = new DoubleSummaryStatistics();
    double[] stacks = new double[chart.categories().size()];
    for (Series series : chart.series()) {
      for (int i = 0; i < series.amounts().size(); i++) {
        double amount = series.amounts().get(i).amount().doubleValue();
        if (isBar(series)) {
          stacks[i] += amount;
        }
        amounts.accept(isBar(series) ? stacks[i] : amount);
      }
    }
    return amounts;
  }

  private String opening(Series series) {
    int index = chart.series().indexOf(series);
    Palette colour = series.colour();
    String shape =
        switch (series.stroke()) {
          case SOLID -> DrawingMarkup.fill(colour);
          case HATCHED ->
              "<a:pattFill prst=\"wdUpDiag\">"
                  + tag("a:fgClr", DrawingMarkup.colour(colour))
                  + tag("a:bgClr", DrawingMarkup.colour(Palette.PALE_AMBER))
                  + "</a:pattFill>"
                  + DrawingMarkup.line(colour, 1, false);
          case LINE, LINE_AND_POINTS -> DrawingMarkup.line(colour, 2, false);
          case DASHES -> DrawingMarkup.line(colour, 1.5, true);
          case POINTS -> NO_LINE;
        };
    // A name that labels a point is ours; only the planner's names can be of any length.
    String name = series.label() == Label.NAME ? series.name() : shortName(series.name());
    return set("idx", index)
        + set("order", index)
        + tag("c:tx", tag("c:v", CellText.forXml(name)))
        + tag("c:spPr", shape);
  }

  private static String marker(Series series) {
    String fill = series.marker().equals("x") ? "<a:noFill/>" : DrawingMarkup.fill(series.colour());
    return tag(
        "c:marker",
        set("symbol", series.marker()),
        set("size", series.amounts().size() == 1 ? 9 : 6),
        tag("c:spPr", fill, DrawingMarkup.line(series.colour(), 1, false)));
  }

  private static String labels(Series series, String position) {
    if (series.label() == Label.NONE) {
      return "";
    }
    Figure finest = series.amounts().get(0);
    for (Figure amount : series.amounts()) {
      finest = amount.decimals() > finest.decimals() ? amount : finest;
    }
    return tag(
        "c:dLbls",
        DrawingMarkup.numberFormat(finest.format()),
        tag("c:spPr", DrawingMarkup.fill(Palette.WHITE)),
        DrawingMarkup.lettering(series.label() == Label.NAME),
        set("dLblPos", position),
        set("showLegendKey", 0),
        set("showVal", series.label() == Label.AMOUNT ? 1 : 0),
        set("showCatName", 0),
        set("showSerName", series.label() == Label.NAME ? 1 : 0),
        set("showPercent", 0),
        set("showBubbleSize", 0));
  }

  /** Lists the series that are not named on the chart itself. */
  private String legend() {
    if (chart.series().size() == 1 && chart.kind() != Kind.SCATTER) {
      return "";
    }
    StringBuilder hidden = new StringBuilder();
    for (int i = 0; i < chart.series().size(); i++) {
      if (chart.series().get(i).label() == Label.NAME) {
        hidden.append(tag("c:legendEntry", set("idx", i), set("delete", 1)));
      }
    }
    return tag(
        "c:legend",
        set("legendPos", "b") + hidden,
        set("overlay", 0),
        DrawingMarkup.lettering(false));
  }

  private String amounts(Series series) {
    List<Entry> amounts =
        series.amounts().stream()
            .map(Figure::amount)
            .map(BigDecimal::doubleValue)
            .map(ChartMarkup::number)
            .toList();
    return data("num", series.name(), amounts);
  }

  private String data(String type, String header, List<Entry> entries) {
    StringBuilder cache = new StringBuilder(set("ptCount", entries.size()));
    for (int i = 0; i < entries.size(); i++) {
      String value = tag("c:v", CellText.forXml(entries.get(i).text()));
      cache.append("<c:pt idx=\"").append(i).append("\">").append(value).append("</c:pt>");
    }
    return tag(
        "c:" + type + "Ref",
        tag("c:f", CellText.forXml(page.addChartData(header, entries))),
        tag("c:" + type + "Cache", cache.toString()));
  }

  private boolean stacked() {
    return chart.series().stream().filter(ChartMarkup::isBar).count() > 1;
  }

  private static boolean isBar(Series series) {
    return series.stroke() == Stroke.SOLID || series.stroke() == Stroke.HATCHED;
  }

  private static Entry number(double number) {
    return new Entry(Double.toString(number), number, Look.PLAIN, null);
  }

  private static String shortName(String name) {
    return CellText.shorten(name, LONGEST_NAME);
  }
}
