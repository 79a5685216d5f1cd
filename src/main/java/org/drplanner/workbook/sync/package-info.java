/** Adds to each matrix the names that are on the lists but not yet in it. */
@NullMarked
package org.drplanner.workbook.sync;

import org.jspecify.annotations.NullMarked;
