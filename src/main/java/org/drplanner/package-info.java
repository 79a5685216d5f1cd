/**
 * DRP Planner: the best disaster recovery plan for a workbook. It starts in {@link
 * org.drplanner.Main}.
 */
@NullMarked
package org.drplanner;

import org.jspecify.annotations.NullMarked;
