package org.drplanner.workbook.wording;

/** A question that a board will ask, and its answer in a sentence or two. */
public record Remark(String question, String answer) {
  /** As one line. */
  @Override
  public String toString() {
    return question + (question.endsWith("?") ? " " : ": ") + answer;
  }
}
