package org.drplanner.workbook.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drplanner.analysis.Change;
import org.drplanner.analysis.Tolerances.Point;
import org.drplanner.analysis.Tolerances.Test;
import org.drplanner.model.Tolerance;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.wording.Phrases;
import org.drplanner.workbook.wording.ToleranceWording;

/** Result Tolerances: which are met, what would end each breach, and the price of meeting more. */
record TolerancesSheet(Results results, ToleranceWording words) {
  private static final String TITLE = "Are we within our tolerances?";
  private static final int MOST_ROWS = 1000;
  private static final int NAME_WIDTH = 25;

  private static final int CAUSE_WIDTH = 34;
  private static final int FIX_WIDTH = 62;
  private static final int LIST_LENGTH = 400;

  /** Tests of one disaster about which the same is said. */
  private record Group(Test first, List<String> subjects) {}

  static Optional<TolerancesSheet> of(Results results) {
    return results.wording().tolerances().map(words -> new TolerancesSheet(results, words));
  }

  /** Empty where only a Tolerable loss is tested, which goes with the other losses. */
  Optional<TableSheet> sheet() {
    return isSmall() ? Optional.empty() : Optional.of(addTables(results.sheet(TITLE, lead())));
  }

  void addIfSmall(TableSheet losses) {
    if (isSmall()) {
      addTables(losses.heading(TITLE, lead()));
    }
  }

  private boolean isSmall() {
    return tests().allMatch(test -> test.tolerance().kind() == Tolerance.Kind.LOSS);
  }

  private Stream<Test> tests() {
    return words.tolerances().tests().stream();
  }

  private String lead() {
    return words.count() + words.price().map(text -> " " + text).orElse("");
  }

  private TableSheet addTables(TableSheet sheet) {
    ToleranceGrid grid = new ToleranceGrid(results, words);
    List<Group> breaches =
        groups(
            tests()
                .filter(test -> !test.after().met())
                .sorted(Comparator.comparing(test -> test.atBest().met())),
            test -> List.of(words.cause(test), words.fix(test)));
    List<Group> relying =
        groups(
            tests().filter(test -> test.after().met() && !words.reliance(test).isEmpty()),
            words::reliance);
    words.remedy().ifPresent(text -> sheet.notice(Tone.CAUTION, text));
    return sheet
        .cautionIf(
            grid.isCutShort() || Math.max(breaches.size(), relying.size()) > MOST_ROWS,
            "There are too many tests of your tolerances to list them all. Solving with --json gives every one.")
        .table(grid.hours())
        .table(grid.losses())
        .note(
            "Each disaster is tested as if it had come, against the finished plan, so making it rarer does not help here."
                + (isSmall()
                    ? ""
                    : " In a severe case all its effects come, and last its Severe hours. A function is down while less than its Minimum service runs."))
        .part(
            "The price of meeting more",
            "Each row is the best plan within your budgets that has no more breaches. Its changes are from the recommended plan.",
            curve())
        .part(
            "What would end each breach",
            "A fix is the cheapest set of subplans to add, whatever your budgets. One fix often ends several breaches.",
            breaches(breaches))
        .part(
            "What the passes rely on",
            "Each subplan that helps has its chance of working in that disaster. A test of time or data counts on it if that is at least a half.",
            reliance(relying));
  }

  private List<Group> groups(Stream<Test> tests, Function<Test, Object> said) {
    Map<List<Object>, Group> groups = new LinkedHashMap<>();
    tests.forEach(
        test ->
            groups
                .computeIfAbsent(
                    List.of(test.tolerance().cause(), said.apply(test)),
                    any -> new Group(test, new ArrayList<>()))
                .subjects()
                .add(words.subject(test.tolerance())));
    return List.copyOf(groups.values());
  }

  private Table<Group> breaches(List<Group> groups) {
    return named(
            table(groups)
                .sections(
                    group ->
                        group.first().atBest().met()
                            ? "Subplans on your list can end these"
                            : "Nothing on your list can end these"))
        .text("Because of", CAUSE_WIDTH, group -> words.cause(group.first()))
        .text("What would end it", FIX_WIDTH, group -> words.fix(group.first()));
  }

  private Table<Group> reliance(List<Group> groups) {
    return named(table(groups))
        .entries(
            "Relies on",
            CAUSE_WIDTH + FIX_WIDTH,
            group -> {
              String text = words.reliance(group.first());
              return words.untimed(group.first().tolerance()).isEmpty()
                  ? Entry.of(text)
                  : Tone.CAUTION.mark(text);
            });
  }

  private static Table<Group> table(List<Group> groups) {
    return new Table<>(groups.stream().limit(MOST_ROWS).toList());
  }

  private Table<Group> named(Table<Group> table) {
    return table
        .entries(
            ToleranceGrid.causeHeading(results),
            NAME_WIDTH,
            group -> Entry.of(group.first().tolerance().cause().name(), Entry.TEXT.bold()))
        .text(
            "Tolerances",
            CAUSE_WIDTH,
            group ->
                Phrases.list(
                    IntStream.range(0, group.subjects().size()).boxed().toList(),
                    group.subjects()::get,
                    LIST_LENGTH));
  }

  /** A curve of one point offers no choice. */
  private Table<Point> curve() {
    List<Point> points = words.tolerances().curve();
    return new Table<>(points.size() > 1 ? points : List.<Point>of())
        .figures("Breaches", point -> Figure.count(point.plan().breaches()))
        .figures(results.terms().value(), point -> results.value(point.plan().value()))
        .figures("Cost", point -> results.money(point.plan().cost()))
        .figures("Net benefit", point -> results.netBenefit(point.plan()))
        .text(
            "What changes",
            2 * Table.LIST,
            point ->
                (isPlan(point)
                        ? "The recommended plan."
                        : results.names().changes(Change.between(results.plan(), point.plan())))
                    + (point.proven() ? "" : " This row is not proven."))
        .highlight(this::isPlan);
  }

  private boolean isPlan(Point point) {
    return point.plan().plan().equals(results.plan().plan());
  }
}
