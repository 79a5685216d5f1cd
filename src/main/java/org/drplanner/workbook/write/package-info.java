/**
 * Turns a report into sheets for people. {@link org.drplanner.workbook.write.ResultSheets} builds
 * them, and {@link org.drplanner.workbook.write.Wording} has the sentences that other fronts share.
 * Each sheet's class says what it holds; {@code Table}, {@code Chart} and {@code Page} lay it out.
 */
@NullMarked
package org.drplanner.workbook.write;

import org.jspecify.annotations.NullMarked;
