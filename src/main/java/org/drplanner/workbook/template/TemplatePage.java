package org.drplanner.workbook.template;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.workbook.schema.Format;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.schema.ValueType;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.style.SheetSetup;
import org.drplanner.workbook.style.Styles;
import org.drplanner.workbook.style.TextSize;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCol;

/**
 * What every input sheet has: a title, its purpose, a row of help, and a table below them. Empty
 * cells take their look from their column or row, so the table is ready at any length.
 */
final class TemplatePage {
  static final int HELP_ROW = 2;
  static final int HEADER_ROW = 4;
  static final int FIRST_ROW = HEADER_ROW + 1;
  static final int LAST_ROW = HEADER_ROW + Format.MAX_ITEMS;

  static final double HEADER_HEIGHT = 22;

  private static final short SMALL_PRINT_PERCENT = 55;
  private static final double SCREEN_WIDTH = 140;
  private static final double BANNER_WIDTH = 110;
  private static final Look BANNER = Look.PLAIN.fill(Palette.WHITE).left().indented(1);
  static final Look ENTRY = Look.PLAIN.lines(Look.Lines.BOX).left().indented(1);
  static final Look REQUIRED_HEADER = Look.HEADER.lines(Look.Lines.BOX).left().indented(1);
  static final Look PALE_HEADER = REQUIRED_HEADER.ink(Palette.NAVY).fill(Palette.PALE_BLUE);

  private final XSSFSheet sheet;
  private final Styles styles;
  private final InputSheet input;
  private final Validations validations;
  private final List<Double> widths = new ArrayList<>();

  TemplatePage(XSSFWorkbook workbook, Styles styles, InputSheet input, List<InputSheet> sheets) {
    this.styles = styles;
    this.input = input;
    sheet = workbook.createSheet(input.title());
    validations = new Validations(sheet, sheets);
    SheetSetup.colourTab(sheet, SheetGroup.of(input).colour());
    SheetSetup.printOnePageWide(sheet, true);
    sheet.setRepeatingRows(new CellRangeAddress(HEADER_ROW, HEADER_ROW, -1, -1));
    for (int row = 0; row < HEADER_ROW; row++) {
      styleRow(row, BANNER);
    }
    // An empty row keeps the help out of the table when Excel sorts or filters it.
    setHeight(HEADER_ROW - 1, 3);
  }

  /** How a cell of this type looks. */
  static Look entry(ValueType type, String moneyFormat) {
    return switch (type) {
      case MONEY -> ENTRY.right().format(moneyFormat);
      case FRACTION, RATE -> ENTRY.right().format("0.0#%");
      case YES_NO, MARK, DECISION -> centred(ENTRY);
      default -> type.isNumber() ? ENTRY.right() : ENTRY;
    };
  }

  static Look centred(Look look) {
    return look.centred().indented(0);
  }

  Validations validations() {
    return validations;
  }

  /** Writes a number or text. For null it only paints the cell. */
  XSSFCell write(int row, int column, @Nullable Object value, Look look) {
    XSSFCell cell = row(row).createCell(column);
    if (value instanceof BigDecimal number) {
      styles.write(cell, number.doubleValue(), look);
    } else if (value != null) {
      styles.write(cell, value.toString(), look);
    } else {
      styles.paint(cell, look);
    }
    return cell;
  }

  /** Columns are styled from left to right, each once. */
  void styleColumns(int first, int last, double width, Look look) {
    CTCol columns = sheet.getCTWorksheet().getColsArray(0).addNewCol();
    columns.setMin(first + 1L);
    columns.setMax(last + 1L);
    columns.setWidth(Math.ceil(width));
    columns.setCustomWidth(true);
    columns.setStyle(styles.of(look).getIndex());
    widths.addAll(Collections.nCopies(last - first + 1, width));
  }

  /** Writes the sheet's name and purpose, once its columns have their widths. */
  void writeTitle() {
    writeAcross(0, input.title(), BANNER.size(16).bold().ink(Palette.NAVY));
    writeAcross(1, input.help() + " " + needOf(input), BANNER.wrapped());
  }

  /** Help for the whole table, in place of help above each column. */
  void writeHint(String hint) {
    writeAcross(HELP_ROW, hint, BANNER.size(10).ink(Palette.MUTED).wrapped());
  }

  void styleRow(int row, Look look) {
    row(row).setRowStyle(styles.of(look));
  }

  void setHeight(int row, double points) {
    row(row).setHeightInPoints((float) Math.ceil(points));
  }

  /** Keeps the headers and names in view, and puts the cursor where typing starts. */
  void freeze(int startColumn) {
    boolean wide = widths.stream().mapToDouble(Double::doubleValue).sum() > SCREEN_WIDTH;
    sheet.createFreezePane(wide ? 1 : 0, FIRST_ROW);
    var selection =
        sheet.getCTWorksheet().getSheetViews().getSheetViewArray(0).getSelectionArray(0);
    String start = new CellAddress(FIRST_ROW, startColumn).formatAsString();
    selection.setActiveCell(start);
    selection.setSqref(List.of(start));
  }

  /** For a table too wide to shrink onto one page. */
  void printAcrossPages() {
    sheet.setFitToPage(false);
    sheet.getPrintSetup().setScale(SMALL_PRINT_PERCENT);
    sheet.setRepeatingColumns(new CellRangeAddress(-1, -1, 0, 0));
  }

  // Merged over no more columns than it needs, so that it shows whole on screen and on paper.
  private void writeAcross(int row, String text, Look look) {
    double wanted = Math.min(BANNER_WIDTH, TextSize.width(text, look));
    double width = 0;
    int columns = 0;
    while (width < wanted && columns < widths.size()) {
      width += widths.get(columns++);
    }
    write(row, 0, text, look);
    if (columns > 1) {
      sheet.addMergedRegion(new CellRangeAddress(row, row, 0, columns - 1));
    }
    setHeight(row, TextSize.height(text, look, width));
  }

  private XSSFRow row(int index) {
    XSSFRow row = sheet.getRow(index);
    return row == null ? sheet.createRow(index) : row;
  }

  private static String needOf(InputSheet input) {
    return switch (input.need(Format.PAPER)) {
      case ALWAYS -> "Required.";
      case UNLESS_VALUES_GIVEN -> "Required, unless every subplan has a Value.";
      case OPTIONAL -> "Optional.";
    };
  }
}
