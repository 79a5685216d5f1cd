/**
 * What reading a workbook gives: a problem with the account of its inputs, or every error that it
 * has. Where a cell can mean two things, the reader asks and never guesses.
 *
 * <p>The work is done below, where each package uses only those before it: {@code text}, {@code
 * table}, {@code input}, and last {@code problem}, whose {@code WorkbookReader} is the way in.
 */
@NullMarked
package org.drplanner.workbook.read;

import org.jspecify.annotations.NullMarked;
