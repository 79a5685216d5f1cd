/**
 * Reads a list or a matrix on any sheet: which lines are items, totals and notes, and what units
 * are stated round them. It knows nothing of our schema. Start at {@code SheetTable}.
 */
@NullMarked
package org.drplanner.workbook.read.table;

import org.jspecify.annotations.NullMarked;
