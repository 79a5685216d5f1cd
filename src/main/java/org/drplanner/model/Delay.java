package org.drplanner.model;

import java.util.List;

/**
 * A function that cannot wait for one subplan to recover from an effect.
 *
 * @param excusedBy the subplans with an X on the effect that are fast enough: one of them suffices
 */
public record Delay(int effect, int function, List<Integer> excusedBy) {}
