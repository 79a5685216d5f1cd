package org.drplanner.app;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.analysis.Analyst;
import org.drplanner.analysis.BudgetCurve;
import org.drplanner.analysis.Change;
import org.drplanner.analysis.Method;
import org.drplanner.analysis.Options;
import org.drplanner.analysis.Report;
import org.drplanner.analysis.Status;
import org.drplanner.model.Assessment;
import org.drplanner.model.Numbers;
import org.drplanner.model.Problem;
import org.drplanner.model.Rule;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.read.text.Dimension;
import org.drplanner.workbook.read.text.FigureText;
import org.drplanner.workbook.schema.Format;
import org.drplanner.workbook.wording.ItemNames;
import org.drplanner.workbook.wording.Wording;
import org.jspecify.annotations.Nullable;

/** Sets the best plan for another budget beside the recommended one. It writes nothing. */
final class BudgetTrial {
  private final Run read;
  private final Reading reading;
  private final Control control;

  /** Takes a run that has read the workbook, and found no error. */
  BudgetTrial(Run read, Control control) {
    this.read = read;
    this.control = control;
    reading = requireNonNull(read.reading());
  }

  /** An amount as a planner would type it, such as 250,000 or £1.5M; empty if it is none. */
  static Optional<BigDecimal> amount(String typed) {
    return FigureText.parse(typed.strip(), Dimension.MONEY)
        .filter(figure -> figure.unit().isClear())
        .map(
            figure -> {
              BigDecimal point = figure.number().withPoint();
              BigDecimal comma = figure.number().withComma();
              // Nobody budgets to three decimals, unless in thousands or millions.
              BigDecimal number =
                  point == null || comma == null
                      ? Objects.requireNonNullElse(point, comma)
                      : figure.unit().multiplies() ? point : point.max(comma);
              return Numbers.of(figure.unit().convert(number.doubleValue()));
            })
        .filter(amount -> amount.signum() >= 0 && amount.doubleValue() <= Format.MAX_AMOUNT);
  }

  /** Takes the report on the workbook as it stands, if there is one. */
  Summary run(BigDecimal amount, @Nullable Report known) {
    Problem problem = read.request().overrides().applyTo(requireNonNull(reading.problem()));
    Rule budget = BudgetCurve.Axis.of(problem).rule();
    control.begin(Activity.SOLVING);
    Report recommended = known == null ? solve(problem) : known;
    Report tried = solve(budget.withLimit(problem, amount));

    Wording wording = new Wording(reading, tried);
    BigDecimal own = budget.limitIn(problem);
    List<String> notes = new ArrayList<>();
    notes.add(
        "Budget used: %s for the %s, where the workbook has %s."
            .formatted(
                wording.figures().exactMoney(amount),
                wording.rules().name(budget),
                own == null ? "none" : wording.figures().exactMoney(own)));
    notes.add(read.lastSaved() + " This trial did not change it.");
    notes.add(wording.proof());
    if (recommended.plan() != null && recommended.status() != Status.OPTIMAL) {
      notes.add("The recommended plan is not proven best.");
    }
    notes.addAll(wording.waysOut().values());
    String headline =
        "With %s: %s"
            .formatted(wording.rules().budget(budget), difference(recommended, tried, notes));
    return new RunSummary(read).trial(reading, tried, headline, notes);
  }

  private String difference(Report recommended, Report tried, List<String> notes) {
    Assessment from = recommended.plan();
    Assessment to = tried.plan();
    if (from == null || to == null) {
      return StringUtils.uncapitalize(new Wording(reading, tried).headline());
    } else if (from.plan().equals(to.plan())) {
      return "the plan stays as it is recommended.";
    }
    Change change = Change.between(from, to);
    notes.add(0, "What changes: " + new ItemNames(tried.problem()).changes(change));
    return "against the recommended plan, "
        + new Wording(reading, recommended).comparison().figures(change);
  }

  private Report solve(Problem problem) {
    return Analyst.analyse(
        problem,
        new Options(Method.EXACT, true, null, List.of()),
        control::stopped,
        progress -> control.begin(Activity.of(progress)));
  }
}
