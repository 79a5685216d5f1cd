/**
 * The distribution of a year's total loss, computed by Fourier transform and not by simulation.
 * Start at {@link org.drplanner.analysis.loss.LossDistribution}.
 */
@NullMarked
package org.drplanner.analysis.loss;

import org.jspecify.annotations.NullMarked;
