package org.drplanner.solver.lp;

/** One row, {@code Σ weights·x ≤ limit}, best scaled so that its largest weight is near 1. */
@SuppressWarnings("ArrayRecordComponent")
public record Inequality(int[] columns, double[] weights, double limit) {}
