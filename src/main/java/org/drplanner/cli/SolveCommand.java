package org.drplanner.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.drplanner.app.BoardPaper;
import org.drplanner.app.Control;
import org.drplanner.app.Loop;
import org.drplanner.app.Planner;
import org.drplanner.app.Request;
import org.drplanner.app.Run;
import org.drplanner.app.Summary;
import org.drplanner.app.Watcher;
import org.jspecify.annotations.Nullable;

/** Solves or checks each workbook in turn: once, or with {@code --watch} after every save. */
record SolveCommand(
    Terminal terminal,
    Planner planner,
    Presenter presenter,
    Arguments arguments,
    @Nullable Path paper) {
  static int run(Terminal terminal, Planner planner, Presenter presenter, Arguments arguments)
      throws UsageException, InterruptedException {
    Path paper = arguments.has(Flag.BOARD_PAPER) ? arguments.path(Flag.BOARD_PAPER) : null;
    return new SolveCommand(terminal, planner, presenter, arguments, paper).run();
  }

  private int run() throws UsageException, InterruptedException {
    Function<Path, Request> asked = arguments.requests();
    List<Loop> watched = new ArrayList<>();
    int exit =
        new Batch(terminal, presenter, arguments)
            .run(workbook -> solve(new Loop(planner, asked.apply(workbook)), watched));
    if (watched.stream().map(Loop::workbook).anyMatch(Files::isRegularFile)) {
      watch(watched);
    }
    return exit;
  }

  private int solve(Loop loop, List<Loop> watched) {
    if (arguments.has(Flag.WATCH)) {
      loop.solveOnSave(true);
      watched.add(loop);
    }
    Run run = show(loop, loop::solve);
    presenter.openIfAsked(run.output());
    return Math.max(ExitCode.of(run.ending()), writePaper(run));
  }

  private int writePaper(Run run) {
    if (paper == null) {
      return ExitCode.DONE;
    }
    Summary written = BoardPaper.write(run, paper);
    presenter.show(written);
    return written.file() == null ? ExitCode.FAILED : ExitCode.DONE;
  }

  /** Ends only with the process. Nothing is opened here: the user is at work in the workbook. */
  private void watch(List<Loop> loops) throws InterruptedException {
    terminal.message("");
    terminal.message("Waiting for you to save. Ctrl-C ends this.");
    if (!arguments.has(Flag.CHECK) && !arguments.has(Flag.OUTPUT)) {
      terminal.message(Watcher.WHILE_OPEN);
    }
    while (true) {
      planner.warmUp();
      Thread.sleep(Watcher.INTERVAL.toMillis());
      for (Loop loop : loops) {
        loop.next().ifPresent(step -> take(step, loop));
        loop.clearClosedCopies().forEach(warning -> terminal.message("Warning: " + warning));
      }
    }
  }

  private void take(Loop.Step step, Loop loop) {
    boolean saved = step == Loop.Step.SOLVE;
    LocalTime now = LocalTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS);
    presenter.heading(loop.workbook() + (saved ? ", saved at " : ", closed at ") + now);
    writePaper(show(loop, saved ? loop::solve : loop::deliver));
  }

  private Run show(Loop loop, Function<Control, Run> work) {
    boolean watch = arguments.has(Flag.WATCH);
    // A script's output stays the same whenever the plan is found.
    Control control = new Control(watch || terminal.canAsk() ? presenter::preview : null);
    Interruption interruption = new Interruption(control);
    try (interruption) {
      ProgressLine progress = new ProgressLine(terminal, control);
      Run run = work.apply(control);
      progress.end();
      presenter.show(Summary.of(run));
      loop.promise()
          .map(promise -> watch ? promise : "Close it and solve again, or add --watch to wait.")
          .ifPresent(advice -> terminal.message(advice + " " + Loop.AFTER_A_CRASH));
      if (arguments.has(Flag.JSON)) {
        terminal.result(JsonReport.of(run));
      }
      return run;
    }
  }
}
