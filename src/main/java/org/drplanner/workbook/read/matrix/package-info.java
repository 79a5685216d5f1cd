/** Locates a matrix by the names on the lists, and reads its cells. */
@NullMarked
package org.drplanner.workbook.read.matrix;

import org.jspecify.annotations.NullMarked;
