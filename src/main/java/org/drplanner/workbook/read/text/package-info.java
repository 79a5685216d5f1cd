/**
 * What typed text means: when two spellings are one name, a yes or a no, a number or a unit, and
 * which words are not understood.
 */
@NullMarked
package org.drplanner.workbook.read.text;

import org.jspecify.annotations.NullMarked;
