/**
 * The unit that words give a figure, in its own text, its number format or a header, and how to
 * turn that into the model's.
 */
@NullMarked
package org.drplanner.workbook.read.unit;

import org.jspecify.annotations.NullMarked;
