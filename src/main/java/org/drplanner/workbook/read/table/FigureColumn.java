package org.drplanner.workbook.read.table;

import org.drplanner.workbook.read.text.Dimension;
import org.drplanner.workbook.read.text.Quantity;

/**
 * A column of a table that holds figures of a quantity. One column may hold several, row by row.
 */
public record FigureColumn(int column, Quantity quantity) {
  Dimension dimension() {
    return quantity.dimension();
  }
}
