package org.drplanner.workbook.write;

import java.util.List;
import org.drplanner.analysis.Finding;
import org.drplanner.model.Problem;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.wording.Phrases;

/** Result Gaps: what the plan and the data leave open, and what to do about each. */
final class GapsSheet {
  private static final int MOST_FINDINGS = 1000;

  private GapsSheet() {}

  static TableSheet of(Results results) {
    List<Finding> findings = results.report().findings();
    List<FindingWording> shown =
        findings.stream().limit(MOST_FINDINGS).map(f -> new FindingWording(results, f)).toList();
    Table<FindingWording> table =
        new Table<>(shown)
            .name("Gap", FindingWording::kind)
            .text("What was found", Table.PROSE, FindingWording::found)
            .figures("Value at stake", each -> results.figures().value(each.finding().atStake()))
            .text("What to do", Table.PROSE, FindingWording::advice);
    String lead =
        findings.isEmpty()
            ? "No gaps were found in the plan or in your data."
            : "The checks found %s in the plan or in your data. The most important comes first."
                .formatted(Phrases.count(findings.size(), "gap"));
    TableSheet sheet =
        results
            .sheet("What is still open", lead, table)
            .cautionIf(
                shown.size() < findings.size(),
                "Only the first %s are listed. Solving with --json gives them all."
                    .formatted(Figure.count(shown.size())))
            .note(
                "Value at stake is what the gap puts at risk. Gaps can overlap, so the figures"
                    + " do not add up to a total.");
    return checksExposures(results.problem())
        ? sheet
        : sheet.notice(
            Tone.NEUTRAL,
            "Fill in matrices A1 and A2 to check, too, for risks that no effect describes.");
  }

  /** Whether the paper's completeness check had anything to work on. */
  static boolean checksExposures(Problem problem) {
    return problem.functions().stream().anyMatch(function -> !function.targets().isEmpty())
        && problem.disasters().stream().anyMatch(disaster -> !disaster.targets().isEmpty());
  }
}
