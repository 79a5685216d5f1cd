package org.drplanner.workbook.cells;

import java.util.regex.Pattern;
import org.drplanner.workbook.cells.Cell.Origin;
import org.jspecify.annotations.Nullable;

/**
 * A formula, as written for one cell. Other cells may share it, with its references shifted.
 *
 * @param array the cells that it fills, if it is an array formula
 */
record Formula(String text, int row, int column, @Nullable Area array, Origin origin) {
  private static final Pattern AGGREGATE =
      Pattern.compile(
          "(?:SUM|AVERAGE|COUNT|SUBTOTAL|AGGREGATE|NPV|MAX)(?:A|PRODUCT)?\\([^!]*[:\\[]"
              + "|COUNTIF\\([^!]*:",
          Pattern.CASE_INSENSITIVE);

  static Formula of(String text, int row, int column, @Nullable Area array) {
    boolean aggregate = text.indexOf('(') > 0 && AGGREGATE.matcher(text).find();
    return new Formula(text, row, column, array, aggregate ? Origin.AGGREGATE : Origin.FORMULA);
  }
}
