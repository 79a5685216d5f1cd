/** The command line: a thin front on {@code app}. */
@NullMarked
package org.drplanner.cli;

import org.jspecify.annotations.NullMarked;
