package org.drplanner.workbook.wording;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.drplanner.model.Rule;
import org.drplanner.model.Settings;
import org.drplanner.workbook.schema.Setting;
import org.drplanner.workbook.style.Figure;

/** Those of the three budgets that the planner has set. */
public record Budgets(Settings settings, Figures figures) {
  public List<Rule> stated() {
    return Stream.of(Rule.BUDGET, Rule.CAPITAL_BUDGET, Rule.YEARLY_BUDGET)
        .filter(rule -> settings.moneyLimit(rule) != null)
        .toList();
  }

  /** Its name on the Settings sheet. */
  public static String name(Rule budget) {
    Setting setting =
        budget.equals(Rule.BUDGET)
            ? Setting.BUDGET
            : budget.equals(Rule.CAPITAL_BUDGET) ? Setting.CAPITAL_BUDGET : Setting.YEARLY_BUDGET;
    return setting.title();
  }

  public Figure amount(Rule budget) {
    return figures.exactMoney(requireNonNull(settings.moneyLimit(budget)));
  }

  /** Such as "a capital budget of $250,000". */
  public String phrase(Rule budget) {
    return "a " + Phrases.lowerCase(name(budget)) + " of " + amount(budget);
  }

  public List<String> phrases() {
    return stated().stream().map(this::phrase).toList();
  }
}
