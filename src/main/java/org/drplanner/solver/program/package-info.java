/**
 * The problem in whole numbers, and the integer program that is left once some subplans are fixed.
 * Scaling keeps every sum within {@link org.drplanner.solver.program.Row#LARGEST_SUM}, so sums are
 * exact. Only what layers save is in floating point, and is rounded in the plan's favour.
 */
@NullMarked
package org.drplanner.solver.program;

import org.jspecify.annotations.NullMarked;
