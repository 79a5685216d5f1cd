package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.model.Decision;
import org.drplanner.model.Numbers;
import org.drplanner.model.Plan;
import org.drplanner.model.Rule;
import org.drplanner.model.Timeline;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.schema.Field;
import org.drplanner.workbook.wording.Phrases;
import org.drplanner.workbook.write.Working.Cell;

/** The working that tests the rules. Each is a sum over what is taken, which has a most. */
final class WhatIfRules {
  /** Opens the list of broken rules, each of which follows a semicolon. */
  static final String SO_FAR = "Broken so far";

  private final Results results;
  private final Working working;
  private final WhatIfChoices choices;
  private final Plan plan;
  private final List<Integer> open;

  private final Set<String> untested = new LinkedHashSet<>();
  private Cell broken;

  WhatIfRules(Results results, Working working, WhatIfChoices choices) {
    this.results = results;
    this.working = working;
    this.choices = choices;
    plan = results.plan().plan();
    open = results.problem().added(results.problem().everything());
    int header =
        working.table(
            "The rules",
            "Each bold row is one rule. It adds up the rows above it, and is broken if that is more than its most.",
            List.of("Part, or rule", "Amount", "Counted", "At most", "Verdict", SO_FAR));
    broken = new Cell(header, 5, 0);
    results.valuation().rules().stream()
        .sorted(Comparator.comparing(Rule::category))
        .forEach(this::add);
    if (!results.valuation().tolerances().isEmpty()) {
      untested.add("your tolerances");
    }
  }

  /** The list of all the broken rules. */
  Cell broken() {
    return broken;
  }

  List<String> untested() {
    return List.copyOf(untested);
  }

  /** Whether the rule gets a formula. One that nothing could break needs none, and gets none. */
  private boolean add(Rule rule) {
    int item = rule.item();
    Valuation valuation = results.valuation();
    BigDecimal limit = Objects.requireNonNullElse(rule.limitIn(results.problem()), BigDecimal.ZERO);
    return switch (rule.kind()) {
      case BUDGET -> check(rule, List.of(choices.cost()), limit);
      case CAPITAL_BUDGET -> check(rule, capital(), limit);
      case CAPITAL_YEAR -> check(rule, capitalIn(item + 1), limit);
      case YEARLY_BUDGET -> check(rule, dearestYear(), limit);
      case LIMIT -> check(rule, Stream.ofNullable(choices.need(item)).toList(), limit);
      case EXCLUSION -> onlyOne(rule, results.problem().exclusions().get(item).subplans());
      case ONE_SUBPLAN_PER_EFFECT ->
          onlyOne(rule, results.problem().added(Plan.of(valuation.coverers(item))));
      case MUST_COVER -> atLeastOne(rule, valuation.coverers(item));
      case DECISION ->
          results.subplan(item).decision() == Decision.REQUIRE
              ? atLeastOne(rule, List.of(item))
              : check(rule, parts(List.of(item), s -> BigDecimal.ONE), BigDecimal.ZERO);
      case NEEDS -> needs(rule);
      case START ->
          results.problem().latestStart(item) < Math.max(1, results.problem().capital().size())
              && check(
                  rule,
                  List.of(choices.start(item)),
                  BigDecimal.valueOf(Math.max(0, results.problem().latestStart(item))));
      case RELIABILITY_FLOOR ->
          check(
              rule,
              parts(
                  results.problem().everything().subplans(),
                  s -> limit.subtract(valuation.reliability(s))),
              BigDecimal.ZERO);
      case IN_PLACE -> false;
      case MINIMUM_PROTECTION, RECOVERY_TIMES -> {
        untested.add(Field.stating(rule.kind()).title());
        yield false;
      }
    };
  }

  private boolean onlyOne(Rule rule, List<Integer> subplans) {
    return subplans.size() > 1 && check(rule, parts(subplans, s -> BigDecimal.ONE), BigDecimal.ONE);
  }

  private boolean atLeastOne(Rule rule, List<Integer> subplans) {
    BigDecimal minusOne = BigDecimal.ONE.negate();
    return check(rule, parts(subplans, s -> minusOne), minusOne);
  }

  private boolean check(Rule rule, List<Cell> parts, BigDecimal most) {
    return check(rule, "", parts, most);
  }

