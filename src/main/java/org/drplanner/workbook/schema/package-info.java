/**
 * Workbook format 1: each input sheet, column and setting, declared once with its type and its help
 * text. The reader, the template and the matrix sync all work from it.
 */
@NullMarked
package org.drplanner.workbook.schema;

import org.jspecify.annotations.NullMarked;
