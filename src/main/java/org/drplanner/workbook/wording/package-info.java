/**
 * A report in the planner's words, currency and names. The result sheets, the terminal and the
 * window all take their sentences from here, so that they never differ.
 */
@NullMarked
package org.drplanner.workbook.wording;

import org.jspecify.annotations.NullMarked;
