package org.drplanner.workbook.write;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.drplanner.workbook.style.CellText;

/**
 * The charts of one sheet, as parts of the package. They are written as markup, because POI's chart
 * classes are slow to load and lack the labels and overlaps that we need.
 */
final class Drawing {
  private static final String ROOT =
      """
      <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
      <xdr:wsDr xmlns:xdr="http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing" \
      xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" \
      xmlns:c="http://schemas.openxmlformats.org/drawingml/2006/chart" \
      xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">""";
  private static final String FRAME =
      """
      <xdr:graphicFrame macro=""><xdr:nvGraphicFramePr>\
      <xdr:cNvPr id="%1$s" name="Chart %1$s" descr="%2$s"/><xdr:cNvGraphicFramePr/>\
      </xdr:nvGraphicFramePr><xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>\
      <a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/chart">\
      <c:chart r:id="%3$s"/></a:graphicData></a:graphic></xdr:graphicFrame><xdr:clientData/>""";

  /** Four points, in the file format's unit, so that a chart does not touch its neighbours. */
  private static final int INSET = 50_800;

  private final Page page;

  private final StringBuilder markup = new StringBuilder(ROOT);
  private final List<String> charts = new ArrayList<>();

  Drawing(Page page) {
    this.page = page;
  }

  void add(Chart chart, CellRangeAddress cells) {
    charts.add(new ChartMarkup(chart, page).toXml());
    markup
        .append("<xdr:twoCellAnchor>")
        .append(corner("from", cells.getFirstColumn(), cells.getFirstRow(), INSET))
        .append(corner("to", cells.getLastColumn() + 1, cells.getLastRow() + 1, 0))
        .append(
            FRAME.formatted(charts.size(), CellText.forXml(chart.title()), "rId" + charts.size()))
        .append("</xdr:twoCellAnchor>");
  }

  void finish() {
    page.sheet().draw(markup + "</xdr:wsDr>", charts);
  }

  private static String corner(String name, int column, int row, int inset) {
    return DrawingMarkup.tag(
        "xdr:" + name,
        DrawingMarkup.tag("xdr:col", String.valueOf(column)),
        DrawingMarkup.tag("xdr:colOff", String.valueOf(inset)),
        DrawingMarkup.tag("xdr:row", String.valueOf(row)),
        DrawingMarkup.tag("xdr:rowOff", String.valueOf(inset)));
  }
}
