package org.drplanner.workbook.wording;

import java.math.BigDecimal;
import java.util.Objects;
import org.drplanner.analysis.Answer;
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
      return "Not proven cheapest, because %s. No plan has more value, but one may cost less."
          .formatted(cause);
    }
    String opening = "Not proven best, because " + cause + ". The plan meets every rule";
    Assessment plan = answer.plan();
    BigDecimal bound = answer.goalBound();
    if (plan == null || bound == null) {
      return opening + ", but a better one may exist.";
    }
    return opening
        + switch (report.problem().settings().goal().first()) {
          case VALUE ->
              ". No plan is worth more than %s, so this one falls short by at most %s."
                  .formatted(
                      figures.value(bound), Figure.percent(Objects.requireNonNull(answer.gap())));
          case COST ->
              ". It costs %s, and no plan costs less than %s."
                  .formatted(figures.exactMoney(plan.cost()), figures.exactMoney(bound));
          case NET_BENEFIT ->
              ". Its net benefit is %s, and no plan's is above %s."
                  .formatted(
                      figures.value(report.valuation().netBenefit(plan)), figures.value(bound));
        };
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
