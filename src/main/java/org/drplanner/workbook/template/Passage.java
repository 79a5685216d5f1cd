package org.drplanner.workbook.template;

/** A heading on the Start sheet, and the text under it. */
record Passage(String heading, String text) {
  static final Passage SYNC =
      new Passage(
          "Save, close and Sync",
          "In DRP Planner, choose this workbook and press Sync. It copies your names into each"
              + " matrix. Sync again whenever you add to a list.");
  static final Passage SOLVE =
      new Passage(
          "Save, close and Solve",
          "Press Solve. New Result sheets give the plan and its reasons, or link to each cell that"
              + " needs mending. Change anything, and solve again.");
  static final Passage TERMINAL =
      new Passage(
          "From a terminal",
          "java -jar drp-planner.jar --sync my-plan.xlsx\n"
              + "java -jar drp-planner.jar my-plan.xlsx");

  Passage asStep(int number) {
    return new Passage(number + ". " + heading, text);
  }
}
