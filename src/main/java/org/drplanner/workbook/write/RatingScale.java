package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.NavigableMap;
import java.util.function.Function;
import org.drplanner.model.Numbers;
import org.drplanner.workbook.style.Figure;

/**
 * Turns a figure back into the planner's rating.
 *
 * @param steps the ratings by their figures; none where the planner types the figures themselves
 */
record RatingScale(NavigableMap<BigDecimal, String> steps) {
  private static final int MOST_MAPPED = 10;

  boolean isMappable() {
    return steps.size() > 1 && steps.size() <= MOST_MAPPED;
  }

  /** The figure of the nearest rating. Scales rise by factors, so nearness is by ratio. */
  BigDecimal nearest(BigDecimal figure) {
    BigDecimal below = steps.floorKey(figure);
    BigDecimal above = steps.ceilingKey(figure);
    if (below == null || above == null) {
      return below != null ? below : above != null ? above : figure;
    }
    return figure.pow(2).compareTo(below.multiply(above)) < 0 ? below : above;
  }

  /** Without a scale, the figure itself. */
  String word(BigDecimal figure, Function<BigDecimal, Figure> plain) {
    String word = steps.get(nearest(figure));
    return word == null ? plain.apply(figure).toString() : qualifier(figure) + word;
  }

  private String qualifier(BigDecimal figure) {
    if (Numbers.sameValue(figure, nearest(figure))) {
      return "";
    }
    return steps.floorKey(figure) == null
        ? "under "
        : steps.ceilingKey(figure) == null ? "over " : "about ";
  }
}
