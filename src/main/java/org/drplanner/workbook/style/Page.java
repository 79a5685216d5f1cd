package org.drplanner.workbook.style;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFHyperlink;
import org.apache.poi.xssf.usermodel.XSSFPrintSetup;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.drplanner.workbook.file.CellText;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCfRule;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCfvo;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCol;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTConditionalFormatting;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDataBar;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTMergeCells;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCfType;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCfvoType;

/**
 * A sheet being filled. Its columns come first, from left to right; its cells may then come in any
 * order. Rows and columns count from 0, widths are as in {@link TextSize}, and heights in points.
 */
public final class Page {
  /** The height of a row with one line of text. */
  public static final double LINE = 20;

  /** A width is rounded up to so many steps in each unit. */
  public static final double WIDTH_STEPS = 4;

  private static final double TITLE_HEIGHT = 34;
  private static final double WIDEST_COLUMN = 255;
  private static final double SIDE_INCHES = 0.5;
  private static final double END_INCHES = 0.7;
  private static final String FOOTER = "&L&9&F: &A&R&9Page &P of &N";

  private record Styled(Entry entry, CellStyle style) {}

  private static final class Line {
    final Map<Integer, Styled> cells = new TreeMap<>();
    @Nullable CellStyle style;

    /** While this is 0, the spreadsheet chooses. */
    double height;
  }

  private final XSSFSheet sheet;
  private final Styles styles;
  private final UnaryOperator<String> wording;
  private final List<Double> widths = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private @Nullable CTMergeCells merges;
  private int hiddenColumns;
  private int lastFilledColumn;

  Page(XSSFSheet sheet, Styles styles, UnaryOperator<String> wording) {
    this.wording = wording;
    this.sheet = sheet;
    this.styles = styles;
  }

  /** For everything but cells and rows: validations, panes, drawings, conditional formats. */
  public XSSFSheet sheet() {
    return sheet;
  }

  /** Those that are in view. */
  public int columns() {
    return widths.size();
  }

  public int rows() {
    return lines.size();
  }

  public double width(int firstColumn, int lastColumn) {
    return IntStream.rangeClosed(firstColumn, lastColumn).mapToDouble(widths::get).sum();
  }

  public double height(int firstRow, int lastRow) {
    return IntStream.rangeClosed(firstRow, lastRow).mapToDouble(row -> line(row).height).sum();
  }

  public int addColumn(double width) {
    declareColumns(1, width);
    widths.add(width);
    return widths.size() - 1;
  }

  /** Columns whose empty cells have this look. */
  public void addColumns(int count, double width, Look look) {
    declareColumns(count, width).setStyle(styles.of(look).getIndex());
    widths.addAll(Collections.nCopies(count, width));
  }

  /** Adds figures for a chart to read, after all other columns, and returns where they are. */
  public String addHiddenColumn(String header, List<Entry> entries) {
    declareColumns(1, LINE).setHidden(true);
    int column = columns() + hiddenColumns++;
    set(1, column, Entry.of(header, Look.PLAIN));
    for (int i = 0; i < entries.size(); i++) {
      set(2 + i, column, entries.get(i));
    }
    return new CellRangeAddress(2, 1 + Math.max(1, entries.size()), column, column)
        .formatAsString(sheet.getSheetName(), true);
  }

  /** The title has the first row to itself, where a failed run can mark the sheet out of date. */
  public void title(String text) {
    put(0, 0, Entry.of(text, Look.TITLE));
    growRow(0, TITLE_HEIGHT);
  }

  /** Fills a cell, and makes its row high enough. */
  public void put(int row, int column, Entry entry) {
    span(row, column, column, entry);
  }

  /** As {@link #put}, across these columns, merged. */
  public void span(int row, int firstColumn, int lastColumn, Entry entry) {
    set(row, firstColumn, entry);
    for (int column = firstColumn + 1; column <= lastColumn; column++) {
      set(row, column, Entry.of("", entry.look()));
    }
    if (lastColumn > firstColumn) {
      merge(new CellRangeAddress(row, row, firstColumn, lastColumn));
    }
    growRow(row, TextSize.height(entry.text(), entry.look(), width(firstColumn, lastColumn)));
  }

  public void merge(CellRangeAddress cells) {
    // POI's own calls count all the merges each time.
    merges = merges == null ? sheet.getCTWorksheet().addNewMergeCells() : merges;
    merges.addNewMergeCell().setRef(cells.formatAsString());
    merges.setCount(merges.getCount() + 1);
  }

  /** Fills a cell, and leaves its row's height alone. */
  public void set(int row, int column, Entry entry) {
    boolean typed = entry.number() == null && entry.formula() == null;
    CellStyle style = styles.of(entry.look(), typed ? entry.text() : "");
    line(row)
        .cells
        .put(
            column, new Styled(typed ? entry.withText(wording.apply(entry.text())) : entry, style));
    if (column > lastFilledColumn) {
      lastFilledColumn = column;
      declareExtent();
    }
    if (entry.link() != null) {
      XSSFHyperlink link =
          sheet.getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
      link.setLocation(CellText.escape(entry.link()));
      link.setCellReference(new CellReference(row, column).formatAsString());
      sheet.addHyperlink(link);
    }
  }

  /** Empty if the cell has not been filled. */
  public String text(int row, int column) {
    Styled cell = line(row).cells.get(column);
    return cell == null ? "" : cell.entry().text();
  }

