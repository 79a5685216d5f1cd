/**
 * A small sparse dual simplex for {@code min c·x, A x ≤ b, l ≤ x ≤ u}, made to be solved again and
 * again as bounds and rows change. Its answers are hints: only {@link
 * org.drplanner.solver.lp.Certificate} says what is proven.
 */
@NullMarked
package org.drplanner.solver.lp;

import org.jspecify.annotations.NullMarked;
