/**
 * The user's file as it was when we opened it: what it is, its parts and sheets, and which sheets
 * are ours. Nothing here writes to it.
 */
@NullMarked
package org.drplanner.workbook.file;

import org.jspecify.annotations.NullMarked;
