/** Reads one cell as a number, a choice or a name, and collects what is wrong with it. */
@NullMarked
package org.drplanner.workbook.read.value;

import org.jspecify.annotations.NullMarked;
