package org.drplanner.workbook.template;

import java.util.List;
import java.util.Map;
import org.drplanner.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A problem, and what a planner would type around it.
 *
 * @param ownColumns further columns of the Subplans sheet
 * @param costCurves by subplan, for those whose row of matrix F is written as formulas
 */
record Contents(
    Problem problem,
    @Nullable Story story,
    List<OwnColumn> ownColumns,
    Map<String, CostCurve> costCurves) {

  Contents(Problem problem, @Nullable Story story) {
    this(problem, story, List.of(), Map.of());
  }

  /** Whether this is the template itself, with nothing filled in. */
  boolean blank() {
    return problem.subplans().isEmpty();
  }

  /** The template names no currency. The samples are in dollars, with cents if they have any. */
  String moneyFormat() {
    if (story == null) {
      return "#,##0.00";
    }
    boolean cents = problem.resources().stream().anyMatch(item -> item.unitCost().scale() > 0);
    return cents ? "\"$\"#,##0.00" : "\"$\"#,##0";
  }

  /** A column that the format does not define, with its text for each subplan by name. */
  record OwnColumn(String header, Map<String, String> texts) {}
}
