/**
 * Turns a workbook, as people really keep one, into a problem, or into every error that it has.
 * Where a cell can mean two things, the reader asks and never guesses.
 */
@NullMarked
package org.drplanner.workbook.read;

import org.jspecify.annotations.NullMarked;
