/**
 * From a problem to a {@link org.drplanner.analysis.Report}: the best plan and the reasons for it.
 * Each analysis is a few queries to the solver, and every plan passes the checker.
 */
@NullMarked
package org.drplanner.analysis;

import org.jspecify.annotations.NullMarked;
