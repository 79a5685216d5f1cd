package org.drplanner.workbook.read.table;

import org.drplanner.workbook.cells.Cell;

/** What the rest of the workbook makes of a name on a list, from the strongest use down. */
public enum Usage {
  /** It has figures of its own in a matrix, or another list refers to it. */
  AS_AN_ITEM,
  /** A matrix has formulas under it that sum up the others. */
  SUMMED_BY_FORMULAS,
  /** A matrix has figures under it that equal the sums of the others. */
  EQUAL_TO_SUMS,
  /** A matrix has the name, with nothing under it. */
  ONLY_NAMED,
  NOWHERE;

  /** Tells a table what the rest of the workbook makes of its names. */
  public interface Source {
    /** It may look at a whole line of each matrix. */
    Usage of(Cell label);

    /** A quick test, which is false where no other table can have formulas that sum up lines. */
    default boolean mayBeSummedByFormulas() {
      return false;
    }
  }

  public static Usage itemIf(boolean used) {
    return used ? AS_AN_ITEM : NOWHERE;
  }

  /** Whether a matrix holds the sums of the others under it. */
  public boolean isSum() {
    return this == SUMMED_BY_FORMULAS || this == EQUAL_TO_SUMS;
  }
}
