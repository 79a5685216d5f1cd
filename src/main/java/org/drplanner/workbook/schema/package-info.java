/**
 * The workbook formats: each input sheet, column and setting, declared once with its type, its help
 * text and the version that brought it. The reader, the template and the matrix sync all work from
 * it.
 */
@NullMarked
package org.drplanner.workbook.schema;

import org.jspecify.annotations.NullMarked;
