package org.drplanner.workbook.write;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.drplanner.analysis.TradeOffs;
import org.drplanner.analysis.TradeOffs.Option;
import org.drplanner.workbook.schema.Setting;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Notation;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.wording.Phrases;

/** The plans that no other beats on cost, test cost and test hours at once. */
record TradeOffsTable(Results results, TradeOffs front) {
  private static final int MOST_OPTIONS = 2000;
  private static final int MARK_WIDTH = 22;

  void addTo(TableSheet sheet) {
    List<Option> options =
        front.options().stream()
            .sorted(Comparator.comparing(option -> marks(option).isEmpty()))
            .limit(MOST_OPTIONS)
            .toList();
    sheet.heading(
        "Cost against the effort of testing",
        lead()
            + (front.complete()
                ? ""
                : " The list was cut short"
                    + results.because()
                    + " Its marks compare only the plans found.")
            + (options.size() < front.options().size()
                ? " Only %s are listed; --json gives them all."
                    .formatted(Figure.count(MOST_OPTIONS))
                : ""));
    if (!options.isEmpty()) {
      sheet
          .chart(chart(options))
          .table(table(options))
          .note(
              "No other plan beats one of these on cost before testing, test cost and test hours at once. Each meets every rule but the Budget."
                  + " Balanced is the nearest to the best of all three, each scaled to its range.");
    }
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
    long over = front.options().stream().filter(option -> !option.withinBudget()).count();
    return "To cover %s, there %s %s worth weighing%s."
        .formatted(
            scope,
            front.options().size() == 1 ? "is" : "are",
            Phrases.count(front.options().size(), "plan"),
            over == 0 ? "" : ", with " + Figure.count(over) + " over the budget");
  }

  private Table<Option> table(List<Option> options) {
    return new Table<>(options)
        .figures("Cost before testing", each -> results.money(each.plan().costWithoutTesting()))
        .figures("Test cost", each -> results.money(each.plan().testCost()))
        .figures("Test hours", each -> Figure.quantity(each.plan().testHours()))
        .figures("Total cost", each -> results.money(each.plan().cost()))
        .figures(results.terms().value(), each -> results.value(each.plan().value()))
        .entries("Note", MARK_WIDTH, this::note)
        .text(
            "Subplans",
            Table.PROSE,
            each -> results.names().wholePlan(each.plan().plan().subplans()))
        .highlight(each -> !marks(each).isEmpty());
  }

  private Entry note(Option option) {
    String doubts =
        (option.withinBudget() ? "" : "\nOver budget") + (option.proven() ? "" : "\nNot proven");
    return (doubts.isEmpty() ? Tone.NEUTRAL : Tone.CAUTION)
        .mark((String.join("\n", marks(option)) + doubts).strip());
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

  private Chart chart(List<Option> options) {
    boolean hours = options.stream().anyMatch(each -> each.plan().testHours().signum() > 0);
    Function<Boolean, List<Chart.Point>> points =
        within ->
            options.stream()
                .filter(each -> each.withinBudget() == within)
                .map(Option::plan)
                .map(
                    plan ->
                        Chart.Point.of(
                            plan.costWithoutTesting(), hours ? plan.testHours() : plan.testCost()))
                .toList();
    String measure = hours ? "Test hours" : "Test cost";
    Notation money = results.figures().currency();
    return new Chart(
        measure + " against cost",
        new Chart.Axis("Cost before testing", money, Chart.Reach.AROUND_DATA),
        new Chart.Axis(measure, hours ? Notation.PLAIN : money, Chart.Reach.AROUND_DATA),
        List.of(
            new Chart.Series(
                "Within budget", Palette.BLUE, Chart.Stroke.CIRCLE, points.apply(true)),
            new Chart.Series(
                "Over budget", Palette.ORANGE, Chart.Stroke.TRIANGLE, points.apply(false))));
  }
}
