/** The workbooks that we hand out: the blank template, and the samples written into it. */
@NullMarked
package org.drplanner.workbook.template;

import org.jspecify.annotations.NullMarked;
