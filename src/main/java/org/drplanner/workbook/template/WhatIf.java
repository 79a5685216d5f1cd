package org.drplanner.workbook.template;

import org.drplanner.model.Numbers;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.schema.Setting;

/**
 * One filled cell of the Scenarios sheet.
 *
 * @param value text, or a {@link TypedNumber}
 */
record WhatIf(String scenario, Input input, Object value) {

  /** The cell that it replaces. A setting has no column. */
  record Input(InputSheet sheet, String item, String column) {}

  static WhatIf of(String scenario, Setting setting, double number) {
    return new WhatIf(
        scenario,
        new Input(InputSheet.SETTINGS, setting.title(), ""),
        new TypedNumber(Numbers.of(number), setting.type()));
  }

  static WhatIf of(String scenario, String item, Column column, double number) {
    return new WhatIf(
        scenario, inputAt(item, column), new TypedNumber(Numbers.of(number), column.type()));
  }

  static WhatIf of(String scenario, String item, Column column, String word) {
    return new WhatIf(scenario, inputAt(item, column), word);
  }

  private static Input inputAt(String item, Column column) {
    return new Input(column.sheet(), item, column.title());
  }
}
