package org.drplanner.workbook.style;

import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.xssf.usermodel.XSSFPrintSetup;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** A sheet's tab, column widths and printed page. */
public final class SheetSetup {
  private static final int WIDEST_COLUMN = 255;
  private static final int WIDTH_UNITS = 256;

  public static final double SIDE_INCHES = 0.5;
  public static final double END_INCHES = 0.7;
  public static final String FOOTER = "&L&9&F: &A&R&9Page &P of &N";

  private SheetSetup() {}

  public static void colourTab(XSSFSheet sheet, Palette colour) {
    sheet.setTabColor(colour.color());
  }

  /** Sets a width in the unit of {@link TextSize}. */
  public static void setWidth(XSSFSheet sheet, int column, double width) {
    sheet.setColumnWidth(column, (int) (storedWidth(width) * WIDTH_UNITS));
  }

  /** The nearest width that a file can hold and that is no narrower. */
  public static double storedWidth(double width) {
    return Math.ceil(Math.min(WIDEST_COLUMN, width) * WIDTH_UNITS) / WIDTH_UNITS;
  }

  /** Prints one page wide, and as many pages long as it takes. */
  public static void printOnePageWide(XSSFSheet sheet, boolean landscape) {
    print(sheet, landscape, 1, 0);
  }

  public static void printOnOnePage(XSSFSheet sheet, boolean landscape) {
    print(sheet, landscape, 1, 1);
  }

  /**
   * Shrinks the print to fit so many pages, where 0 is any number. No paper size is set, so the
   * reader's own A4 or Letter is used.
   */
  public static void print(XSSFSheet sheet, boolean landscape, int pagesWide, int pagesLong) {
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
}
