package org.drplanner.workbook.write;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFHyperlink;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.style.CellText;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.SheetSetup;
import org.drplanner.workbook.style.Styles;
import org.drplanner.workbook.style.TextSize;

/**
 * A sheet being filled. Its columns come first, and each row then grows to fit what it is given.
 */
final class Page {
  /** The height of a row with one line of text, in points. */
  static final double LINE = 20;

  private static final double TITLE_HEIGHT = 34;

  private record Placed(Chart chart, CellRangeAddress cells) {}

  private final ScratchWorkbook workbook;
  private final StreamedSheet sheet;
  private final Styles styles;
  private final List<Double> widths = new ArrayList<>();
  private final List<Placed> charts = new ArrayList<>();

  Page(ScratchWorkbook workbook, Styles styles, String name) {
    this.workbook = workbook;
    this.styles = styles;
    sheet = workbook.addSheet(name);
    sheet.setDisplayGridlines(false);
  }

  int columns() {
    return widths.size();
  }

  int rows() {
    return sheet.rows();
  }

  double heightAbove(int row) {
    return IntStream.range(0, row).mapToDouble(sheet::height).sum();
  }

  int addColumn(double width) {
    SheetSetup.setWidth(sheet, widths.size(), width);
    widths.add(width);
    return widths.size() - 1;
  }

  double width(int firstColumn, int lastColumn) {
    double width = 0;
    for (int column = firstColumn; column <= lastColumn; column++) {
      width += widths.get(column);
    }
    return width;
  }

  /** The title has the first row to itself, where a failed run can mark the sheet out of date. */
  void title(String text) {
    put(0, 0, Entry.of(text, Look.TITLE));
    growRow(0, TITLE_HEIGHT);
  }

  void put(int row, int column, Entry entry) {
    span(row, column, column, entry);
  }

  /** Puts the entry across these columns, merged. */
  void span(int row, int firstColumn, int lastColumn, Entry entry) {
    write(row, firstColumn, entry);
    if (lastColumn > firstColumn) {
      for (int column = firstColumn + 1; column <= lastColumn; column++) {
        write(row, column, Entry.of("", entry.look()));
      }
      sheet.addMergedRegionUnsafe(new CellRangeAddress(row, row, firstColumn, lastColumn));
    }
    if (entry.link() != null) {
      XSSFHyperlink link = workbook.getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
      link.setAddress(CellText.escape(entry.link()));
      link.setCellReference(new CellAddress(row, firstColumn).formatAsString());
      sheet.addHyperlink(link);
    }
    growRow(row, TextSize.height(entry.text(), entry.look(), width(firstColumn, lastColumn)));
  }

  /** Makes the row at least this high. */
  void growRow(int row, double points) {
    sheet.setHeight(row, Math.max(sheet.height(row), points));
  }

  /** Lays a chart over rows that are already filled or will stay empty; returns the row below. */
  int addChart(Chart chart, int firstRow, int firstColumn, int lastColumn) {
    int row = firstRow;
    for (double height = 0; height < chart.height(); row++) {
      growRow(row, sheet.height(row) == 0 ? LINE : 0);
      height += sheet.height(row);
    }
    charts.add(new Placed(chart, new CellRangeAddress(firstRow, row - 1, firstColumn, lastColumn)));
    return row;
  }

  /** Keeps everything down to this row in view, and repeats the row on each printed page. */
  void freezeHeader(int row) {
    sheet.createFreezePane(0, row + 1);
    workbook.repeatRowInPrint(sheet, row);
  }

  /** Adds a hidden column of figures for a chart to read, and returns where they are. */
  String addChartData(String header, List<Entry> entries) {
    int column = addColumn(LINE);
    sheet.setColumnHidden(column, true);
    write(1, column, Entry.of(header, Look.PLAIN));
    for (int i = 0; i < entries.size(); i++) {
      write(2 + i, column, entries.get(i));
    }
    String letters = "$" + CellReference.convertNumToColString(column);
    return new CellRef(sheet.getSheetName(), letters + "$3:" + letters + "$" + (2 + entries.size()))
        .toString();
  }

  XSSFSheet sheet() {
    return sheet;
  }

  void finish() {
    if (!charts.isEmpty()) {
      Drawing drawing = new Drawing(this);
      charts.forEach(placed -> drawing.add(placed.chart(), placed.cells()));
      drawing.finish();
    }
  }

  private void write(int row, int column, Entry entry) {
    String text = entry.number() == null ? entry.text() : "";
    sheet.addCell(row, column, styles.of(entry.look(), text).getIndex(), entry);
  }
}
