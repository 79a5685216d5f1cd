package org.drplanner.workbook.read.input;

import org.drplanner.workbook.schema.InputSheet;

/**
 * One input, by its names as the lists and the schema spell them.
 *
 * @param item a name on a list, a matrix's row, or a setting
 * @param column empty for a setting
 */
public record InputCell(InputSheet sheet, String item, String column) {}
