package org.drplanner.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.app.Failures;
import org.drplanner.app.SpreadsheetProgram;
import org.drplanner.app.Summary;
import org.drplanner.workbook.read.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Shows the user what came of an action. Good news is a result; all else is a message. */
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
      printFigures(summary.figures(), line);
      printSubplans(summary.subplans(), line);
      line.accept("");
    }
    printProblems(summary.problems());
    summary.notes().forEach(line);
  }

  private static void printFigures(List<Summary.Figure> figures, Consumer<String> line) {
    int width = figures.stream().mapToInt(figure -> figure.amount().length()).max().orElse(0);
    for (Summary.Figure figure : figures) {
      String amount = StringUtils.rightPad(figure.amount(), width + 2);
      line.accept(row(figure.name(), amount + figure.context()));
    }
  }

  private static void printSubplans(List<String> subplans, Consumer<String> line) {
    int shown = subplans.size() > MOST_SUBPLANS ? MOST_SUBPLANS - 1 : subplans.size();
    for (int i = 0; i < shown; i++) {
      line.accept(row(i == 0 ? "Subplans" : "", subplans.get(i)));
    }
    if (shown < subplans.size()) {
      line.accept(row("", "and " + (subplans.size() - shown) + " more"));
    }
  }

  private static String row(String name, String text) {
    return ("  " + StringUtils.rightPad(name, 13) + text).stripTrailing();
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
