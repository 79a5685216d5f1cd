package org.drplanner.workbook.wording;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.drplanner.analysis.Answer;
import org.drplanner.analysis.BudgetCurve;
import org.drplanner.analysis.Change;
import org.drplanner.analysis.Method;
import org.drplanner.analysis.Report;
import org.drplanner.analysis.SinceLastRun;
import org.drplanner.analysis.Status;
import org.drplanner.model.Assessment;
import org.drplanner.model.Rule;
import org.drplanner.model.Settings;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.schema.Setting;
import org.drplanner.workbook.style.Figure;

/** A report in plain sentences, written once for the sheets, the terminal and the window. */
public final class Wording {
  private static final int MOST_MOVES = 12;

  private final Reading reading;
  private final Report report;
  private final Figures figures;
  private final ItemNames names;

  public Wording(Reading reading, Report report) {
    this.reading = reading;
    this.report = report;
    figures = new Figures(report.valuation(), reading.currencyFormat());
    names = new ItemNames(report.problem());
  }

  /** The answer in a sentence, with or without a plan. */
  public String headline() {
    Assessment plan = report.plan();
    if (plan == null) {
      return report.status() == Status.INFEASIBLE ? clash() : notFound();
    }
    String budget = "a budget of " + figures.exactMoney(settings().budget());
    int size = plan.plan().subplans().size();
    if (size == 0) {
      return report.answer().valueProven()
          ? "The best plan is to choose nothing: within your rules and %s, no subplan adds value."
              .formatted(budget)
          : planName() + " chooses no subplan, and spends none of " + budget + ".";
    }
    BigDecimal share = report.coverage() == null ? null : report.coverage().share();
    String gain = share == null ? "" : " to protect " + percent(share) + " of the value at stake";
    return "%s uses %s%s, for %s of %s."
        .formatted(planName(), Phrases.count(size, "subplan"), gain, cost(plan), budget);
  }

  /** What is proven about the answer, and what to do if that is not enough. */
  public String proof() {
    return switch (report.status()) {
      case OPTIMAL ->
          "Proven best: no allowed plan has more value, and none of equal value costs less.";
      case FEASIBLE -> shortOfProof() + " " + wayToProof();
      case INFEASIBLE ->
          report.conflict() == null || report.conflict().minimal()
              ? "Proven: no choice of subplans meets all that is listed, and each rule plays a part."
              : "The clash is proven, but the search ended before it was narrowed down, so some of"
                  + " these rules may play no part in it.";
      case UNKNOWN -> "Nothing is proven: a plan may well exist. " + wayToProof();
    };
  }

  /** One of the rules that clash, with the facts that make it bite. */
  public String conflictRule(Rule rule) {
    return new ConflictWording(report, figures).rule(rule);
  }

  /** What would end the clash, with the figure that would do where there is one. */
  public List<String> waysOut() {
    return List.copyOf(waysOutByRule().values());
  }

  /** How much more money buys how much more; empty without a budget curve. */
  public Optional<String> nextStep() {
    BudgetCurve curve = report.budgetCurve();
    Assessment plan = report.plan();
    if (curve == null || plan == null) {
      return Optional.empty();
    }
    BudgetCurve.Point next = curve.next();
    if (next == null) {
      return Optional.of(
          curve.nextProven()
              ? "More money would buy nothing: no larger budget allows a plan of more value."
              : "Not proven: no larger budget that buys more was found before the search ended.");
    }
    Change change = Change.between(plan, next.plan());
    String step =
        "Another %s, for a budget of %s, would raise the value by %s, to %s. It would %s."
            .formatted(
                figures.moneyNeeded(next.budget().subtract(settings().budget())),
                figures.moneyNeeded(next.budget()),
                value(change.value()),
                value(next.plan().value()),
                swap(change));
    boolean proven = curve.nextProven() && next.proven();
    return Optional.of(proven ? step : step + " Not proven: less money may buy as much.");
  }

  /** The subplans that came and went, and the change in value and cost; empty on a first run. */
  public Optional<String> sinceLastRun() {
    SinceLastRun since = report.sinceLastRun();
    if (since == null) {
      return Optional.empty();
    }
    if (since.unchanged()) {
      return Optional.of("Nothing changed: the same subplans, value and cost.");
    }
    String moves =
        (since.came().isEmpty() ? "" : Phrases.upTo(MOST_MOVES, since.came()) + " came in. ")
            + (since.went().isEmpty()
                ? ""
                : Phrases.upTo(MOST_MOVES, since.went()) + " went out. ");
    return Optional.of(
        "%sThe value %s, and the cost %s."
            .formatted(
                moves.isEmpty() ? "The same subplans. " : moves,
                movement(since.valueChange(), since.earlier().value(), figures::value),
                movement(since.costChange(), since.earlier().cost(), figures::money)));
  }

