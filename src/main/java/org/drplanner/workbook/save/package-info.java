/**
 * Grafts new sheets into the user's package and saves it without risk. The user's own parts are
 * copied as they are packed; only the few parts that list sheets and styles are edited.
 */
@NullMarked
package org.drplanner.workbook.save;

import org.jspecify.annotations.NullMarked;
