package org.drplanner.workbook.wording;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drplanner.analysis.Report;
import org.drplanner.analysis.SinceLastRun;
import org.drplanner.model.Plan;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Takes;

/** Says what has changed since the last run. The report must have a plan. */
record LastRunWording(Report report, Figures figures) {
  private static final int MOST_MOVES = 20;

  List<String> sentences(RunFacts facts) {
    return Stream.concat(
            Stream.ofNullable(report.sinceLastRun())
                .map(since -> "Since the last run: " + since(since)),
            takes(facts.changedTakes()).stream())
        .toList();
  }

  private String since(SinceLastRun since) {
    if (since.unchanged()) {
      return "Nothing changed: the same subplans, value and cost.";
    }
    Set<String> inPlace = names(report.problem().baseline());
    List<String> done = since.went().stream().filter(inPlace::contains).toList();
    String moves =
        some("", since.came(), " came in. ")
            + some(
                "",
                since.went().stream().filter(name -> !inPlace.contains(name)).toList(),
                " went out. ");
    if (!done.isEmpty()) {
      // The figures then start from another today, and cannot be compared.
      return moves + some("", done, done.size() == 1 ? " is now in place." : " are now in place.");
    }
    return "%sThe %s %s, and the cost %s."
        .formatted(
            moves.isEmpty() ? "The same subplans. " : moves,
            Terms.of(report.valuation()).noun(),
            movement(since.valueChange(), since.earlier().value(), figures::value),
            movement(since.costChange(), since.earlier().cost(), figures::money));
  }

  /** A choice that the new plan makes anyway needs no word. */
  private Optional<String> takes(List<Takes.Changed> changed) {
    Set<String> chosen = names(requireNonNull(report.plan()).plan());
    Function<Predicate<Takes.Changed>, List<String>> those =
        test -> changed.stream().filter(test).map(Takes.Changed::subplan).toList();
    String choices =
        some(
                "You had taken ",
                those.apply(
                    each -> each.taken() && !each.moved() && !chosen.contains(each.subplan())),
                ". ")
            + some(
                "You had left out ",
                those.apply(each -> !each.taken() && chosen.contains(each.subplan())),
                ". ");
    String starts =
        some(
            "You had moved the start of ",
            those.apply(Takes.Changed::moved),
            ". A start cannot be fixed: it follows from each year's figure on Capital.");
    return (choices + starts).isEmpty()
        ? Optional.empty()
        : Optional.of(
            ("Your changes to Take on Result What if were a trial, and are not kept. "
                    + (choices.isEmpty() ? "" : choices + Wording.ADOPTING + " ")
                    + starts)
                .strip());
  }

  private Set<String> names(Plan plan) {
    return plan.subplans().stream()
        .map(new ItemNames(report.problem())::subplan)
        .collect(Collectors.toSet());
  }

  private static String some(String before, List<String> names, String after) {
    return names.isEmpty() ? "" : before + Phrases.upTo(MOST_MOVES, names) + after;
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
