package org.drplanner.workbook.cells;

/** Why a cell may not hold what the planner sees in it. */
public enum Doubt {
  /** Some of its digits are raised, lowered or struck out, and run into the others. */
  JOINED_DIGITS,
  /** It is empty, but a check box that is not linked to it lies over it, and may be ticked. */
  ONLY_A_CHECK_BOX,
  /** It is filled, and a check box that is linked to no cell lies over it. */
  UNDER_A_CHECK_BOX,
  /** Its formula's saved value is used, though it may be out of date. */
  OUT_OF_DATE,
  /** All or some of it is struck out. */
  STRUCK_OUT
}
