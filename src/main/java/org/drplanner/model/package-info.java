/**
 * The planning problem in the planner's words, and the exact judge of a plan. Items refer to each
 * other by their index in the problem's lists.
 */
@NullMarked
package org.drplanner.model;

import org.jspecify.annotations.NullMarked;
