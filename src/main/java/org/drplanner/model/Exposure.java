package org.drplanner.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of an effect's worth, with the layers that stand against it. A plan saves {@code loss}
 * times {@link Layer#saved} of it.
 *
 * @param disaster the preventable disaster that brings this part; null for all other causes
 * @param layers by falling saving; a subplan that both prevents and protects is there twice
 */
public record Exposure(
    int effect, @Nullable Integer disaster, BigDecimal loss, List<Layer> layers) {}
