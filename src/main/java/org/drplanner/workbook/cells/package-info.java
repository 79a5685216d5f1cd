/**
 * The values on a workbook's sheets, streamed into compact storage. It knows the .xlsx format, and
 * nothing of what the sheets mean.
 */
@NullMarked
package org.drplanner.workbook.cells;

import org.jspecify.annotations.NullMarked;
