package org.drplanner.workbook.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.drplanner.analysis.TradeOffs;
import org.drplanner.analysis.TradeOffs.Option;
import org.drplanner.model.Assessment;
import org.drplanner.workbook.schema.Setting;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Notation;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.wording.Phrases;

/** Result Trade-offs: the plans that no other beats on cost, test cost and test hours at once. */
final class TradeOffsSheet {
  private static final int MOST_OPTIONS = 2000;
  private static final int MARK_WIDTH = 22;
  private static final int MOST_SEEN_AT_ONCE = 12;

  private final Results results;
  private final TradeOffs front;
  private final List<Option> options = new ArrayList<>();

  TradeOffsSheet(Results results, TradeOffs front) {
    this.results = results;
    this.front = front;
    for (Option option : front.options()) {
      if (options.size() < MOST_OPTIONS || !marks(option).isEmpty()) {
        options.add(option);
      }
    }
    if (options.size() > MOST_SEEN_AT_ONCE) {
      options.sort(Comparator.comparing(option -> marks(option).isEmpty()));
    }
  }

  TableSheet sheet() {
    return new TableSheet("Cost against the effort of testing", lead(), table())
        .cautionIf(
            !front.complete(),
            "This list was cut short, because %s. Plans may be missing, and the marks compare only those found."
                .formatted(results.wording().interruption()))
        .cautionIf(
            options.size() < front.options().size(),
            "Only the first %s plans and the marked ones are listed. Solving with --json gives them all."
                .formatted(Figure.count(MOST_OPTIONS)))
        .chartsFirst(charts())
        .note(
            "No other plan beats one of these on cost before testing, test cost and test hours at"
                + " once. Each meets every rule"
                + (hasBudget() ? " but the Budget." : "."))
        .note(
            "Cheapest has the lowest total cost. Balanced is the nearest to the best of all three"
                + " figures, each scaled to its range.");
  }

  private String lead() {
    String scope =
        switch (results.settings().tradeOffCover()) {
          case RECOMMENDED_EFFECTS -> "the effects that the recommended plan covers";
          case MUST_COVER_EFFECTS -> "the effects marked Must cover";
          case ALL_EFFECTS -> "all effects";
        };
    if (front.options().isEmpty()) {
      return front.complete()
          ? "No plan covers %s within your rules, whatever the Budget. Change %s on Settings to see trade-offs."
              .formatted(scope, Setting.TRADE_OFF_COVER.title())
          : "No plan that covers " + scope + " was found in time.";
    }
    long affordable = front.options().stream().filter(Option::withinBudget).count();
    return "To cover %s, there %s %s worth weighing%s."
        .formatted(
            scope,
            front.options().size() == 1 ? "is" : "are",
            Phrases.count(front.options().size(), "plan"),
            hasBudget()
                ? ", with "
                    + (affordable == 0 ? "none" : Figure.count(affordable))
                    + " within the budget"
                : "");
  }

  private Table<Option> table() {
    return new Table<>(options)
        .figures("Cost before testing", each -> results.money(each.plan().costWithoutTesting()))
        .figures("Test cost", each -> results.money(each.plan().testCost()))
        .figures("Test hours", each -> Figure.quantity(each.plan().testHours()))
        .figures("Total cost", each -> results.money(each.plan().cost()))
        .figures(results.terms().value(), each -> results.value(each.plan().value()))
        .entries("Within budget", Table.NAME, this::withinBudget)
        .entries(
            "Stands out as", MARK_WIDTH, each -> Tone.NEUTRAL.mark(String.join("\n", marks(each))))
        .text(
            "Subplans",
            Table.PROSE,
            each -> results.names().wholePlan(each.plan().plan().subplans()))
        .entries("Proof", Table.NAME, each -> Tone.CAUTION.mark(each.proven() ? "" : "Not proven"))
        .highlight(each -> !marks(each).isEmpty());
  }

  private boolean hasBudget() {
    return results.settings().budget() != null;
  }

  private Entry withinBudget(Option option) {
    if (!hasBudget()) {
      return Entry.BLANK;
    }
    return option.withinBudget() ? Tone.GOOD.mark("Yes") : Entry.of("No");
  }

  private List<String> marks(Option option) {
    return Stream.of(
            option.cheapest() ? "Cheapest" : "",
            option.quickestToTest() ? "Quickest to test" : "",
            option.balanced() ? "Balanced" : "",
            option.plan().plan().equals(results.plan().plan()) ? "Recommended" : "")
        .filter(mark -> !mark.isEmpty())
        .toList();
  }

  private List<Chart> charts() {
    List<Chart> charts = new ArrayList<>();
    boolean costs = options.stream().anyMatch(each -> each.plan().testCost().signum() > 0);
    boolean hours = options.stream().anyMatch(each -> each.plan().testHours().signum() > 0);
    if (hours || (!costs && !options.isEmpty())) {
      charts.add(chart("Test hours", Notation.PLAIN, plan -> Figure.quantity(plan.testHours())));
    }
    if (costs) {
      charts.add(
          chart("Test cost", results.figures().currency(), plan -> results.money(plan.testCost())));
    }
    return charts;
  }

  private Chart chart(String measure, Notation notation, Function<Assessment, Figure> amount) {
    List<Chart.Series> series = new ArrayList<>();
    for (boolean within : List.of(true, false)) {
      List<Option> group = options.stream().filter(each -> each.withinBudget() == within).toList();
      if (!group.isEmpty()) {
        series.add(
            within
                ? points(hasBudget() ? "Within budget" : "Plans", group, amount, Palette.BLUE)
                : points("Over budget", group, amount, Palette.ORANGE));
      }
    }
    for (Option option : options) {
      if (option.cheapest() || option.quickestToTest() || option.balanced()) {
        String name = String.join(", ", marks(option)).replace(", Recommended", "");
        series.add(points(name, List.of(option), amount, Palette.NAVY).labelled(Chart.Label.NAME));
      }
    }
    return Chart.scatter(
        measure + " against cost",
        new Chart.Axis(
            "Cost before testing", results.figures().currency(), Chart.Reach.AROUND_DATA),
        new Chart.Axis(measure, notation, Chart.Reach.AROUND_DATA),
        series);
  }

  private static Chart.Series points(
      String name, List<Option> group, Function<Assessment, Figure> amount, Palette colour) {
    boolean within = group.get(0).withinBudget();
    List<Figure> amounts = group.stream().map(Option::plan).map(amount).toList();
    return Chart.Series.of(name, amounts, colour, Chart.Stroke.POINTS)
        .at(group.stream().map(each -> each.plan().costWithoutTesting().doubleValue()).toList())
        .marked(within ? "circle" : "triangle");
  }
}