  /** One sentence for each setting that the command line replaced. */
  public List<String> replacedSettings(RunFacts facts) {
    Settings typed = typedSettings();
    String sentence = "For this run only, %s replaced the %s of %s with %s.";
    List<String> sentences = new ArrayList<>();
    if (facts.budgetReplaced()) {
      sentences.add(
          sentence.formatted(
              "--budget",
              "Budget setting",
              figures.exactMoney(typed.budget()),
              figures.exactMoney(settings().budget())));
    }
    if (facts.floorReplaced()) {
      sentences.add(
          sentence.formatted(
              "--reliability",
              "Minimum average reliability setting",
              Figure.exactPercent(typed.reliabilityFloor()),
              Figure.exactPercent(settings().reliabilityFloor())));
    }
    return sentences;
  }

  /** In the planner's own currency. */
  public String money(BigDecimal amount) {
    return figures.money(amount).toString();
  }

  public String value(BigDecimal amount) {
    return figures.value(amount).toString();
  }

  /** A share from 0 to 1. */
  public String percent(BigDecimal share) {
    return Figure.percent(share).toString();
  }

  public Figures figures() {
    return figures;
  }

  public Map<Rule, String> waysOutByRule() {
    return new ConflictWording(report, figures).waysOut();
  }

  /** Why a search ended early, to follow "before" or "because". */
  public String interruption() {
    return report.stopped() ? "the run was stopped" : "the time limit was reached";
  }

  /** Such as: add "A" and drop "B". */
  public String swap(Change change) {
    String in = "add " + Phrases.some(change.entering(), names::subplan);
    String out = "drop " + Phrases.some(change.leaving(), names::subplan);
    return change.leaving().isEmpty()
        ? in
        : change.entering().isEmpty() ? out : in + ", and " + out;
  }

  // Rounding must not make a cost look as if it were over the budget.
  private Figure cost(Assessment plan) {
    return figures.moneyBeside(plan.cost(), settings().budget());
  }

  private String planName() {
    return switch (report.method()) {
      case THREE_PHASE -> "The three-phase heuristic's plan";
      case BFT -> "The BFT heuristic's plan";
      case EXACT, COMPARE ->
          report.status() == Status.OPTIMAL ? "The best plan" : "The best plan found so far";
    };
  }

  private String clash() {
    int rules = report.conflict() == null ? 0 : report.conflict().rules().size();
    return rules == 1
        ? "No plan is allowed, because one of your rules cannot be met."
        : "No plan is allowed, because " + rules + " of your rules cannot hold together.";
  }

  private String notFound() {
    return heuristic() && !report.stopped()
        ? "The heuristic found no plan."
        : "No plan was found before " + interruption() + ".";
  }

  private String shortOfProof() {
    Answer answer = report.answer();
    String cause = heuristic() ? "a heuristic chose this plan" : interruption();
    if (answer.valueProven()) {
      return "Not proven cheapest, because %s. No plan has more value, but one may cost less."
          .formatted(cause);
    }
    String opening = "Not proven best, because " + cause + ". The plan meets every rule";
    BigDecimal bound = answer.bound();
    BigDecimal gap = answer.gap();
    return bound == null || gap == null
        ? opening + ", but a better one may exist."
        : "%s. No plan is worth more than %s, so this one falls short by at most %s."
            .formatted(opening, value(bound), percent(gap));
  }

  private String wayToProof() {
    if (heuristic()) {
      return "Solve with the exact method to be sure.";
    }
    if (report.stopped()) {
      return "Solve again, and let it finish, to be sure.";
    }
    boolean replaced = !typedSettings().timeLimit().equals(settings().timeLimit());
    String limit = replaced ? "--time-limit" : Setting.TIME_LIMIT.title() + " on Settings";
    return "Raise " + limit + " and solve again to be sure.";
  }

  private boolean heuristic() {
    return report.method() == Method.THREE_PHASE || report.method() == Method.BFT;
  }

  private Settings settings() {
    return report.problem().settings();
  }

  /** As the workbook has them, before the command line replaced any. */
  private Settings typedSettings() {
    return Objects.requireNonNullElse(reading.problem(), report.problem()).settings();
  }

  private static String movement(
      BigDecimal change, BigDecimal earlier, Function<BigDecimal, Figure> figure) {
    if (change.signum() == 0) {
      return "is the same";
    }
    String verb = change.signum() > 0 ? "rose" : "fell";
    return verb + " by " + figure.apply(change.abs()) + " (from " + figure.apply(earlier) + ")";
  }
}
