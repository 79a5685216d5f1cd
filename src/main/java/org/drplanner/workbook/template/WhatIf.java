package org.drplanner.workbook.template;

import org.drplanner.workbook.schema.InputSheet;

/**
 * One filled cell of the Scenarios sheet.
 *
 * @param value text, or a {@link TypedNumber}
 */
record WhatIf(String scenario, Input input, Object value) {

  /** The cell that it replaces. A setting has no column. */
  record Input(InputSheet sheet, String item, String column) {}
}
