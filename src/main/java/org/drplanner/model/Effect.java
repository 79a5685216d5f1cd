package org.drplanner.model;

/**
 * A harm that disasters cause and subplans recover from.
 *
 * @param functions the paper's h_jk (matrix C)
 */
public record Effect(String name, boolean mustCover, SparseRow functions) {}
