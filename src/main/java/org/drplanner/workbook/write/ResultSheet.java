package org.drplanner.workbook.write;

import org.drplanner.workbook.style.Palette;

/**
 * The result sheets, in the order of their tabs. Tabs of one colour answer one kind of question.
 */
enum ResultSheet {
  SUMMARY("Summary", Palette.NAVY),
  PROBLEMS("Problems", Palette.RED),
  PLAN("Plan", Palette.GREEN),
  RESOURCES("Resources", Palette.GREEN),
  DISASTERS("Disasters", Palette.GREEN),
  COVERAGE("Coverage", Palette.GREEN),
  FUNCTIONS("Functions", Palette.GREEN),
  BUDGET("Budget", Palette.ORANGE),
  ALTERNATIVES("Alternatives", Palette.ORANGE),
  GAPS("Gaps", Palette.ORANGE),
  SENSITIVITY("Sensitivity", Palette.BLUE),
  RISK("Risk", Palette.BLUE),
  SCENARIOS("Scenarios", Palette.BLUE),
  METHODS("Methods", Palette.TEAL),
  TRADE_OFFS("Trade-offs", Palette.TEAL),
  VENDORS("Vendors", Palette.TEAL),
  YEARS("Years", Palette.TEAL),
  INPUTS("Inputs", Palette.GREY),
  /** Hidden. */
  CHECKS("Checks", Palette.GREY);

  private final String subject;
  private final Palette tab;

  ResultSheet(String subject, Palette tab) {
    this.subject = subject;
    this.tab = tab;
  }

  /** The name that it has unless a sheet of the planner's has taken it. */
  String usualName() {
    return "Result " + subject;
  }

  String subject() {
    return subject;
  }

  Palette tab() {
    return tab;
  }
}
