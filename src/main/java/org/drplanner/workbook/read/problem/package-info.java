/** Puts the sheets together as a problem and its scenarios, and checks them against each other. */
@NullMarked
package org.drplanner.workbook.read.problem;

import org.jspecify.annotations.NullMarked;
