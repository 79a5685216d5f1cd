package org.drplanner.workbook.write;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.drplanner.analysis.Tolerances.Test;
import org.drplanner.model.Cause;
import org.drplanner.model.Tolerance;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.wording.ToleranceWording;

/** The tests of the tolerances, today and with the plan: hours as a grid, and losses as a list. */
record ToleranceGrid(Results results, ToleranceWording words) {
  private static final int MOST_DISASTERS = 24;
  private static final int MOST_LINES = 1000;
  private static final int CELL_WIDTH = 14;
  private static final Look CELL = Look.CELL.centred().wrapped().size(10).lines(Look.Lines.BOX);

  /** In a register, each effect stands as its own disaster. */
  static String causeHeading(Results results) {
    return results.problem().disasters().isEmpty() ? results.heading("Effect") : "Disaster";
  }

  boolean isCutShort() {
    return causes().size() > MOST_DISASTERS || lines().size() > MOST_LINES;
  }

  /** A row for each function's MTD or RPO, and a column for each disaster. */
  Table<?> hours() {
    Table<List<Test>> table =
        new Table<>(lines().stream().limit(MOST_LINES).toList())
            .sections(
                line ->
                    (first(line).kind() == Tolerance.Kind.TIME
                            ? "Time down in a severe case"
                            : "Data lost")
                        + ", today → with the plan, in hours (h) or days (d). A breach is marked !")
            .name(
                "Function",
                line -> results.names().function(requireNonNull(first(line).function())))
            .column(
                "Limit",
                TableColumn.GRID_HEADER,
                CELL_WIDTH,
                line -> Entry.of(words.amount(first(line), first(line).limit()), CELL.bold()))
            .asKeys();
    for (Cause cause : causes().stream().limit(MOST_DISASTERS).toList()) {
      table.column(
          cause.name(),
          TableColumn.GRID_HEADER,
          CELL_WIDTH,
          line ->
              line.stream()
                  .filter(test -> test.tolerance().cause().equals(cause))
                  .findAny()
                  .map(this::cell)
                  .orElse(Entry.of("", CELL)));
    }
    return table;
  }

  /** The largest that is left comes first. */
  Table<Test> losses() {
    List<Test> tests =
        tests(true)
            .sorted(
                Comparator.comparing((Test test) -> requireNonNull(test.after().figure()))
                    .reversed())
            .toList();
    return new Table<>(tests)
        .name(causeHeading(results), test -> test.tolerance().cause().name())
        .column(
            "Average loss each time, today → with the plan",
            TableColumn.GRID_HEADER,
            Table.NAME,
            this::cell)
        .column(
            "Tolerable loss",
            TableColumn.GRID_HEADER,
            Table.NAME,
            test -> Entry.of(words.amount(test.tolerance(), test.tolerance().limit()), CELL));
  }

  private Collection<List<Test>> lines() {
    Map<Tolerance, List<Test>> lines =
        new TreeMap<>(
            Comparator.comparing(Tolerance::kind)
                .thenComparing(tolerance -> requireNonNull(tolerance.function())));
    tests(false)
        .forEach(
            test -> lines.computeIfAbsent(test.tolerance(), any -> new ArrayList<>()).add(test));
    return lines.values();
  }

  /** Those with the most breaches first. */
  private List<Cause> causes() {
    Map<Cause, Integer> breaches = new LinkedHashMap<>();
    tests(false)
        .forEach(
            test ->
                breaches.merge(test.tolerance().cause(), test.after().met() ? 0 : 1, Integer::sum));
    return breaches.entrySet().stream()
        .sorted(Map.Entry.<Cause, Integer>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  private Entry cell(Test test) {
    String before = words.amount(test.tolerance(), test.before().figure());
    String after = words.amount(test.tolerance(), test.after().figure());
    String figures = before.equals(after) ? after : before + " → " + after;
    if (!test.after().met()) {
      return Entry.of(figures + "\u00a0!", CELL.bold().ink(Palette.RED).fill(Palette.PALE_RED));
    }
    return Entry.of(
        figures, test.before().met() ? CELL : CELL.ink(Palette.GREEN).fill(Palette.PALE_GREEN));
  }

  private static Tolerance first(List<Test> line) {
    return line.get(0).tolerance();
  }

  private Stream<Test> tests(boolean ofLoss) {
    return words.tolerances().tests().stream()
        .filter(test -> (test.tolerance().kind() == Tolerance.Kind.LOSS) == ofLoss);
  }
}
