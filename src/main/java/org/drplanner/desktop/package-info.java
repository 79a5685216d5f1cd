/** The window: a thin front on {@code app}. */
@NullMarked
package org.drplanner.desktop;

import org.jspecify.annotations.NullMarked;
