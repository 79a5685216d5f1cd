package org.drplanner.workbook.write;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.model.Numbers;
import org.drplanner.model.Plan;
import org.drplanner.model.Problem;
import org.drplanner.model.Purchase;
import org.drplanner.model.Resource;
import org.drplanner.model.Timeline;
import org.drplanner.workbook.style.Takes;
import org.drplanner.workbook.wording.ItemNames;
import org.drplanner.workbook.write.Working.Cell;
import org.jspecify.annotations.Nullable;

/** The working that turns each Take cell into a start and a cost, and adds up the plan's cost. */
final class WhatIfChoices {
  private static final int COST = 3;

  private final Results results;
  private final Working working;
  private final Plan plan;
  private final Map<Integer, Cell> starts = new HashMap<>();
  private final Map<Integer, Cell> readies = new HashMap<>();
  private final Map<Integer, Cell> needs = new HashMap<>();
  private final List<Cell> words = new ArrayList<>();
  private final Cell purchases;
  private final Cell cost;

  /** Takes the Take cell of each subplan that is not in place. */
  WhatIfChoices(Results results, Working working, Map<Integer, Cell> takes) {
    this.results = results;
    this.working = working;
    plan = results.plan().plan();
    String lookup = addWords();
    List<Cell> costs = addSubplans(takes, lookup);
    purchases = addResources();
    working.line("Cost of the plan", true);
    cost =
        working.formula(
            purchases.column(),
            Working.sumOfValues(costs) + purchases.value(),
            "%s+%s",
            Working.sum(costs),
            purchases);
  }

  /** What a Take cell may hold: No, and then each start. */
  static List<String> choices(Problem problem) {
    if (!problem.hasRoadmap()) {
      return List.of(Takes.NO, "Yes");
    }
    // A lookup would trim spaces, and take some signs for wildcards.
    boolean labelled =
        problem.capital().stream()
            .allMatch(year -> year.label().matches("(?i)(?!no$|year \\d)[^*?~\\s]+( [^*?~\\s]+)*"));
    return IntStream.rangeClosed(0, Math.max(1, problem.capital().size()))
        .mapToObj(
            k -> k == 0 ? Takes.NO : labelled ? new ItemNames(problem).yearHeading(k) : "Year " + k)
        .toList();
  }

  /** 0 if it is not taken. */
  Cell start(int subplan) {
    return requireNonNull(starts.get(subplan));
  }

  /** The first year in which it protects: 0 if it is in place. */
  Cell ready(int subplan) {
    return requireNonNull(readies.get(subplan));
  }

  /** Null for a resource that no subplan uses. */
  @Nullable Cell need(int resource) {
    return needs.get(resource);
  }

  Cell purchases() {
    return purchases;
  }

  Cell cost() {
    return cost;
  }

  /** The range of the words for No and for the starts up to this one. */
  String listUpTo(int start) {
    return "$A$" + (words.get(0).row() + 1) + ":$A$" + (words.get(start).row() + 1);
  }

  /** A row for a subplan's part in some sum: an amount that counts if the subplan is taken. */
  Cell addPart(int subplan, BigDecimal amount) {
    return addPart(subplan, amount, start(subplan) + ">0");
  }

  /** The same, if it is also ready by this year. */
  Cell addPartIfReady(int subplan, BigDecimal amount, int year) {
    return addPart(subplan, amount, ready(subplan) + "<=" + year);
  }

  private Cell addPart(int subplan, BigDecimal amount, String condition) {
    working.line(results.names().subplan(subplan), false);
    Cell copy = working.figure(1, amount);
    return working.formula(
        2, plan.contains(subplan) ? copy.value() : 0, "IF(%s,%s,0)", condition, copy);
  }

  private String addWords() {
    working.table(
        "What Take may hold",
        "Each word stands for a start. A blank is No.",
        List.of("Take", "Start"));
    List<String> choices = choices(results.problem());
    Map<String, Integer> all = new LinkedHashMap<>();
    choices.forEach(word -> all.put(word, all.size()));
    all.putIfAbsent("Yes", 1);
    for (int start = 1; results.problem().hasRoadmap() && start < choices.size(); start++) {
      all.putIfAbsent(String.valueOf(start), start);
    }
    all.forEach(
        (word, start) -> {
          words.add(working.line(word, false));
          working.figure(1, start);
        });
    return words.get(0).to(new Cell(words.get(words.size() - 1).row(), 1, 0));
  }

