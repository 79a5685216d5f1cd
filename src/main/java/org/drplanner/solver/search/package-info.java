/**
 * Minimises a {@link org.drplanner.solver.program.Selection}. {@link
 * org.drplanner.solver.search.Minimiser} has the outline; the branch and bound is a Choco search.
 */
@NullMarked
package org.drplanner.solver.search;

import org.jspecify.annotations.NullMarked;
