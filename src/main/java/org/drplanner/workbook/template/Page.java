package org.drplanner.workbook.template;

import java.math.BigDecimal;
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
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCol;

/**
 * What every input sheet has: a title, its purpose, a row of help, and a table below them. Empty
 * cells take their look from their column or row, so the table is ready at any length.
 */
final class Page {
  static final int HELP_ROW = 2;
  static final int HEADER_ROW = 4;
  static final int FIRST_ROW = HEADER_ROW + 1;
  static final int LAST_ROW = HEADER_ROW + Format.MAX_ITEMS;

  static final double HEADER_HEIGHT = 22;

  private static final Look BANNER = Look.PLAIN.fill(Palette.WHITE);
  static final Look HINT = BANNER.size(10).ink(Palette.MUTED);
  static final Look ENTRY = Look.PLAIN.lines(Look.Lines.BOX);
  static final Look REQUIRED_HEADER = Look.HEADER.lines(Look.Lines.BOX);
  static final Look PALE_HEADER = REQUIRED_HEADER.ink(Palette.NAVY).fill(Palette.PALE_BLUE);

  private final XSSFSheet sheet;
  private final Styles styles;
  private final Checks checks;

  Page(XSSFWorkbook workbook, Styles styles, InputSheet input, List<InputSheet> sheets) {
    this.styles = styles;
    sheet = workbook.createSheet(input.title());
    checks = new Checks(sheet, sheets);
    SheetSetup.colourTab(sheet, SheetGroup.of(input).colour());
    SheetSetup.printOnePageWide(sheet, true);
    sheet.setRepeatingRows(new CellRangeAddress(HEADER_ROW, HEADER_ROW, -1, -1));
    for (int row = 0; row < HEADER_ROW; row++) {
      styleRow(row, BANNER);
    }
    write(0, 0, input.title(), Look.TITLE.size(16).fill(Palette.WHITE));
    write(1, 0, needOf(input) + " " + input.help(), BANNER);
    setHeight(0, 26);
    setHeight(1, 18);
    // An empty row keeps the help out of the table when Excel sorts or filters it.
    setHeight(HEADER_ROW - 1, 3);
  }

  /** How a cell of this type looks. */
  static Look entry(ValueType type, String moneyFormat) {
    return switch (type) {
      case MONEY -> ENTRY.format(moneyFormat);
      case FRACTION, RATE -> ENTRY.format("0.0#%");
      case YES_NO, MARK, DECISION -> ENTRY.centred();
      default -> ENTRY;
    };
  }

  Checks checks() {
    return checks;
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
  }

  void styleRow(int row, Look look) {
    row(row).setRowStyle(styles.of(look));
  }

  void setHeight(int row, double points) {
    row(row).setHeightInPoints((float) Math.ceil(points));
  }

  /** Keeps the headers and names in view, and puts the cursor where typing starts. */
  void freeze(int startColumn) {
    sheet.createFreezePane(1, FIRST_ROW);
    var selection =
        sheet.getCTWorksheet().getSheetViews().getSheetViewArray(0).getSelectionArray(0);
    String start = new CellAddress(FIRST_ROW, startColumn).formatAsString();
    selection.setActiveCell(start);
    selection.setSqref(List.of(start));
  }

  /** For a table too wide to shrink onto one page. */
  void printAcrossPages() {
    sheet.setFitToPage(false);
    sheet.setRepeatingColumns(new CellRangeAddress(-1, -1, 0, 0));
  }

  private XSSFRow row(int index) {
    XSSFRow row = sheet.getRow(index);
    return row == null ? sheet.createRow(index) : row;
  }

  private static String needOf(InputSheet input) {
    return switch (input.need()) {
      case ALWAYS -> "Required.";
      case UNLESS_VALUES_GIVEN -> "Required, unless every subplan has a Value.";
      case OPTIONAL -> "Optional.";
    };
  }
}
