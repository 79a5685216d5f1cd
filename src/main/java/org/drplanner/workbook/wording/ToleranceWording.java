package org.drplanner.workbook.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.drplanner.analysis.Tolerances;
import org.drplanner.analysis.Tolerances.Point;
import org.drplanner.analysis.Tolerances.Test;
import org.drplanner.model.Assessment;
import org.drplanner.model.Numbers;
import org.drplanner.model.Subplan;
import org.drplanner.model.Tolerance;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Notation;
import org.jspecify.annotations.Nullable;

/** Says which tolerances the plan meets, why it breaches the others, and what more would cost. */
public record ToleranceWording(
    Valuation valuation, Assessment plan, Tolerances tolerances, Figures figures) {
  private static final int LIST_LENGTH = 100;
  private static final int MOST_NAMED = 12;
  private static final BigDecimal DAY = BigDecimal.valueOf(24);

  /** A figure within this share of its limit is shown in full. */
  private static final BigDecimal CLOSE = new BigDecimal("0.05");

  /** The breaches with the plan, and today. */
  public String count() {
    int all = tolerances.tests().size();
    int today = tolerances.breaches(Test::before);
    if (plan.breaches() == 0) {
      return "The plan passes %s%s."
          .formatted(
              all == 1
                  ? "the one test of your tolerances"
                  : "all " + Figure.count(all) + " tests of your tolerances",
              today == 0
                  ? ""
                  : ", of which "
                      + Figure.count(today)
                      + (today == 1 ? " is" : " are")
                      + " breached today");
    }
    return "The plan leaves %s in %s of your tolerances, %s."
        .formatted(
            Phrases.count(plan.breaches(), "breach"),
            Phrases.count(all, "test"),
            today == plan.breaches()
                ? "the same as today"
                : "against " + Figure.count(today) + " today");
  }

  /** The count, and which tolerances are still breached. */
  String standing() {
    List<String> left =
        tolerances.tests().stream()
            .filter(test -> !test.after().met())
            .map(test -> subject(test.tolerance()))
            .distinct()
            .toList();
    return count()
        + (left.isEmpty() ? "" : " Still breached: " + Phrases.upTo(MOST_NAMED, left) + ".");
  }

  /** Whose tolerance it is, and of what. */
  public String subject(Tolerance tolerance) {
    Integer function = tolerance.function();
    return function == null
        ? "Tolerable loss"
        : names().function(function) + (tolerance.kind() == Tolerance.Kind.DATA ? " (data)" : "");
  }

  /** What the planner must go and find or fill in; empty if there is nothing. */
  public Optional<String> remedy() {
    List<String> sentences = new ArrayList<>();
    List<Test> beyond = tolerances.tests().stream().filter(test -> !test.atBest().met()).toList();
    if (!beyond.isEmpty()) {
      List<String> causes =
          beyond.stream().map(test -> test.tolerance().cause().name()).distinct().toList();
      sentences.add(
          "%s, in %s, would remain even with every subplan on your list. That takes one that you have yet to find."
              .formatted(Phrases.count(beyond.size(), "breach"), Phrases.some(causes)));
    }
    List<Integer> untimed =
        tolerances.tests().stream()
            .filter(test -> test.after().met())
            .flatMap(test -> untimed(test.tolerance()).stream())
            .distinct()
            .toList();
    if (!untimed.isEmpty()) {
      sentences.add(
          "Some tests that are met take a blank RTO or RPO as 0: fill it in for %s."
              .formatted(Phrases.some(untimed, names()::subplan)));
    }
    return sentences.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", sentences));
  }

  /** The two ends of the breach curve in a sentence. Empty without a curve, or a choice to make. */
  public Optional<String> price() {
    List<Point> curve = tolerances.curve();
    if (curve.isEmpty()) {
      return Optional.empty();
    }
    Point fewest = curve.get(0);
    Point best = curve.get(curve.size() - 1);
    boolean first = valuation.problem().settings().tolerancesFirst();
    String unproven = tolerances.complete() ? "" : " Not proven: the search was cut short.";
    if (fewest.plan().breaches() < plan.breaches()) {
      int fewer = plan.breaches() - fewest.plan().breaches();
      return Optional.of(
          "%s %s possible within your budgets, %s.%s%s"
              .formatted(
                  Phrases.count(fewer, "fewer breach"),
                  fewer == 1 ? "is" : "are",
                  new ComparisonWording(valuation, fewest.plan(), figures).price(plan),
                  first ? "" : " Set Tolerances first to Yes for that plan.",
                  unproven));
    }
    String noFewer =
        plan.breaches() == 0
            ? ""
            : fewest.proven()
                ? "No plan within your budgets and rules has fewer breaches."
                : "No plan with fewer breaches was found.";
    String paid =
        !first || best.plan().breaches() <= plan.breaches()
            ? ""
            : " Tolerances first ends %s, %s."
                .formatted(
                    Phrases.count(best.plan().breaches() - plan.breaches(), "more breach"),
                    new ComparisonWording(valuation, plan, figures).price(best.plan()));
    return Optional.of(noFewer + paid)
        .filter(text -> !text.isEmpty())
        .map(text -> text.strip() + unproven);
  }

  /** A figure or a limit of the tolerance, in few characters. */
  public String amount(Tolerance tolerance, @Nullable BigDecimal figure) {
    if (figure == null) {
      return "no end";
    }
    // Rounding must not make a figure read as its limit, or the limit as another.
    boolean close =
        figure.subtract(tolerance.limit()).abs().compareTo(tolerance.limit().multiply(CLOSE)) <= 0;
    if (tolerance.kind() == Tolerance.Kind.LOSS) {
      return !close || Numbers.sameCost(figure, figure.round(new MathContext(3)))
          ? figures.brief(figure)
          : figures.moneyBeside(figure, tolerance.limit()).toString();
    }
    boolean days =
        figure.compareTo(DAY.add(DAY)) >= 0 && (!close || figure.remainder(DAY).signum() == 0);
    BigDecimal amount = days ? figure.divide(DAY, MathContext.DECIMAL64) : figure;
    return (close
            ? Figure.quantity(amount)
            : Figure.trimmed(amount, Notation.PLAIN, Figure.decimalsFor(amount, 2)))
        + (days ? "d" : "h");
  }

  /** The effects that make a breach. */
  public String cause(Test test) {
    return Phrases.list(test.tolerance().effectsLeft(plan.plan()), names()::effect, LIST_LENGTH);
  }

  /** What would end a breach. */
  public String fix(Test test) {
    Tolerances.Fix fix = test.fix();
    if (!test.atBest().met()) {
      List<Integer> left = test.tolerance().effectsLeft(valuation.problem().everything());
      return "None on your list can: the best is %s. You need something new against %s.%s"
          .formatted(
              amount(test.tolerance(), test.atBest().figure()),
              Phrases.upTo(3, left.stream().map(names()::effect).toList()),
              notCountedOn(test.tolerance(), left));
    }
    if (fix == null) {
      return "Some on your list can. The cheapest was not worked out.";
    }
    String against =
        fix.against().isEmpty()
            ? ""
            : " That would break "
                + Phrases.joined(
                    fix.against().stream().map(new RuleWording(valuation, figures)::title).toList())
                + ".";
    return "Add %s, for %s%s.%s%s"
        .formatted(
            Phrases.upTo(MOST_NAMED, fix.subplans().stream().map(names()::subplan).toList()),
            figures.money(fix.capital()),
            fix.yearly().signum() == 0 ? "" : " and " + figures.money(fix.yearly()) + " a year",
            against,
            fix.proven() ? "" : " Not proven cheapest.");
  }

  /** The subplans that a met test relies on, each with its chance of working in that disaster. */
  public String reliance(Test test) {
    Tolerance tolerance = test.tolerance();
    List<Integer> untimed = untimed(tolerance);
    return Phrases.list(
        tolerance.reliesOn(plan.plan()),
        s ->
            "%s (%s%s)"
                .formatted(
                    names().subplan(s),
                    Figure.percent(chance(tolerance, s)),
                    !untimed.contains(s)
                        ? ""
                        : tolerance.kind() == Tolerance.Kind.DATA
                            ? ", but its RPO is blank"
                            : ", but its RTO is blank"),
        3 * LIST_LENGTH);
  }

  /** Those of the subplans that it relies on whose hours were taken as 0 for want of a figure. */
  public List<Integer> untimed(Tolerance tolerance) {
    return tolerance.reliesOn(plan.plan()).stream()
        .filter(
            s ->
                switch (tolerance.kind()) {
                  case TIME -> subplan(s).rtoHours() == null;
                  case DATA -> subplan(s).rpoHours() == null;
                  case LOSS -> false;
                })
        .toList();
  }

  /** Names the subplans that look as if they should help, with a space before; or nothing. */
  private String notCountedOn(Tolerance tolerance, List<Integer> effects) {
    List<Integer> doubtful =
        effects.stream()
            .flatMap(effect -> valuation.coverers(effect).stream())
            .distinct()
            .filter(
                s ->
                    chance(tolerance, s).signum() > 0
                        && !Tolerance.isCountedOn(chance(tolerance, s)))
            .toList();
    return doubtful.isEmpty() || tolerance.kind() == Tolerance.Kind.LOSS
        ? ""
        : " Not counted on, for working under half the time there: "
            + Phrases.some(doubtful, names()::subplan)
            + ".";
  }

  private BigDecimal chance(Tolerance tolerance, int subplan) {
    return tolerance.cause().chanceOfHelp(valuation, subplan);
  }

  private Subplan subplan(int index) {
    return valuation.problem().subplans().get(index);
  }

  private ItemNames names() {
    return new ItemNames(valuation.problem());
  }
}
