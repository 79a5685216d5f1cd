package org.drplanner.workbook.read;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of every filled cell of the input sheets, for someone who must check a plan against
 * its inputs.
 *
 * @param sheets those that were read, in the schema's order
 * @param passedOver what is filled in but has no part in the plan, the planner's own sheets last
 * @param settings every setting of the workbook's format, in the template's order
 * @param acceptances the Accept rows of Settings
 * @param fingerprint as in 3F9A-07C2-B1E4. It changes with any name or figure that is read, but not
 *     with looks, notes, results, or the program that saved the file
 */
public record InputAccount(
    List<SheetRead> sheets,
    List<PassedOver> passedOver,
    List<SettingInForce> settings,
    List<Acceptance> acceptances,
    String fingerprint) {
  /** For a workbook with errors. */
  public static final InputAccount NONE =
      new InputAccount(List.of(), List.of(), List.of(), List.of(), "");

  public InputAccount {
    sheets = List.copyOf(sheets);
    passedOver = List.copyOf(passedOver);
    settings = List.copyOf(settings);
    acceptances = List.copyOf(acceptances);
  }

  /** With a warning entered under each acceptance that has its code. */
  InputAccount accepting(String code, Diagnostic warning) {
    return new InputAccount(
        sheets,
        passedOver,
        settings,
        acceptances.stream().map(each -> each.with(code, warning)).toList(),
        fingerprint);
  }

  /**
   * One list or matrix.
   *
   * @param sheet the name on its tab
   * @param range from its header to its last item, as in A4:F22
   * @param rows how many items it has down the sheet
   * @param columns a list's columns but its names; for a matrix, one entry for all its cells
   */
  public record SheetRead(String sheet, String range, int rows, List<ColumnRead> columns) {
    public SheetRead {
      columns = List.copyOf(columns);
    }
  }

  /**
   * One column of a list, or all the cells of a matrix.
   *
   * @param unit as in "hours" or "money, converted from thousands"; empty for names and choices
   * @param filled how many cells are filled in; in a matrix, with anything but 0
   * @param total of its figures in that unit, where a mark counts as 1; null for names and choices
   */
  public record ColumnRead(String name, String unit, int filled, @Nullable BigDecimal total) {}

  /**
   * Cells that were not used.
   *
   * @param cells as in A1 or F4:F22; null for a whole sheet
   * @param text how the first of them starts, in the planner's own words; empty for a whole sheet
   * @param reason as in "A row of totals"
   */
  public record PassedOver(String sheet, @Nullable String cells, String text, String reason) {}

  /**
   * One setting.
   *
   * @param value as a planner would type it, or "none"
   * @param isDefault whether it has the value that a blank would give
   * @param cell null if it has no row
   */
  public record SettingInForce(
      String name, String value, boolean isDefault, @Nullable CellRef cell) {}
}
