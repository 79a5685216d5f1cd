package org.drplanner.workbook.read.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.drplanner.model.Disaster;
import org.drplanner.model.Effect;
import org.drplanner.model.Goal;
import org.drplanner.model.Impact;
import org.drplanner.model.Problem;
import org.drplanner.model.Settings;
import org.drplanner.model.Subplan;
import org.drplanner.workbook.read.table.Diagnostics;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.schema.Setting;

/** The figures of format 2 that cannot go together, or that may not say what the planner means. */
record LayerChecks(
    Problem problem, Tables tables, SettingsReader settings, Diagnostics diagnostics) {
  void run() {
    ownValuesStandAlone();
    disastersHaveLikelihoods();
    returnCoversEveryCost();
    ownFiguresReplaceNoMatrix();
    recoveriesSaveSomething();
    reliabilitiesCount();
    meansAreWithinRanges();
  }

  /** A very wide range puts most of the average loss into the 1 time in 20 above Impact high. */
  private void meansAreWithinRanges() {
    for (int j = 0; j < problem.effects().size(); j++) {
      Impact impact = problem.effects().get(j).impact();
      if (impact != null && impact.varies() && impact.mean().compareTo(impact.high()) > 0) {
        diagnostics.warn(
            tables.place(Column.IMPACT_HIGH, j),
            "Impact low and Impact high of %s are so far apart that its average loss, %,.0f, lies above Impact high. Raise Impact low, or give one figure under Impact.",
            Names.quoted(problem.effects().get(j).name()),
            impact.mean());
      }
    }
  }

  private void ownValuesStandAlone() {
    boolean prevention =
        problem.subplans().stream().anyMatch(subplan -> subplan.prevents().size() > 0);
    if (problem.settings().allowOverlap() || prevention) {
      where(problem.subplans(), subplan -> subplan.value() != null)
          .forEach(
              s ->
                  diagnostics.error(
                      tables.place(Column.VALUE, s),
                      "A subplan cannot have a Value of its own where %s, as what it adds then depends on the"
                          + " others. Clear the Value, or write %s after the column's header.",
                      prevention ? "matrix G has a figure" : "overlap is allowed",
                      Heading.UNUSED_MARK));
    }
  }

  private void disastersHaveLikelihoods() {
    if (problem.settings().lossesAreMoney()) {
      IntStream.range(0, problem.disasters().size())
          .filter(
              i ->
                  !tables.isGiven(Column.LIKELIHOOD, i)
                      && !tables.isLoneName(InputSheet.DISASTERS, i))
          .forEach(
              i ->
                  diagnostics.error(
                      tables.place(Column.LIKELIHOOD, i),
                      "%s has no Likelihood, which Losses are money needs. Write the times a year, such as 0.1 or 1 in 10.",
                      Names.quoted(problem.disasters().get(i).name())));
    }
  }

  private void returnCoversEveryCost() {
    int years = problem.settings().years();
    if (problem.settings().goal() == Goal.BEST_RETURN && years < problem.years()) {
      settings.error(
          settings.place(Setting.YEARS) == null ? Setting.GOAL : Setting.YEARS,
          "Best return would set "
              + problem.years()
              + " years of costs in matrix F against "
              + years
              + " of savings. Set Years to "
              + problem.years()
              + " or more, or clear the later costs.");
    }
  }

  private void ownFiguresReplaceNoMatrix() {
    BitSet caused = new BitSet();
    problem.disasters().stream()
        .map(Disaster::effects)
        .forEach(row -> IntStream.range(0, row.size()).map(row::index).forEach(caused::set));
    List<Effect> effects = problem.effects();
    where(effects, effect -> effect.likelihood() != null)
        .filter(caused::get)
        .forEach(
            j ->
                diagnostics.warn(
                    tables.place(Column.EFFECT_LIKELIHOOD, j),
                    "%s has its own Likelihood, so its figures in matrix B are not used. Clear one or the other.",
                    Names.quoted(effects.get(j).name())));
    where(effects, effect -> effect.impact() != null && effect.functions().size() > 0)
        .forEach(
            j ->
                diagnostics.warn(
                    tables.place(
                        tables.isGiven(Column.IMPACT, j) ? Column.IMPACT : Column.IMPACT_LOW, j),
                    "%s has its own Impact, so its figures in matrix C do not count towards the loss. They only"
                        + " decide what is too slow.",
                    Names.quoted(effects.get(j).name())));
  }

  private void recoveriesSaveSomething() {
    warnOfRecoveries(
        (subplan, outage) -> subplan.rtoHours() == null,
        "An X with no RTO hours saves the whole loss, whatever the Outage hours: %s. Fill in RTO hours, or put a share in place of the X.");
    warnOfRecoveries(
        (subplan, outage) ->
            subplan.rtoHours() != null && subplan.rtoHours().compareTo(outage) >= 0,
        "An X saves nothing where the RTO hours are as long as the Outage hours: %s. Check both figures, or clear the X.");
  }

  private void warnOfRecoveries(BiPredicate<Subplan, BigDecimal> isDoubtful, String format) {
    List<String> pairs = new ArrayList<>();
    int first = -1;
    for (int s = 0; s < problem.subplans().size(); s++) {
      Subplan subplan = problem.subplans().get(s);
      for (int j : subplan.effects()) {
        Effect effect = problem.effects().get(j);
        if (effect.outageHours() != null
            && !subplan.shares().has(j)
            && isDoubtful.test(subplan, effect.outageHours())) {
          first = first < 0 ? s : first;
          pairs.add(Names.quoted(subplan.name()) + " on " + Names.quoted(effect.name()));
        }
      }
    }
    if (first >= 0) {
      diagnostics.warn(tables.place(Column.RTO_HOURS, first), format, Names.some(pairs));
    }
  }

  private void reliabilitiesCount() {
    Settings chosen = problem.settings();
    boolean matters =
        chosen.allowOverlap()
            || chosen.lossesAreMoney()
            || problem.effects().stream().anyMatch(effect -> effect.minimumProtection() != null);
    if (matters
        && !chosen.weightValueByReliability()
        && problem.subplans().stream()
            .anyMatch(subplan -> subplan.reliability().compareTo(BigDecimal.ONE) < 0)) {
      settings.warn(
          Setting.WEIGHT_VALUE_BY_RELIABILITY,
          "Some reliabilities are under 100%, but every subplan is taken to work every time, which"
              + " overstates what the plan saves. Set Weight value by reliability to Yes.");
    }
  }

  private static <T> IntStream where(List<T> items, Predicate<T> test) {
    return IntStream.range(0, items.size()).filter(i -> test.test(items.get(i)));
  }
}
