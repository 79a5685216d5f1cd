package org.drplanner.workbook.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.drplanner.analysis.Advice;
import org.drplanner.analysis.Recovery;
import org.drplanner.analysis.Report;
import org.drplanner.analysis.Verdict;
import org.drplanner.model.Decision;
import org.drplanner.model.Rule;
import org.drplanner.model.Subplan;
import org.drplanner.workbook.schema.Setting;

/** Says which of the planner's own rules hold the plan back, and what they cost. */
record WaiverWording(Report report, ComparisonWording comparison) {

  /** A sentence with a space before it, or nothing. A Decision is easily left over from a trial. */
  String decisions() {
    List<String> made = new ArrayList<>();
    for (Decision decision : List.of(Decision.FORBID, Decision.REQUIRE)) {
      List<String> names =
          report.problem().subplans().stream()
              .filter(subplan -> subplan.decision() == decision)
              .map(Subplan::name)
              .toList();
      if (!names.isEmpty()) {
        made.add((decision == Decision.FORBID ? "forbids " : "requires ") + Phrases.some(names));
      }
    }
    return made.isEmpty() ? "" : " Your Decision column " + String.join(", and ", made) + ".";
  }

  Optional<String> costOfDecisions() {
    return report
        .advice()
        .without(Rule.Kind.DECISION)
        .map(
            waiver ->
                "With the Decision column cleared, the best plan would "
                    + comparison.outcome(waiver)
                    + comparison.swap(waiver.plan()));
  }

  Optional<String> costOfRecoveryTimes() {
    return report
        .advice()
        .without(Rule.Kind.RECOVERY_TIMES)
        .map(waiver -> subject(waiver) + comparison.keepsOut(waiver));
  }

  /** Where an MTD is not met, the setting has failed at what it seems to promise. */
  private String subject(Advice.Waiver waiver) {
    String setting = Setting.ENFORCE_RECOVERY_TIMES.title();
    if (isInTime()) {
      return setting + " ";
    }
    return setting
        + " only bans slow subplans"
        + (waiver.late().isEmpty()
            ? ", and here secures no MTD, so consider No. It "
            : ", and does not ensure that every MTD is met. It ");
  }

  /** Whether every function that has an MTD is known to be back within it. */
  boolean isInTime() {
    return report.verdicts().stream()
        .map(Verdict::recovery)
        .noneMatch(
            outcome -> outcome == Recovery.Outcome.MISSED || outcome == Recovery.Outcome.UNKNOWN);
  }
}
