package org.drplanner.workbook.read.table;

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

  public static Usage itemIf(boolean used) {
    return used ? AS_AN_ITEM : NOWHERE;
  }
}
