/**
 * The look that the template and the result sheets share, and the safe ways to put it into a
 * workbook. Nothing here loads a desktop class, so sizes are estimated and never measured.
 */
@NullMarked
package org.drplanner.workbook.style;

import org.jspecify.annotations.NullMarked;
