package org.drplanner.workbook.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.drplanner.analysis.Coverage;
import org.drplanner.analysis.Outlay;
import org.drplanner.analysis.Report;
import org.drplanner.analysis.Status;
import org.drplanner.model.Assessment;
import org.drplanner.model.Numbers;
import org.drplanner.model.Rule;
import org.drplanner.model.Settings;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Notation;

/** The headline of a plan and its key figures: what it saves, what it costs and what it returns. */
final class PlanWording {
  private static final BigDecimal MONTHS_A_YEAR = BigDecimal.valueOf(12);
  private static final int MOST_MONTHS = 24;

  private final Report report;
  private final Assessment plan;
  private final Coverage coverage;
  private final Figures figures;
  private final Settings settings;
  private final RuleWording rules;
  private final GoalWording goal;
  private final Outlay outlay;
  private final boolean paper;
  private final boolean phased;

  PlanWording(Report report, Assessment plan, Coverage coverage, Figures figures) {
    this.report = report;
    this.plan = plan;
    this.coverage = coverage;
    this.figures = figures;
    settings = report.problem().settings();
    rules = new RuleWording(report.valuation(), figures);
    goal = GoalWording.of(report.valuation(), figures);
    outlay = Outlay.of(report.valuation(), plan);
    paper = report.valuation().isPapersModel();
    phased = report.problem().hasRoadmap();
  }

  String headline() {
    int size = added();
    if (size == 0) {
      return report.status() == Status.OPTIMAL || report.answer().valueProven()
          ? goal.nothing()
          : name() + " chooses no " + noun() + ", and spends nothing.";
    }
    String subplans = Phrases.count(size, noun());
    BigDecimal share = coverage.share();
    if (settings.lossesAreMoney() && share != null) {
      String costs = size == 1 ? "It costs" : "Its " + subplans + " cost";
      return "%s %s. %s %s. %s".formatted(name(), saving(share), costs, outlay(), payoff());
    }
    return "%s uses %s%s.".formatted(name(), subplans, gainAndPrice());
  }

  String decision() {
    if (added() == 0) {
      return "No spending is asked for. " + headline();
    }
    String ask = "Decision asked for: approve " + Phrases.count(added(), noun());
    BigDecimal share = coverage.share();
    return settings.lossesAreMoney() && share != null
        ? "%s, for %s. The plan %s. %s".formatted(ask, outlay(), saving(share), payoff())
        : ask + gainAndPrice() + ".";
  }

  private String gainAndPrice() {
    BigDecimal share = coverage.share();
    String gain =
        share == null
            ? ""
            : " to %s %s of the value at stake"
                .formatted(paper ? "cover" : "protect", Figure.percent(share));
    return gain
        + ", for "
        + (settings.budget() == null ? outlay() : cost() + " of " + rules.budget(Rule.BUDGET));
  }

  List<KeyFigure> keyFigures() {
    return settings.lossesAreMoney() ? inMoney() : asScores();
  }

  private List<KeyFigure> inMoney() {
    Terms terms = Terms.of(report.valuation());
    BigDecimal share = coverage.share();
    String saved =
        share == null ? "" : Figure.percent(share) + " is " + Phrases.lowerCase(terms.saved());
    BigDecimal net = report.valuation().netBenefit(plan);
    BigDecimal payback = outlay.paybackYears();
    String paidBack =
        payback == null || payback.signum() == 0 || net.signum() < 0
            ? ""
            : ", paid back in " + time(payback);
    return List.of(
        new KeyFigure(terms.before(), before(), "in an average year"),
        new KeyFigure(terms.after(), after(), saved),
        new KeyFigure(
            phased ? "Capital" : "Cost now",
            capital(),
            runs() ? (phased ? "and " : "then ") + running() : "no running costs"),
        new KeyFigure("Net benefit", figures.value(net), "over " + years() + paidBack));
  }

  private List<KeyFigure> asScores() {
    BigDecimal share = coverage.share();
    List<KeyFigure> all = new ArrayList<>();
    all.add(
        new KeyFigure(
            Terms.of(report.valuation()).value(),
            figures.value(plan.value()),
            share == null
                ? "nothing is at stake"
                : "%s%s of %s at stake"
                    .formatted(
                        phased ? "on average; in the end " : "",
                        Figure.percent(share),
                        figures.value(coverage.atStake()))));
    String limit = runs() || phased ? outlay() : "all paid at the start";
    if (settings.budget() != null || (settings.capitalBudget() != null && !runs() && !phased)) {
      limit = "of " + rules.budgets().get(0);
    }
    all.add(new KeyFigure("Cost", cost(), limit));
    all.add(reliabilityOrSize());
    all.add(
        new KeyFigure(
            "Effects covered",
            Figure.count(plan.coveredEffects().size()),
            "of "
                + Phrases.count(report.problem().effects().size(), "effect")
                + (paper ? "" : ", in part or whole")));
    return all;
  }

