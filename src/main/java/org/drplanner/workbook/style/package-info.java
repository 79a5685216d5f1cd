/**
 * The look and the pages that the template and the result sheets share, written through POI.
 * Nothing here loads a font, so sizes are estimated and never measured.
 */
@NullMarked
package org.drplanner.workbook.style;

import org.jspecify.annotations.NullMarked;
