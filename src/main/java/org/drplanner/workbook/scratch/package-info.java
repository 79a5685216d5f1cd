/**
 * A small workbook in memory, whose sheets are grafted into the user's. It is written as markup:
 * loading POI's classes for this would take a third of a short run, its cell objects hold five
 * times the memory, and its streaming writer would leave a plain copy of encrypted results on disk.
 */
@NullMarked
package org.drplanner.workbook.scratch;

import org.jspecify.annotations.NullMarked;
