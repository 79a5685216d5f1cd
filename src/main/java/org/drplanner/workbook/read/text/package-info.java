/** What typed text means: when two spellings are one name, a yes or a no, or a number. */
@NullMarked
package org.drplanner.workbook.read.text;

import org.jspecify.annotations.NullMarked;
