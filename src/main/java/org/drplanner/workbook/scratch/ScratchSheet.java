package org.drplanner.workbook.scratch;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.util.CellReference;
import org.drplanner.workbook.style.CellText;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.style.SheetSetup;

/** One sheet of a scratch workbook. Rows and columns count from 0. */
public final class ScratchSheet {
  private static final class Line {
    final StringBuilder cells = new StringBuilder();
    int lastColumn = -1;
    double height;
  }

  private final String name;
  private final Palette tab;
  private final StyleSheet styles;
  private final List<String> columns = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final List<String> merges = new ArrayList<>();
  private final List<String> links = new ArrayList<>();
  private int frozenRows;
  private String pageSetup = "";
  private String drawing = "";
  private List<String> charts = List.of();

  ScratchSheet(String name, Palette tab, StyleSheet styles) {
    this.name = name;
    this.tab = tab;
    this.styles = styles;
  }

  public String name() {
    return name;
  }

  public int rows() {
    return lines.size();
  }

  /** Adds the next column, with a width in the unit of {@link TextSize}. */
  public void addColumn(double width, boolean hidden) {
    int number = columns.size() + 1;
    columns.add(
        "<col min=\""
            + number
            + "\" max=\""
            + number
            + "\" width=\""
            + SheetSetup.storedWidth(width)
            + "\" customWidth=\"1\""
            + (hidden ? " hidden=\"1\"/>" : "/>"));
  }

  /** In points; 0 until it is set. */
  public double height(int row) {
    return line(row).height;
  }

  public void setHeight(int row, double points) {
    line(row).height = points;
  }

  /** A row's cells must come from left to right. */
  public void addText(int row, int column, String text, Look look) {
    String stored = CellText.forXml(CellText.shorten(text, CellText.LONGEST));
    // Inline, so that the sheet can move to another workbook without a table of strings.
    openCell(row, column, styles.indexOf(look, text))
        .append(
            text.isEmpty()
                ? "/>"
                : " t=\"inlineStr\"><is><t xml:space=\"preserve\">" + stored + "</t></is></c>");
  }

  public void addNumber(int row, int column, Number number, Look look) {
    openCell(row, column, styles.indexOf(look, ""))
        .append("><v>")
        .append(number)
        .append("</v></c>");
  }

  public void merge(int row, int firstColumn, int lastColumn) {
    merges.add(
        "<mergeCell ref=\"" + address(row, firstColumn) + ":" + address(row, lastColumn) + "\"/>");
  }

  /** Makes the cell a link to a place in the same workbook. */
  public void link(int row, int column, String place) {
    links.add(
        "<hyperlink ref=\""
            + address(row, column)
            + "\" location=\""
            + CellText.forXml(place)
            + "\"/>");
  }

  /** Keeps everything down to this row in view, and repeats the row on each printed page. */
  public void freezeHeader(int row) {
    frozenRows = row + 1;
  }

  /** As {@link SheetSetup#print}. */
  public void print(boolean landscape, int pagesWide, int pagesLong) {
    pageSetup =
        "<pageSetup fitToWidth=\""
            + pagesWide
            + "\" fitToHeight=\""
            + pagesLong
            + "\" orientation=\""
            + (landscape ? "landscape" : "portrait")
            + "\"/>";
  }

  /** The drawing's markup refers to the charts as rId1, rId2 and so on. */
  public void draw(String drawingMarkup, List<String> chartMarkups) {
    drawing = drawingMarkup;
    charts = List.copyOf(chartMarkups);
  }

  int frozenRows() {
    return frozenRows;
  }

  String drawing() {
    return drawing;
  }

  List<String> charts() {
    return charts;
  }

  String toXml() {
    StringBuilder xml =
        new StringBuilder("<worksheet" + ScratchBook.NAMESPACES + ">")
            .append(head())
            .append("<sheetData>");
    for (int row = 0; row < lines.size(); row++) {
      Line line = lines.get(row);
      xml.append("<row r=\"").append(row + 1).append('"');
      xml.append(
          line.height == 0 ? "" : " ht=\"" + Math.ceil(line.height) + "\" customHeight=\"1\"");
      xml.append('>').append(line.cells).append("</row>");
    }
    return xml.append("</sheetData>").append(tail()).append("</worksheet>").toString();
  }

  private String head() {
    int lastColumn = 0;
    for (Line line : lines) {
      lastColumn = Math.max(lastColumn, line.lastColumn);
    }
    String pane =
        "<pane ySplit=\""
            + frozenRows
            + "\" topLeftCell=\""
            + address(frozenRows, 0)
            + "\" activePane=\"bottomLeft\" state=\"frozen\"/><selection pane=\"bottomLeft\"/>";
    return "<sheetPr>"
        + StyleSheet.colour("tabColor", tab)
        + "<pageSetUpPr fitToPage=\"1\"/></sheetPr>"
        + "<dimension ref=\"A1:"
        + address(Math.max(0, lines.size() - 1), lastColumn)
        + "\"/>"
        + "<sheetViews><sheetView workbookViewId=\"0\" showGridLines=\"0\">"
        + (frozenRows == 0 ? "" : pane)
        + "</sheetView></sheetViews>"
        + "<sheetFormatPr defaultRowHeight=\"15\"/>"
        + ScratchBook.list("cols", columns);
  }

  private String tail() {
    return ScratchBook.list("mergeCells", merges)
        + ScratchBook.list("hyperlinks", links)
        + "<pageMargins left=\""
        + SheetSetup.SIDE_INCHES
        + "\" right=\""
        + SheetSetup.SIDE_INCHES
        + "\" top=\""
        + SheetSetup.END_INCHES
        + "\" bottom=\""
        + SheetSetup.END_INCHES
        + "\" header=\"0.3\" footer=\"0.3\"/>"
        + pageSetup
        + "<headerFooter><oddFooter>"
        + CellText.forXml(SheetSetup.FOOTER)
        + "</oddFooter></headerFooter>"
        + (charts.isEmpty() ? "" : "<drawing r:id=\"rId1\"/>");
  }

  private StringBuilder openCell(int row, int column, int style) {
    Line line = line(row);
    if (column <= line.lastColumn) {
      throw new IllegalStateException("Row " + row + " already reaches column " + column);
    }
    line.lastColumn = column;
    return line.cells
        .append("<c r=\"")
        .append(address(row, column))
        .append("\" s=\"")
        .append(style)
        .append('"');
  }

  private static String address(int row, int column) {
    return CellReference.convertNumToColString(column) + (row + 1);
  }

  private Line line(int row) {
    while (lines.size() <= row) {
      lines.add(new Line());
    }
    return lines.get(row);
  }
}
