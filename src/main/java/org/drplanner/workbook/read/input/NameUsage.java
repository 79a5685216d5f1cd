package org.drplanner.workbook.read.input;

import org.drplanner.workbook.read.input.ListRows.Item;
import org.drplanner.workbook.read.table.Usage;

/** Tells a list what the rest of the workbook makes of its names. */
public interface NameUsage {
  /** It may take a look at a whole row or column of each matrix. */
  public Usage of(Item item);

  /** A quick test, which is false where no matrix can have formulas that sum up the others. */
  default boolean mayBeSummedByFormulas() {
    return false;
  }
}
