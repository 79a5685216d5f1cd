/** Reads our own lists and matrices: their headers, their items and the value of each cell. */
@NullMarked
package org.drplanner.workbook.read.input;

import org.jspecify.annotations.NullMarked;
