package org.drplanner.workbook.read.problem;

import java.util.HashMap;
import java.util.Map;
import org.drplanner.model.Problem;
import org.drplanner.model.Rule;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.Field;
import org.drplanner.workbook.schema.Setting;

/** Finds the cell that states each rule. */
final class RuleCells {
  private RuleCells() {}

  static Map<Rule, CellRef> of(Problem problem, Tables tables, SettingsReader settings) {
    Map<Rule, CellRef> cells = new HashMap<>();
    for (Rule rule : problem.statedRules()) {
      Field field = fieldOf(rule.kind());
      CellRef cell =
          field instanceof Column column
              ? tables.place(column, rule.item())
              : settings.place((Setting) field);
      if (cell != null) {
        cells.put(rule, cell);
      }
    }
    return cells;
  }

  private static Field fieldOf(Rule.Kind kind) {
    return switch (kind) {
      case DECISION -> Column.DECISION;
      case NEEDS -> Column.NEEDS;
      case MUST_COVER -> Column.MUST_COVER;
      case MINIMUM_PROTECTION -> Column.MINIMUM_PROTECTION;
      case LIMIT -> Column.LIMIT;
      case EXCLUSION -> Column.GROUP;
      case BUDGET -> Setting.BUDGET;
      case CAPITAL_BUDGET -> Setting.CAPITAL_BUDGET;
      case YEARLY_BUDGET -> Setting.YEARLY_BUDGET;
      case RELIABILITY_FLOOR -> Setting.RELIABILITY_FLOOR;
      case RECOVERY_TIMES -> Setting.ENFORCE_RECOVERY_TIMES;
      case ONE_SUBPLAN_PER_EFFECT -> Setting.ALLOW_OVERLAP;
    };
  }
}
