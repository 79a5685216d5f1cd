package org.drplanner.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.app.Failures;
import org.drplanner.app.SpreadsheetProgram;
import org.drplanner.app.Summary;
import org.drplanner.workbook.read.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Prints an action's summary: results to standard output, and failures to standard error. */
final class Presenter {
  private static final int MOST_SUBPLANS = 15;
  private static final int MOST_PROBLEMS = 200;

  private final Terminal terminal;
  private final boolean json;
  private final boolean open;
  private boolean shownAny;

  Presenter(Terminal terminal, Arguments arguments) {
    this.terminal = terminal;
    json = arguments.has(Flag.JSON);
    open = arguments.has(Flag.OPEN);
  }

  /** Sets one workbook's lines apart from those before. */
  void heading(String title) {
    Consumer<String> line = json ? terminal::message : terminal::result;
    if (shownAny) {
      line.accept("");
    }
    line.accept("== " + title);
  }

  /** The work is done by now, so a program that will not start leaves the exit code alone. */
  void openIfAsked(@Nullable Path workbook) {
    try {
      if (open && workbook != null) {
        SpreadsheetProgram.open(workbook);
      }
    } catch (IOException e) {
      terminal.message(Failures.explain(e));
    }
  }

  /** With JSON, standard output has nothing else, and the plan is not spelt out a second time. */
  void show(Summary summary) {
    shownAny = true;
    Consumer<String> line =
        json || summary.tone() == Summary.Tone.BAD ? terminal::message : terminal::result;
    line.accept(summary.headline());
    if (!json && !summary.figures().isEmpty()) {
      line.accept("");
      int names = widest(summary.figures(), Summary.Figure::name);
      printFigures(summary.figures(), names, line);
      printSubplans(summary.subplans(), names, line);
      line.accept("");
    }
    printProblems(summary.problems());
    summary.notes().forEach(line);
  }

  /** The longest text, plus the gap to the next column. */
  private static int widest(List<Summary.Figure> figures, Function<Summary.Figure, String> text) {
    return 2 + figures.stream().map(text).mapToInt(String::length).max().orElse(0);
  }

  private static void printFigures(List<Summary.Figure> figures, int names, Consumer<String> line) {
    int width = widest(figures, Summary.Figure::amount);
    for (Summary.Figure figure : figures) {
      String amount = StringUtils.rightPad(figure.amount(), width);
      line.accept(row(figure.name(), names, amount + figure.context()));
    }
  }

  private static void printSubplans(List<String> subplans, int names, Consumer<String> line) {
    int shown = subplans.size() > MOST_SUBPLANS ? MOST_SUBPLANS - 1 : subplans.size();
    for (int i = 0; i < shown; i++) {
      line.accept(row(i == 0 ? "Subplans" : "", names, subplans.get(i)));
    }
    if (shown < subplans.size()) {
      line.accept(row("", names, "and " + (subplans.size() - shown) + " more"));
    }
  }

  private static String row(String name, int width, String text) {
    return ("  " + StringUtils.rightPad(name, width) + text).stripTrailing();
  }

  private void printProblems(List<Diagnostic> problems) {
    problems.stream()
        .limit(MOST_PROBLEMS)
        .forEach(problem -> terminal.message((problem.isError() ? "  " : "  Warning: ") + problem));
    if (problems.size() > MOST_PROBLEMS) {
      terminal.message("  and " + (problems.size() - MOST_PROBLEMS) + " more; --json lists all.");
    }
  }
}
