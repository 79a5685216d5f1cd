package org.drplanner.workbook.write;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFConditionalFormattingRule;
import org.apache.poi.xssf.usermodel.XSSFSheetConditionalFormatting;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Page;
import org.drplanner.workbook.style.Palette;

/**
 * Makes a finished page say by itself that the inputs have changed: its title turns into a red
 * warning, and the rest fades. The formulas that watch the inputs lie in hidden columns.
 */
final class StaleAlarm {
  private static final String START = "OUT OF DATE";
  private static final String WARNING = START + ": the inputs have changed. Save and solve again.";

  private StaleAlarm() {}

  /** Takes formulas that are 0 while the inputs are as they were read. */
  static void add(Page page, String title, List<String> checks) {
    if (checks.isEmpty()) {
      return;
    }
    // Rows below the page's own would be printed, so the checks take as many columns as they need.
    int rows = page.rows();
    List<Entry> entries = checks.stream().map(c -> Entry.of(0, Look.PLAIN).computedBy(c)).toList();
    List<String> columns = new ArrayList<>();
    for (int from = 0; from < entries.size(); from += rows - 2) {
      List<Entry> column = entries.subList(from, Math.min(entries.size(), from + rows - 2));
      columns.add(
          StringUtils.substringAfterLast(page.addHiddenColumn("Inputs changed", column), '!'));
    }
    String formula =
        "IF(IFERROR(SUM(%s),1)=0,\"%s\",\"%s\")"
            .formatted(String.join(",", columns), title, WARNING);
    page.set(0, 0, Entry.formula(formula, title, Look.TITLE));
    recolour(page, 0, 0, IndexedColors.WHITE, Palette.RED);
    recolour(page, 1, rows - 1, IndexedColors.GREY_50_PERCENT, Palette.WHITE);
  }

  private static void recolour(
      Page page, int firstRow, int lastRow, IndexedColors ink, Palette fill) {
    XSSFSheetConditionalFormatting formats = page.sheet().getSheetConditionalFormatting();
    XSSFConditionalFormattingRule rule =
        formats.createConditionalFormattingRule(
            "LEFT($A$1," + START.length() + ")=\"" + START + "\"");
    // POI writes any other kind of font colour here in a form that is not valid.
    rule.createFontFormatting().setFontColorIndex(ink.getIndex());
    rule.createPatternFormatting().setFillBackgroundColor(fill.color());
    CellRangeAddress[] cells = {new CellRangeAddress(firstRow, lastRow, 0, page.columns() - 1)};
    formats.addConditionalFormatting(cells, rule);
  }
}
