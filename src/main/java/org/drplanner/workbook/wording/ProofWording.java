package org.drplanner.workbook.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.drplanner.analysis.Alternative;
import org.drplanner.analysis.Answer;
import org.drplanner.analysis.BudgetCurve;
import org.drplanner.analysis.Method;
import org.drplanner.analysis.Report;
import org.drplanner.analysis.Status;
import org.drplanner.model.Assessment;
import org.drplanner.workbook.schema.Setting;
import org.drplanner.workbook.style.Figure;

/**
 * Says what is proven about the answer, and what to do if that is not enough.
 *
 * @param limitReplaced whether the command line replaced the time limit
 */
record ProofWording(Report report, Figures figures, boolean limitReplaced) {
  private static final MathContext GAP_DIGITS = new MathContext(2, RoundingMode.UP);
  private static final BigDecimal LEAST_GAP = new BigDecimal("0.0001");

  String proof() {
    return switch (report.status()) {
      case OPTIMAL ->
          "Proven best: no allowed plan "
              + GoalWording.of(report.valuation(), figures).proof()
              + ".";
      case FEASIBLE -> shortOfProof() + " " + wayToProof();
      case INFEASIBLE ->
          report.conflict() == null || report.conflict().minimal()
              ? "Proven: no choice of subplans meets all that is listed, and each rule plays a part."
              : "The clash is proven, but the search ended before it was narrowed down, so some of"
                  + " these rules may play no part in it.";
      case UNKNOWN -> "Nothing is proven: a plan may well exist. " + wayToProof();
    };
  }

  /** A sentence with a space before it, if the plan is proven and some analysis is not. */
  String cutShort() {
    BudgetCurve curve = report.budgetCurve();
    boolean whole =
        (curve == null || (curve.proven() && curve.nextProven()))
            && (report.tradeOffs() == null || report.tradeOffs().complete())
            && (report.tolerances() == null || report.tolerances().complete())
            && report.whatIfs().complete()
            && report.advice().complete()
            && report.alternatives().stream().allMatch(Alternative::proven);
    return whole || report.status() != Status.OPTIMAL
        ? ""
        : " Some other figures are not proven, because " + interruption() + ", and they say so.";
  }

  String whyNoPlan() {
    if (report.status() != Status.INFEASIBLE) {
      return heuristic() && !report.stopped()
          ? "The heuristic found no plan."
          : "No plan was found before " + interruption() + ".";
    }
    int rules = report.conflict() == null ? 0 : report.conflict().rules().size();
    return rules == 1
        ? "No plan is allowed, because one of your rules cannot be met."
        : "No plan is allowed, because " + rules + " of your rules cannot hold together.";
  }

  String interruption() {
    return report.stopped() ? "the run was stopped" : "the time limit was reached";
  }

  private String shortOfProof() {
    Answer answer = report.answer();
    String cause = heuristic() ? "a heuristic chose this plan" : interruption();
    if (answer.valueProven()) {
      return "Not proven cheapest, because %s. No plan %shas more value, but one may cost less."
          .formatted(
              cause, report.problem().settings().tolerancesFirst() ? "with as few breaches " : "");
    }
    String opening = "Not proven best, because " + cause + ". The plan meets every rule";
    Assessment plan = answer.plan();
    BigDecimal bound = answer.goalBound();
    boolean tolerancesFirst = report.problem().settings().tolerancesFirst();
    if (plan == null || bound == null) {
      return opening
          + (tolerancesFirst
              ? ", but a better one, or one with fewer breaches, may exist."
              : ", but a better one may exist.");
    }
    opening +=
        tolerancesFirst
            ? ". No plan has fewer breaches, and what follows is about those with as few"
            : "";
    return opening
        + switch (report.problem().settings().goal().first()) {
          case VALUE ->
              (report.problem().settings().lossesAreMoney()
                      ? ". No plan avoids more than %s."
                      : ". No plan is worth more than %s.")
                  .formatted(atMost(plan.value(), bound, " more"));
          case COST ->
              ". It costs %s, and no plan costs less than %s."
                  .formatted(figures.exactMoney(plan.cost()), figures.exactMoney(bound));
          case NET_BENEFIT ->
              ". No plan's net benefit is more than %s."
                  .formatted(atMost(report.valuation().netBenefit(plan), bound, " higher"));
        };
  }

  /** The gap as a share of the plan's own figure, rounded up so that the claim stays true. */
  private String atMost(BigDecimal figure, BigDecimal bound, String beyond) {
    if (figure.signum() <= 0 || bound.compareTo(figure) <= 0) {
      return figures.exactValue(bound).toString();
    }
    BigDecimal gap = bound.subtract(figure).divide(figure, GAP_DIGITS).max(LEAST_GAP);
    return Figure.exactPercent(gap) + beyond;
  }

  private String wayToProof() {
    if (heuristic()) {
      return "Solve with the exact method to be sure.";
    }
    if (report.stopped()) {
      return "Solve again, and let it finish, to be sure.";
    }
    String limit = limitReplaced ? "--time-limit" : Setting.TIME_LIMIT.title() + " on Settings";
    return "Raise " + limit + " and solve again to be sure.";
  }

  private boolean heuristic() {
    return report.method() == Method.THREE_PHASE || report.method() == Method.BFT;
  }
}
