/** Finds a list's header and items, and reads their values by column. */
@NullMarked
package org.drplanner.workbook.read.list;

import org.jspecify.annotations.NullMarked;
