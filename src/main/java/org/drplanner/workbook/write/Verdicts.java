package org.drplanner.workbook.write;

import org.drplanner.analysis.Finding;
import org.drplanner.analysis.Verdict;
import org.drplanner.model.Problem;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.wording.Phrases;

/** The paper's four tests of a sound plan, as far as the workbook gives them something to test. */
record Verdicts(Results results) {
  void addTo(TableSheet sheet) {
    sheet.part(
        "Tests of a sound plan",
        "",
        new Table<>(results.report().verdicts().stream().filter(this::tests).toList())
            .name("", Verdicts::question)
            .entries("", Table.NAME, Verdicts::answer)
            .text("", Table.PROSE, this::reason));
  }

  /** A test that only repeats a rule cannot fail, and tolerances have their own tables. */
  private boolean tests(Verdict verdict) {
    Problem problem = results.problem();
    return switch (verdict.property()) {
      case FEASIBLE -> results.wording().exposure().recovery().isPresent();
      case COMPLETE -> results.valuation().isPapersModel() || checksExposures();
      case CONSISTENT -> problem.resources().stream().anyMatch(each -> !each.requires().isEmpty());
      case RELIABLE -> verdict.tested() && results.plan().averageReliability() != null;
    };
  }

  private static String question(Verdict verdict) {
    return switch (verdict.property()) {
      case FEASIBLE -> "Feasible: back in time?";
      case COMPLETE -> "Complete: nothing left out?";
      case CONSISTENT -> "Consistent: nothing lacking?";
      case RELIABLE -> "Reliable enough?";
    };
  }

  private static Entry answer(Verdict verdict) {
    if (verdict.clear()) {
      return Tone.GOOD.mark("Yes");
    }
    return Tone.CAUTION.mark(
        verdict.failed() || verdict.property() == Verdict.Property.CONSISTENT
            ? "No"
            : verdict.property() == Verdict.Property.FEASIBLE ? "Not known" : "On average");
  }

  private String reason(Verdict verdict) {
    String concerned =
        Phrases.some(
            verdict.concerns().stream().map(each -> each.names().get(0)).distinct().toList());
    String gaps = concerned.isEmpty() ? "" : " See the gap of " + concerned + ".";
    return switch (verdict.property()) {
      case FEASIBLE -> results.wording().exposure().recovery().orElseThrow() + gaps;
      case COMPLETE -> completeness(verdict);
      case CONSISTENT ->
          "Each resource that a chosen subplan uses was checked for what it Requires." + gaps;
      case RELIABLE ->
          "The average reliability meets your minimum of %s.%s"
              .formatted(Figure.exactPercent(results.settings().reliabilityFloor()), gaps);
    };
  }

  private String completeness(Verdict verdict) {
    long missing =
        verdict.concerns().stream()
            .filter(finding -> finding.kind() == Finding.Kind.UNMODELLED_EXPOSURE)
            .count();
    long exposed = verdict.concerns().size() - missing;
    return (exposed == 0
            ? "Every effect is covered."
            : Phrases.count(exposed, "effect") + " left uncovered.")
        + (checksExposures()
            ? " Matrices A1 and A2 show " + Phrases.count(missing, "missing effect") + "."
            : " Fill in matrices A1 and A2 to check for missing effects too.")
        + (verdict.clear() ? "" : " See " + results.nameOf(ResultSheet.LOSSES) + ".");
  }

  private boolean checksExposures() {
    return results.problem().functions().stream().anyMatch(each -> !each.targets().isEmpty())
        && results.problem().disasters().stream().anyMatch(each -> !each.targets().isEmpty());
  }
}
