package org.drplanner.workbook.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFRelation;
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
  private final PackagePart part;
  private final StringBuilder markup = new StringBuilder(ROOT);
  private int charts;

  Drawing(Page page) {
    this.page = page;
    part = createPart(XSSFRelation.DRAWINGS);
  }

  void add(Chart chart, CellRangeAddress cells) {
    PackagePart chartPart = createPart(XSSFRelation.CHART);
    fill(chartPart, new ChartMarkup(chart, page).toXml());
    String id = relate(part, chartPart, XSSFRelation.CHART);
    markup
        .append("<xdr:twoCellAnchor>")
        .append(corner("from", cells.getFirstColumn(), cells.getFirstRow(), INSET))
        .append(corner("to", cells.getLastColumn() + 1, cells.getLastRow() + 1, 0))
        .append(FRAME.formatted(++charts, CellText.forXml(chart.title()), id))
        .append("</xdr:twoCellAnchor>");
  }

  void finish() {
    fill(part, markup + "</xdr:wsDr>");
    String id = relate(page.sheet().getPackagePart(), part, XSSFRelation.DRAWINGS);
    page.sheet().getCTWorksheet().addNewDrawing().setId(id);
  }

  private static String corner(String name, int column, int row, int inset) {
    return DrawingMarkup.tag(
        "xdr:" + name,
        DrawingMarkup.tag("xdr:col", String.valueOf(column)),
        DrawingMarkup.tag("xdr:colOff", String.valueOf(inset)),
        DrawingMarkup.tag("xdr:row", String.valueOf(row)),
        DrawingMarkup.tag("xdr:rowOff", String.valueOf(inset)));
  }

  private PackagePart createPart(XSSFRelation kind) {
    OPCPackage container = page.sheet().getPackagePart().getPackage();
    int number = container.getPartsByContentType(kind.getContentType()).size() + 1;
    try {
      return container.createPart(
          PackagingURIHelper.createPartName(kind.getFileName(number)), kind.getContentType());
    } catch (InvalidFormatException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String relate(PackagePart from, PackagePart to, XSSFRelation kind) {
    return from.addRelationship(to.getPartName(), TargetMode.INTERNAL, kind.getRelation()).getId();
  }

  private static void fill(PackagePart part, String content) {
    try (OutputStream out = part.getOutputStream()) {
      out.write(content.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
