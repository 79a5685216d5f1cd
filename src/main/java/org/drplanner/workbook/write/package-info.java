/**
 * Turns a report into sheets for people. {@link org.drplanner.workbook.write.ResultSheets} builds
 * them. Each sheet's class says what it holds; {@code TableSheet}, {@code Table} and {@code Chart}
 * lay it out.
 */
@NullMarked
package org.drplanner.workbook.write;

import org.jspecify.annotations.NullMarked;
