package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.drplanner.model.Exposure;
import org.drplanner.model.Layer;
import org.drplanner.model.Problem;
import org.drplanner.model.Subplan;
import org.drplanner.model.Timeline;
import org.drplanner.workbook.write.Working.Cell;
import org.jspecify.annotations.Nullable;

/** The working that takes each loss through the layers that are taken, year by year. */
final class WhatIfLosses {
  private static final int LOSS = 1;
  private static final int TODAY = 5;

  private final Results results;
  private final Working working;
  private final WhatIfChoices choices;

  /** 0 for today, and then each year in which some subplan could begin to protect. */
  private final List<Cell> years = new ArrayList<>();

  private final Cell loss;
  private final Cell value;
  private final Cell netBenefit;

  WhatIfLosses(Results results, Working working, WhatIfChoices choices) {
    this.results = results;
    this.working = working;
    this.choices = choices;
    List<Cell> left = addLosses();
    Cell own = addOwnValues();

    working.line("Avoided, from today", true);
    List<Cell> avoided =
        left.stream()
            .skip(1)
            .map(
                year ->
                    working.formula(
                        year.column(),
                        left.get(0).value() - year.value() + (own == null ? 0 : own.value()),
                        "%s-%s%s",
                        left.get(0),
                        year,
                        own == null ? "" : "+" + own))
            .toList();
    Cell last = avoided.get(avoided.size() - 1);
    value = avoided.size() == 1 && !results.problem().hasRoadmap() ? last : addAverage(avoided);
    loss = own == null ? left.get(left.size() - 1) : addLeftOfStake(last);

    working.line("What 1 in each of the Years is worth today", false);
    Cell annuity = working.figure(TODAY + 1, results.valuation().annuity());
    working.line("Net benefit", true);
    netBenefit =
        working.formula(
            TODAY + 1,
            value.value() * annuity.value() - choices.cost().value(),
            "%s*%s-%s",
            value,
            annuity,
            choices.cost());
  }

  static SortedSet<Integer> years(Problem problem) {
    SortedSet<Integer> years = new TreeSet<>(List.of(0, 1));
    for (int start = 1; start <= Math.max(1, problem.capital().size()); start++) {
      for (Subplan subplan : problem.subplans()) {
        years.add(start + subplan.leadYears());
      }
    }
    return years;
  }

  /** Once all that is taken is ready. */
  Cell loss() {
    return loss;
  }

  Cell value() {
    return value;
  }

  Cell netBenefit() {
    return netBenefit;
  }

  private List<Cell> addLosses() {
    SortedSet<Integer> all = years(results.problem());
    List<String> headers =
        new ArrayList<>(
            List.of(
                "Loss, or layer",
                "With no layer",
                "Chance that it holds",
                "Share it then saves",
                "From year"));
    all.forEach(
        year ->
            headers.add(
                year == 0
                    ? "Left today"
                    : all.size() == 2 ? "Left with your choice" : "Left in year " + year));
    int top =
        working.table(
            "The loss",
            "Each bold row is one yearly loss, with its layers under it, the weakest first. A layer that is ready leaves"
                + " chance × (1 − share) × the whole loss + (1 − chance) × what the layer above it leaves. The last layer's figure is the bold row's.",
            headers);
    working.line("Year", false);
    all.forEach(year -> years.add(working.figure(TODAY + years.size(), year)));

    double[] totals = new double[years.size()];
    for (Exposure exposure : results.valuation().exposures()) {
      if (exposure.loss().signum() > 0) {
        List<Cell> left = addLoss(exposure);
        Arrays.setAll(totals, year -> totals[year] + left.get(year).value());
      }
    }
    int bottom = working.line("All losses", true).row() - 1;
    return IntStream.range(0, years.size())
        .mapToObj(
            year ->
                working.formula(
                    TODAY + year,
                    totals[year],
                    "SUMIF(%s,\">0\",%s)",
                    new Cell(top, LOSS, 0).to(new Cell(bottom, LOSS, 0)),
                    new Cell(top, TODAY + year, 0).to(new Cell(bottom, TODAY + year, 0))))
        .toList();
  }

  private List<Cell> addLoss(Exposure exposure) {
    Integer disaster = exposure.disaster();
    Cell name =
        working.line(
            results.names().effect(exposure.effect())
                + (disaster == null ? "" : ", in " + results.names().disaster(disaster)),
            true);
    Cell whole = working.figure(LOSS, exposure.loss());
    List<Cell> left = Collections.nCopies(years.size(), whole);
    for (int n = exposure.layers().size() - 1; n >= 0; n--) {
      Layer layer = exposure.layers().get(n);
      // A subplan's own Value counts in place of what it saves.
      if (results.subplan(layer.subplan()).value() == null && layer.chance().signum() > 0) {
        left = addLayer(layer, whole, left);
      }
    }
    for (int year = 0; year < years.size(); year++) {
      working.repeat(name.row(), TODAY + year, left.get(year));
    }
    return left;
  }

  private List<Cell> addLayer(Layer layer, Cell whole, List<Cell> above) {
    working.line(results.names().subplan(layer.subplan()), false);
    Cell chance = working.figure(2, layer.chance());
    Cell share = working.figure(3, layer.saving());
    Cell ready = choices.ready(layer.subplan());
    Cell from = working.formula(4, ready.value(), "%s", ready);
    List<Cell> left = new ArrayList<>();
    for (Cell year : years) {
      Cell before = above.get(left.size());
      double held = chance.value() * (1 - share.value()) * whole.value();
      left.add(
          working.formula(
              year.column(),
              from.value() <= year.value()
                  ? held + (1 - chance.value()) * before.value()
                  : before.value(),
              "IF(%s<=%s,%s*(1-%s)*%s+(1-%3$s)*%s,%6$s)",
              from,
              year,
              chance,
              share,
              whole,
              before));
    }
    return left;
  }

  /** Null where no subplan has one. */
  private @Nullable Cell addOwnValues() {
    List<Cell> parts =
        IntStream.range(0, results.problem().subplans().size())
            .filter(s -> results.subplan(s).value() != null)
            .mapToObj(s -> choices.addPart(s, results.valuation().value(s)))
            .toList();
    if (parts.isEmpty()) {
      return null;
    }
    working.line("Their own Values", true);
    return working.formula(2, Working.sumOfValues(parts), Working.sum(parts));
  }

  /** Each year's weight lasts until the next that is listed. */
  private Cell addAverage(List<Cell> avoided) {
    Timeline timeline = results.valuation().timeline();
    working.line("Share of the Years, by present value", false);
    List<Cell> shares = new ArrayList<>();
    for (int n = 1; n < years.size(); n++) {
      BigDecimal later =
          n + 1 < years.size()
              ? timeline.shareFrom((int) years.get(n + 1).value())
              : BigDecimal.ZERO;
      shares.add(
          working.figure(
              TODAY + n, timeline.shareFrom((int) years.get(n).value()).subtract(later)));
    }
    working.line("Avoided, on average", true);
    return working.formula(
        TODAY + 1,
        results.plan().value().doubleValue(),
        "SUMPRODUCT(%s,%s)",
        avoided.get(0).to(avoided.get(avoided.size() - 1)),
        shares.get(0).to(shares.get(shares.size() - 1)));
  }

  private Cell addLeftOfStake(Cell avoided) {
    working.line("At stake, and what is left of it", true);
    Cell stake = working.figure(TODAY, results.coverage().atStake());
    return working.formula(TODAY + 1, stake.value() - avoided.value(), "%s-%s", stake, avoided);
  }
}