  // Where no reliabilities are given, an average of 100% would be a boast.
  private KeyFigure reliabilityOrSize() {
    if (!Wording.hasReliabilities(report.valuation())) {
      return new KeyFigure(
          "Subplans chosen",
          Figure.count(added()),
          "of " + Figure.count(report.problem().added(report.problem().everything()).size()));
    }
    BigDecimal average = plan.averageReliability();
    BigDecimal floor = settings.reliabilityFloor();
    return new KeyFigure(
        "Average reliability",
        average == null ? null : Figure.percentBeside(average, floor),
        floor.signum() == 0 ? "no minimum is set" : "the minimum is " + Figure.exactPercent(floor));
  }

  private String name() {
    return switch (report.method()) {
      case THREE_PHASE -> "The three-phase heuristic's plan";
      case BFT -> "The BFT heuristic's plan";
      case EXACT, COMPARE ->
          report.status() != Status.OPTIMAL ? "The best plan found so far" : goal.plan();
    };
  }

  private String saving(BigDecimal share) {
    String sentence =
        paper
            ? "covers %s of an expected yearly loss of %s, and leaves %s"
            : "cuts the expected yearly loss by %s, from %s"
                + (settings.testsTolerances() ? " today" : "")
                + " to %s";
    return sentence.formatted(Figure.percent(share), before(), after()) + whenFinished();
  }

  private String payoff() {
    BigDecimal net = report.valuation().netBenefit(plan);
    String saved = "the loss " + Phrases.lowerCase(Terms.of(report.valuation()).saved());
    if (net.signum() < 0) {
      return "Over %s that is %s more than %s."
          .formatted(years(), figures.value(net.negate()), saved);
    }
    if (plan.cost().signum() == 0) {
      return "Over %s %s is worth %s.".formatted(years(), saved, figures.value(net));
    }
    BigDecimal times = net.divide(plan.cost(), MathContext.DECIMAL64).add(BigDecimal.ONE);
    Figure ratio = Figure.trimmed(times, Notation.PLAIN, times.intValue() < 2 ? 2 : 1);
    return "Over %s %s is %s times the cost.".formatted(years(), saved, ratio);
  }

  private Figure before() {
    return figures.valueBeside(coverage.atStake(), remaining());
  }

  private Figure after() {
    return figures.valueBeside(remaining(), coverage.atStake());
  }

  private BigDecimal remaining() {
    BigDecimal all = coverage.atStake();
    BigDecimal avoided = report.valuation().valueOnceReady(plan.plan());
    return Numbers.sameValue(all, avoided) ? BigDecimal.ZERO : all.subtract(avoided);
  }

  private String whenFinished() {
    int year = report.valuation().timeline().finished(plan.plan());
    return year == 1 ? "" : " by " + new ItemNames(report.problem()).year(year);
  }

  private int added() {
    return report.problem().added(plan.plan()).size();
  }

  private String noun() {
    return added() < plan.plan().subplans().size() ? "new subplan" : "subplan";
  }

  private String outlay() {
    if (phased) {
      return capital() + " of capital" + (runs() ? " and " + running() : "");
    }
    return runs() ? capital() + " now and " + running() : cost().toString();
  }

  private boolean runs() {
    return outlay.dearestYear().signum() > 0;
  }

  private String running() {
    Figure dearest = figures.moneyBeside(outlay.dearestYear(), settings.yearlyBudget());
    return (outlay.steady() ? "" : "up to ") + dearest + " a year";
  }

  private Figure capital() {
    return figures.moneyBeside(outlay.capital(), settings.capitalBudget());
  }

  private Figure cost() {
    return figures.moneyBeside(plan.cost(), settings.budget());
  }

  private String years() {
    return Phrases.count(settings.years(), "year");
  }

  private static String time(BigDecimal years) {
    long months = years.multiply(MONTHS_A_YEAR).setScale(0, RoundingMode.CEILING).longValue();
    return months <= MOST_MONTHS
        ? Phrases.count(months, "month")
        : Figure.quantity(years.setScale(1, RoundingMode.CEILING)) + " years";
  }
}
