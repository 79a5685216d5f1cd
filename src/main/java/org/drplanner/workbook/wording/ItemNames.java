package org.drplanner.workbook.wording;

import java.util.List;
import org.drplanner.model.Problem;

/** The planner's names for the items that a report gives by index. */
public record ItemNames(Problem problem) {
  private static final int LIST_LENGTH = 300;

  public String subplan(int index) {
    return problem.subplans().get(index).name();
  }

  public String effect(int index) {
    return problem.effects().get(index).name();
  }

  public String resource(int index) {
    return problem.resources().get(index).name();
  }

  public String function(int index) {
    return problem.functions().get(index).name();
  }

  public String vendor(int index) {
    return problem.vendors().get(index).name();
  }

  public String exclusion(int index) {
    return problem.exclusions().get(index).name();
  }

  /** For a table's cell; a very long list ends with how many more there are. */
  public String subplans(List<Integer> indices) {
    return Phrases.list(indices, this::subplan, LIST_LENGTH);
  }

  /** A plan that is shown nowhere else gets all the room that a row has. */
  public String wholePlan(List<Integer> indices) {
    return indices.isEmpty() ? "No subplan" : Phrases.list(indices, this::subplan, 4 * LIST_LENGTH);
  }

  public String effects(List<Integer> indices) {
    return Phrases.list(indices, this::effect, LIST_LENGTH);
  }
}
