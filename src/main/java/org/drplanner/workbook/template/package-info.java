/** The workbooks that we hand out: the blank templates, and the samples written into them. */
@NullMarked
package org.drplanner.workbook.template;

import org.jspecify.annotations.NullMarked;
