package org.drplanner.workbook.write;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.drplanner.analysis.Finding;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.wording.ItemNames;
import org.drplanner.workbook.wording.Phrases;

/** The findings of some kinds, each for the row of the item that it concerns. */
final class Gaps {
  private static final int MOST_OF_A_KIND = 12;

  private final Results results;
  private final Map<Integer, List<Finding>> byItem = new LinkedHashMap<>();
  private final Set<Finding.Kind> found = EnumSet.noneOf(Finding.Kind.class);

  /** The first items of these kinds must be on one list. */
  Gaps(Results results, Finding.Kind... kinds) {
    this.results = results;
    for (Finding finding : results.report().findings()) {
      if (List.of(kinds).contains(finding.kind())) {
        byItem.computeIfAbsent(finding.items().get(0), any -> new ArrayList<>()).add(finding);
        found.add(finding.kind());
      }
    }
  }

  Set<Integer> items() {
    return byItem.keySet();
  }

  Entry of(int item) {
    List<String> lines = new ArrayList<>();
    for (Finding.Kind kind : found) {
      List<Finding> all =
          byItem.getOrDefault(item, List.of()).stream()
              .filter(each -> each.kind() == kind)
              .toList();
      if (!all.isEmpty()) {
        String some =
            all.stream().limit(MOST_OF_A_KIND).map(this::found).collect(Collectors.joining("; "));
        lines.add(
            opening(kind) + some + Phrases.more(Math.max(0, all.size() - MOST_OF_A_KIND)) + ".");
      }
    }
    return Entry.of(String.join("\n", lines), Entry.TEXT.ink(Palette.AMBER));
  }

  /** A note on what to do about each kind that was found. */
  void addAdvice(TableSheet sheet) {
    found.forEach(kind -> sheet.note(advice(kind)));
  }

  private static String opening(Finding.Kind kind) {
    return switch (kind) {
      case NO_SUBPLAN -> "No subplan exists";
      case UNCOVERED_EFFECT -> "Left exposed: ";
      case UNMODELLED_EXPOSURE -> "Missing effect: it can hit ";
      case TOO_SLOW -> "Too slow for the MTD of ";
      case BELOW_FLOOR -> "Low reliability: under ";
      case MISSING_COMPANION -> "Missing resource: it uses ";
    };
  }

  private String found(Finding finding) {
    ItemNames names = results.names();
    String other = Phrases.quoted(finding.names().get(finding.names().size() - 1));
    return switch (finding.kind()) {
      case NO_SUBPLAN -> "";
      case UNCOVERED_EFFECT -> Phrases.some(finding.related(), names::subplan) + " could cover it";
      case UNMODELLED_EXPOSURE ->
          "%s, which %s depends on (%s at stake)"
              .formatted(
                  Phrases.some(finding.related(), results.problem().targets()::get),
                  other,
                  results.value(finding.atStake()));
      case TOO_SLOW -> other + " (" + Figure.quantity(requireNonNull(finding.limit())) + "h)";
      case BELOW_FLOOR -> Figure.exactPercent(requireNonNull(finding.limit())).toString();
      case MISSING_COMPANION ->
          Phrases.some(finding.related(), names::resource) + " without " + other;
    };
  }

  private String advice(Finding.Kind kind) {
    return switch (kind) {
      case NO_SUBPLAN ->
          "No subplan exists: add one and %s, or record that you accept the risk."
              .formatted(
                  results.hasMatrices() ? "mark it in matrix D" : "give it a row on Treatments");
      case UNCOVERED_EFFECT ->
          "Left exposed: mark the effect Must cover to see what covering it changes, or record that you accept the risk.";
      case UNMODELLED_EXPOSURE ->
          "Missing effect: no effect links the two, so that risk counts for nothing. Add one to matrices B and C, or correct A1 or A2.";
      case TOO_SLOW ->
          "Too slow: speed the subplan up, %s, or record that you accept the wait."
              .formatted(
                  results.settings().allowOverlap()
                      ? "put a faster X on the same effect"
                      : "list a faster one");
      case BELOW_FLOOR ->
          "Low reliability: the plan meets your minimum only on average. Strengthen the subplan, or set its Decision to Forbid.";
      case MISSING_COMPANION ->
          "Missing resource: one resource Requires the other, so the subplan's cost is understated. Give it an amount in matrix E.";
    };
  }
}
