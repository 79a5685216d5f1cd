/** Formulas that let the spreadsheet itself notice a change of the inputs. */
@NullMarked
package org.drplanner.workbook.read.change;

import org.jspecify.annotations.NullMarked;
