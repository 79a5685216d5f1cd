package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.drplanner.analysis.Coverage.EffectCover;
import org.drplanner.model.Exposure;
import org.drplanner.model.Layer;
import org.drplanner.model.Plan;
import org.drplanner.workbook.read.OwnTerms;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Palette;

/** Each risk in the register's own ratings, and the heat map, today and with the plan. */
record Ratings(Results results, RatingScale likelihoods, RatingScale impacts) {
  private static final int SQUARE_WIDTH = 9;
  private static final int RATING_WIDTH = 19;
  private static final Look SQUARE = Look.PLAIN.size(12).bold().centred().lines(Look.Lines.TILED);

  /** How often a risk comes, and what it loses on average each time. */
  private record Position(BigDecimal likelihood, BigDecimal impact) {}

  /** Empty unless the effects are rated through Scales, and each by figures of its own. */
  static Optional<Ratings> of(Results results) {
    OwnTerms terms = results.reading().terms();
    boolean rated =
        terms.hasRatings()
            && results.problem().effects().stream()
                .allMatch(effect -> effect.likelihood() != null && effect.impact() != null)
            && results.problem().subplans().stream().allMatch(subplan -> subplan.value() == null);
    return rated
        ? Optional.of(
            new Ratings(
                results, new RatingScale(terms.likelihoods()), new RatingScale(terms.impacts())))
        : Optional.empty();
  }

  void addColumns(Table<EffectCover> table) {
    table
        .entries(
            "Likelihood",
            Table.NAME,
            risk -> change(risk, at -> likelihoods.word(at.likelihood(), Figure::quantity)))
        .entries(
            "Impact",
            Table.NAME,
            risk -> change(risk, at -> impacts.word(at.impact(), results::value)));
  }

  /** Side by side if there is room, with the likeliest at the top and the largest at the right. */
  void addHeatMaps(TableSheet sheet) {
    if (likelihoods.isMappable() && impacts.isMappable()) {
      List<BigDecimal> rows = List.copyOf(likelihoods.steps().descendingKeySet());
      Table<BigDecimal> table = new Table<>(rows);
      addHeatMap(table, "Today", results.problem().baseline());
      if (2 * (RATING_WIDTH + squareWidth() * impacts.steps().size()) > TableSheet.SCREEN) {
        sheet.table(table);
        table = new Table<>(rows);
      }
      addHeatMap(table, "With the plan", results.plan().plan());
      sheet
          .table(table)
          .note(
              "Each square counts the effects nearest to its likelihood (down) and impact (across). Its colour goes by its yearly loss, in thirds, and not by your risk policy.");
    }
  }

  private double squareWidth() {
    return impacts.steps().values().stream()
        .mapToDouble(word -> TableColumn.longestWord(Entry.of(word, TableColumn.GRID_HEADER)))
        .reduce(SQUARE_WIDTH, Math::max);
  }

  private Entry change(EffectCover risk, Function<Position, String> word) {
    String before = word.apply(position(risk, results.problem().baseline()));
    String after = word.apply(position(risk, results.plan().plan()));
    return before.equals(after)
        ? Entry.of(after)
        : Entry.of(before + " → " + after, Entry.TEXT.ink(Palette.GREEN));
  }

  private Position position(EffectCover risk, Plan plan) {
    Exposure exposure = results.valuation().exposures(risk.effect()).get(0);
    return new Position(
        exposure.rate().multiply(exposure.through(plan)),
        exposure
            .impact()
            .mean()
            .multiply(BigDecimal.ONE.subtract(Layer.saved(exposure.protections(), plan))));
  }

  private Position square(Position at) {
    return new Position(likelihoods.nearest(at.likelihood()), impacts.nearest(at.impact()));
  }

  /** By the third of all squares in which this yearly loss lies. */
  private Palette colour(BigDecimal loss) {
    long smaller =
        likelihoods.steps().keySet().stream()
            .flatMap(row -> impacts.steps().keySet().stream().map(row::multiply))
            .filter(other -> other.compareTo(loss) < 0)
            .count();
    return List.of(Palette.MAP_GREEN, Palette.MAP_AMBER, Palette.MAP_RED)
        .get(3 * (int) smaller / (likelihoods.steps().size() * impacts.steps().size()));
  }

  private void addHeatMap(Table<BigDecimal> table, String title, Plan plan) {
    Map<Position, Long> counts =
        results.coverage().effects().stream()
            .collect(
                Collectors.groupingBy(risk -> square(position(risk, plan)), Collectors.counting()));
    table.fixed(
        title,
        TableColumn.HEADER,
        RATING_WIDTH,
        row -> Entry.of(likelihoods.word(row, Figure::quantity), Entry.TEXT.bold()));
    impacts
        .steps()
        .forEach(
            (impact, word) ->
                table.fixed(
                    word,
                    TableColumn.GRID_HEADER,
                    squareWidth(),
                    row -> {
                      Long count = counts.get(new Position(row, impact));
                      Look look = SQUARE.fill(colour(row.multiply(impact)));
                      return count == null
                          ? Entry.of("", look)
                          : Entry.of(Figure.count(count), look);
                    }));
  }
}
