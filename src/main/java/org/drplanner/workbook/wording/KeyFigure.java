package org.drplanner.workbook.wording;

import org.drplanner.workbook.style.Figure;
import org.jspecify.annotations.Nullable;

/**
 * One of the few figures that stand for a plan.
 *
 * @param figure null where the plan has none, as an empty plan has no average
 * @param context a few words to read it against
 */
public record KeyFigure(String name, @Nullable Figure figure, String context) {
  public String amount() {
    return figure == null ? "None" : figure.toString();
  }
}
