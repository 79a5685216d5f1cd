/** What lists and matrices have in common: headers, merges, totals and the remarks round them. */
@NullMarked
package org.drplanner.workbook.read.table;

import org.jspecify.annotations.NullMarked;
