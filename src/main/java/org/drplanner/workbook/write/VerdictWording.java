package org.drplanner.workbook.write;

import java.math.BigDecimal;
import org.drplanner.analysis.Finding;
import org.drplanner.analysis.Verdict;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.wording.Phrases;

/** Says whether the plan has one of the paper's four properties, and why. */
record VerdictWording(Results results, Verdict verdict) {

  String property() {
    return switch (verdict.property()) {
      case FEASIBLE -> "Feasible";
      case COMPLETE -> "Complete";
      case CONSISTENT -> "Consistent";
      case RELIABLE -> "Reliable";
    };
  }

  /** Every plan keeps the rules behind three of the properties, so only completeness can fail. */
  Entry answer() {
    if (verdict.clear()) {
      return Tone.GOOD.mark("Yes");
    }
    return Tone.CAUTION.mark(verdict.property() == Verdict.Property.COMPLETE ? "No" : "Yes, but");
  }

  String reason() {
    return switch (verdict.property()) {
      case FEASIBLE -> "It keeps within the budget and every limit." + concerns();
      case COMPLETE -> completeness();
      case CONSISTENT -> "No two chosen subplans overlap or exclude each other." + concerns();
      case RELIABLE -> reliability() + concerns();
    };
  }

  private String concerns() {
    if (verdict.clear()) {
      return "";
    }
    int others = verdict.concerns().size() - 1;
    String first = new FindingWording(results, verdict.concerns().get(0)).found();
    return others == 0
        ? " " + first
        : " %s %s has %s more like this."
            .formatted(first, results.nameOf(ResultSheet.GAPS), Figure.count(others));
  }

  private String completeness() {
    long unmodelled =
        verdict.concerns().stream()
            .filter(finding -> finding.kind() == Finding.Kind.UNMODELLED_EXPOSURE)
            .count();
    long exposed = verdict.concerns().size() - unmodelled;
    String cover =
        exposed == 0
            ? "It covers every effect."
            : "It leaves " + Phrases.count(exposed, "effect") + " exposed.";
    if (!GapsSheet.checksExposures(results.problem())) {
      return cover + " Without matrices A1 and A2, the list of effects itself was not checked.";
    }
    return unmodelled == 0
        ? cover + " Every risk in matrices A1 and A2 has an effect."
        : "%s Matrices A1 and A2 show %s that no effect describes."
            .formatted(cover, Phrases.count(unmodelled, "risk"));
  }

  private String reliability() {
    if (results.plan().averageReliability() == null) {
      return "No subplan is chosen, so none can fail.";
    }
    BigDecimal floor = results.settings().reliabilityFloor();
    return floor.signum() == 0
        ? "You set no minimum for average reliability."
        : "Its average reliability meets the minimum of " + Figure.exactPercent(floor) + ".";
  }
}