  private boolean check(Rule rule, String detail, List<Cell> parts, BigDecimal most) {
    if (parts.isEmpty()) {
      return false;
    }
    Cell name = working.line(results.wording().rules().title(rule) + detail, true);
    Cell sum = working.formula(2, Working.sumOfValues(parts), Working.sum(parts));
    boolean money = rule.category() == Rule.Category.BUDGET;
    // A spreadsheet's sums are right to some 15 digits, which a large limit outgrows.
    BigDecimal noise = most.abs().round(new MathContext(1)).movePointLeft(14);
    String tolerance =
        (money ? Numbers.MONEY_TOLERANCE : Numbers.TOLERANCE).max(noise).toPlainString();
    String excess = sum + "-" + working.figure(3, most);
    Cell verdict = working.text(4, "Kept", "IF(%s>%s,\"Broken\",\"Kept\")", excess, tolerance);
    String by = money ? "&\" by \"&FIXED(" + excess + ",IF(" + excess + "<100,2,0))" : "";
    broken =
        working.text(
            5, SO_FAR, "LEFT(%s&IF(%s=\"Kept\",\"\",\"; \"&%s%s),9999)", broken, verdict, name, by);
    return true;
  }

  private List<Cell> parts(List<Integer> subplans, IntFunction<BigDecimal> amount) {
    return subplans.stream()
        .filter(s -> amount.apply(s).signum() != 0)
        .map(s -> choices.addPart(s, amount.apply(s)))
        .toList();
  }

  private List<Cell> capital() {
    List<Cell> parts = new ArrayList<>(parts(open, results.valuation().timeline()::capital));
    working.line("All resources", false);
    parts.add(working.formula(2, choices.purchases().value(), "%s", choices.purchases()));
    return parts;
  }

  /** A subplan's capital is paid in equal parts, from its start. */
  private List<Cell> capitalIn(int year) {
    Timeline timeline = results.valuation().timeline();
    List<Cell> parts = new ArrayList<>();
    for (int s : open) {
      if (timeline.capital(s).signum() > 0) {
        working.line(results.names().subplan(s), false);
        int earliest = Math.max(1, year + 1 - Math.max(1, results.subplan(s).leadYears()));
        parts.add(
            working.formula(
                2,
                plan.contains(s) ? timeline.capitalIn(s, plan.start(s), year).doubleValue() : 0,
                "IF(AND(%s>=%s,%1$s<=%s),%s,0)",
                choices.start(s),
                earliest,
                year,
                working.figure(1, timeline.capitalIn(s, 1, 1))));
      }
    }
    return parts;
  }

  /** Years in which every subplan costs the same are worked out once. */
  private List<Cell> dearestYear() {
    Valuation valuation = results.valuation();
    Set<List<BigDecimal>> seen = new HashSet<>();
    List<Cell> years = new ArrayList<>();
    for (int index = 0; index < valuation.costYears(); index++) {
      int year = index;
      if (seen.add(open.stream().map(s -> valuation.costInYear(s, year)).toList())) {
        List<Cell> parts =
            open.stream()
                .filter(s -> valuation.costInYear(s, year).signum() > 0)
                .map(
                    s ->
                        choices.addPartIfReady(
                            s, valuation.costInYear(s, year), valuation.costYears()))
                .toList();
        working.line("Running costs, year " + (year + 1), false);
        years.add(working.formula(2, Working.sumOfValues(parts), Working.sum(parts)));
      }
    }
    if (years.size() < 2) {
      return years;
    }
    working.line("The dearest year", false);
    double most = years.stream().mapToDouble(Cell::value).max().orElseThrow();
    return List.of(working.formula(2, most, "MAX(%s)", StringUtils.join(years, ",")));
  }

  /** Each prerequisite is tested apart, so that the one that is lacking can be named. */
  private boolean needs(Rule rule) {
    int subplan = rule.item();
    Object by = results.subplan(subplan).inPlace() ? 1 : choices.ready(subplan);
    for (int needed : results.subplan(subplan).needs()) {
      String name = results.names().subplan(needed);
      working.line(name + ", if not ready in time", false);
      Cell lacking =
          working.formula(
              2, 0, "IF(%s=0,0,IF(%s<=%s,0,1))", choices.start(subplan), choices.ready(needed), by);
      check(rule, " for " + Phrases.quoted(name), List.of(lacking), BigDecimal.ZERO);
    }
    return true;
  }
}
