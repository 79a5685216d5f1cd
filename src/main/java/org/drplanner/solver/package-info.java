/** Answers a {@link org.drplanner.solver.Query} about a problem with a plan and a proof. */
@NullMarked
package org.drplanner.solver;

import org.jspecify.annotations.NullMarked;
