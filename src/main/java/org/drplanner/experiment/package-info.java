/** The experiment of the paper's section 4.4: its random problems, and its methods run on them. */
@NullMarked
package org.drplanner.experiment;

import org.jspecify.annotations.NullMarked;
