package org.drplanner.workbook.wording;

/** A question that a board will ask, and its answer in a sentence or two. */
public record Remark(Topic topic, String question, String answer) {
  /** The parts of the board's paper, in order. */
  public enum Topic {
    LOSSES("Today against the plan"),
    TOLERANCES("Our tolerances"),
    MONEY("Less money, and more"),
    DOUBTS("What could go worse"),
    ASSUMPTIONS("Main assumptions");

    private final String title;

    Topic(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  /** As one line. */
  @Override
  public String toString() {
    return question + " " + answer;
  }
}
