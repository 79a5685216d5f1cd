package org.drplanner.workbook.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drplanner.analysis.Alternative;
import org.drplanner.analysis.Change;
import org.drplanner.workbook.wording.Wording;

/** What reversing each choice would do: alone, and with the rest of the plan chosen again. */
record WhatIfRows(Results results) {
  private static final int MOST_RULES = 3;

  /** The plan in its order of work, and then the others, the nearest miss first. */
  List<Alternative> inOrder() {
    Map<Integer, Integer> steps = new HashMap<>();
    results.workOrder().steps().forEach(step -> steps.put(step.subplan(), steps.size()));
    Comparator<Change> byGoal = results.wording().comparison().nearestFirst();
    return results.report().alternatives().stream()
        .sorted(
            Comparator.comparing(
                    (Alternative each) -> steps.getOrDefault(each.subplan(), steps.size()))
                .thenComparing(Alternative::change, Comparator.nullsLast(byGoal)))
        .toList();
  }

  String alone(Alternative row) {
    Alternative.Alone alone = row.alone();
    if (alone == null) {
      return "Not worked out.";
    }
    int start = alone.change().starts().getOrDefault(row.subplan(), 1);
    return (row.chosen() ? "Skipping it" : "Adding it")
        + (start == 1 ? "" : " in " + results.names().year(start))
        + ": "
        + results.wording().comparison().figures(alone.change())
        + (alone.broken().isEmpty()
            ? ""
            : " That breaks "
                + results.wording().rules().breaches(alone.broken(), MOST_RULES)
                + ".");
  }

  String best(Alternative row) {
    Change change = row.change();
    String side = row.chosen() ? "without it" : "with it";
    if (change == null) {
      return "No plan " + side + (row.proven() ? " meets your rules." : " was found in time.");
    }
    int start = change.starts().getOrDefault(row.subplan(), 1);
    String others = results.names().changes(change, row.subplan());
    boolean same = row.alone() != null && change.equals(row.alone().change());
    return (row.proven() ? "" : "Not proven best. ")
        + (same
            ? "Nothing else changes."
            : "In all: "
                + results.wording().comparison().figures(change)
                + (start == 1 ? "" : " Start it in " + results.names().year(start) + ".")
                + (others.isEmpty() ? "" : " " + others))
        + (row.result() == Alternative.Result.EQUAL ? " This is just as good: a free choice." : "")
        + (row.result() == Alternative.Result.BETTER
            ? " This is better than the recommended plan."
            : "");
  }

  List<String> cautions() {
    List<String> cautions = new ArrayList<>(results.doubts());
    if (!results.report().alternatives().stream().allMatch(Alternative::proven)) {
      cautions.add(
          "Some rows are not proven" + results.because() + " They may lose less than is shown.");
    }
    return cautions;
  }

  String note() {
    return "Both columns of text start from the recommended plan. The best plan around a change overrides that subplan's own Decision, and no other rule."
        + (results.problem().hasRoadmap() ? " " + results.valueInRoadmap() : "")
        + " "
        + Wording.ADOPTING;
  }
}