  private List<Cell> addSubplans(Map<Integer, Cell> takes, String lookup) {
    List<String> choices = choices(results.problem());
    List<String> headers =
        new ArrayList<>(List.of(results.heading("Subplan"), "Start", "Protects from year", "Cost"));
    choices.stream()
        .skip(1)
        .forEach(word -> headers.add(choices.size() == 2 ? "Cost if taken" : "Cost from " + word));
    working.table(
        "The cost",
        "A subplan's cost is its capital and its running costs, in today's money, without its resources.",
        headers);
    Timeline timeline = results.valuation().timeline();
    List<Cell> costs = new ArrayList<>();
    takes.forEach(
        (s, take) -> {
          working.line(results.names().subplan(s), false);
          int start = plan.contains(s) ? plan.start(s) : 0;
          int lead = results.subplan(s).leadYears();
          Cell first =
              working.formula(
                  1, start, "IF(TRIM(%s)=\"\",0,VLOOKUP(TRIM(%1$s),%s,2,FALSE))", take, lookup);
          starts.put(s, first);
          readies.put(
              s,
              working.formula(
                  2,
                  start == 0 ? Double.POSITIVE_INFINITY : start + lead,
                  "IF(%s=0,\"%s\",%1$s%s)",
                  first,
                  Working.NEVER,
                  lead == 0 ? "" : "+" + lead));
          List<Cell> byStart =
              IntStream.range(1, choices.size())
                  .mapToObj(k -> working.figure(COST + k, timeline.cost(s, k)))
                  .toList();
          costs.add(
              working.formula(
                  COST,
                  start == 0 ? 0 : byStart.get(start - 1).value(),
                  "CHOOSE(%s+1,0,%s)",
                  first,
                  StringUtils.join(byStart, ",")));
        });
    for (int s : results.problem().baseline().subplans()) {
      working.line(results.names().subplan(s) + " (in place)", false);
      starts.put(s, working.figure(1, 1));
      readies.put(s, working.figure(2, 0));
    }
    return costs;
  }

  private Cell addResources() {
    Map<Integer, List<Integer>> users = new TreeMap<>();
    for (int s : results.problem().everything().subplans()) {
      results
          .subplan(s)
          .uses()
          .indices()
          .forEach(r -> users.computeIfAbsent(r, any -> new ArrayList<>()).add(s));
    }
    if (!users.isEmpty()) {
      working.table(
          "Resources",
          "A resource's need is the sum of the uses above it, or the largest if it is reusable. Whole units are rounded up.",
          List.of("User, or resource", "Use", "Need", "Cost", "On hand", "Unit cost"));
    }
    List<Cell> costs = new ArrayList<>();
    users.forEach((resource, subplans) -> costs.add(addResource(resource, subplans)));
    working.line("All resources", true);
    return working.formula(COST, Working.sumOfValues(costs), Working.sum(costs));
  }

  private Cell addResource(int index, List<Integer> users) {
    Resource resource = results.problem().resources().get(index);
    List<Cell> uses =
        users.stream().map(s -> addPart(s, results.subplan(s).uses().amountFor(index))).toList();
    String use = Working.sum(uses).replace("SUM", resource.reusable() ? "MAX" : "SUM");
    Optional<Purchase> bought =
        results.plan().purchases().stream().filter(each -> each.resource() == index).findAny();
    working.line(resource.name(), true);
    Cell need =
        working.formula(
            2,
            bought.map(Purchase::need).orElse(BigDecimal.ZERO).doubleValue(),
            resource.wholeUnits() ? "ROUNDUP(MAX(0,%s-%s),0)" : "%s",
            use,
            Numbers.TOLERANCE.toPlainString());
    needs.put(index, need);
    return working.formula(
        COST,
        bought.map(Purchase::cost).orElse(BigDecimal.ZERO).doubleValue(),
        "MAX(0,%s-%s)*%s",
        need,
        working.figure(COST + 1, resource.onHand()),
        working.figure(COST + 2, resource.unitCost()));
  }
}