  /** Gives these rows the look's ink and fill for as long as a formula is true. */
  public void recolourIf(String condition, int firstRow, int lastRow, Look look) {
    recolourIf(condition, new CellRangeAddress(firstRow, lastRow, 0, columns() - 1), look);
  }

  public void recolourIf(String condition, CellRangeAddress cells, Look look) {
    CTCfRule rule = addRule(cells);
    rule.setType(STCfType.EXPRESSION);
    rule.setDxfId(styles.differential(look));
    rule.addFormula(condition);
  }

  /** Draws a data bar behind each number of these cells. This amount fills a cell. */
  public void addBars(CellRangeAddress cells, double full, Palette colour) {
    CTCfRule rule = addRule(cells);
    rule.setType(STCfType.DATA_BAR);
    CTDataBar bar = rule.addNewDataBar();
    bar.setMinLength(0);
    bar.setMaxLength(100);
    for (double end : List.of(0.0, full)) {
      CTCfvo value = bar.addNewCfvo();
      value.setType(STCfvoType.NUM);
      value.setVal(BigDecimal.valueOf(end).toPlainString());
    }
    bar.addNewColor().setRgb(colour.argb());
  }

  private CTCfRule addRule(CellRangeAddress cells) {
    CTConditionalFormatting format = sheet.getCTWorksheet().addNewConditionalFormatting();
    format.setSqref(List.of(cells.formatAsString()));
    CTCfRule rule = format.addNewCfRule();
    rule.setPriority(sheet.getCTWorksheet().sizeOfConditionalFormattingArray());
    return rule;
  }

  /** Gives the row's empty cells this look. */
  public void styleRow(int row, Look look) {
    line(row).style = styles.of(look);
  }

  /** Makes the row at least this high. */
  public void growRow(int row, double points) {
    line(row).height = Math.max(line(row).height, points);
  }

  /** Keeps everything down to this row in view, and repeats the row on each printed page. */
  public void freezeHeader(int row) {
    freezeHeader(row, 0);
  }

  /** Keeps so many columns in view as well. */
  public void freezeHeader(int row, int columns) {
    sheet.createFreezePane(columns, row + 1);
    sheet.setRepeatingRows(new CellRangeAddress(row, row, -1, -1));
  }

  /**
   * Shrinks the print to fit so many pages, where 0 is any number. No paper size is set, so the
   * reader's own A4 or Letter is used.
   */
  public void print(boolean landscape, int pagesWide, int pagesLong) {
    sheet.setFitToPage(true);
    XSSFPrintSetup setup = sheet.getPrintSetup();
    setup.setLandscape(landscape);
    setup.setFitWidth((short) pagesWide);
    setup.setFitHeight((short) pagesLong);
    sheet.setMargin(PageMargin.LEFT, SIDE_INCHES);
    sheet.setMargin(PageMargin.RIGHT, SIDE_INCHES);
    sheet.setMargin(PageMargin.TOP, END_INCHES);
    sheet.setMargin(PageMargin.BOTTOM, END_INCHES);
    sheet.getCTWorksheet().addNewHeaderFooter().setOddFooter(FOOTER);
  }

  /** Row by row, from left to right. */
  List<MarkedCell> markedCells() {
    List<MarkedCell> cells = new ArrayList<>();
    for (int row = 0; row < lines.size(); row++) {
      for (var cell : lines.get(row).cells.entrySet()) {
        MarkedCell.of(row, cell.getKey(), cell.getValue().entry()).ifPresent(cells::add);
      }
    }
    return cells;
  }

  void writeRows(Sheet stream) {
    for (int index = 0; index < lines.size(); index++) {
      Line line = lines.get(index);
      Row row = stream.createRow(index);
      if (line.height > 0) {
        row.setHeightInPoints((float) Math.ceil(line.height));
      }
      if (line.style != null) {
        row.setRowStyle(line.style);
      }
      line.cells.forEach((column, styled) -> write(row.createCell(column), styled));
    }
  }

  private static void write(Cell cell, Styled styled) {
    Entry entry = styled.entry();
    cell.setCellStyle(styled.style());
    if (entry.formula() != null) {
      cell.setCellFormula(entry.formula());
    }
    if (entry.number() != null) {
      cell.setCellValue(entry.number());
    } else if (!entry.text().isEmpty() || entry.formula() != null) {
      cell.setCellValue(CellText.stored(entry.text()));
    }
  }

  // POI's own setters sort and merge all the columns at every call.
  private CTCol declareColumns(int count, double width) {
    CTCol declared = sheet.getCTWorksheet().getColsArray(0).addNewCol();
    declared.setMin(columns() + hiddenColumns + 1L);
    declared.setMax(declared.getMin() + count - 1);
    declared.setWidth(Math.min(WIDEST_COLUMN, Math.ceil(width * WIDTH_STEPS) / WIDTH_STEPS));
    declared.setCustomWidth(true);
    return declared;
  }

  private Line line(int row) {
    while (lines.size() <= row) {
      lines.add(new Line());
      declareExtent();
    }
    return lines.get(row);
  }

  // The rows are streamed after the sheet's head is written, and some readers trust the head.
  private void declareExtent() {
    sheet.setDimensionOverride(new CellRangeAddress(0, lines.size() - 1, 0, lastFilledColumn));
  }
}
