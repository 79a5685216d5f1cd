package org.drplanner.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.drplanner.app.Planner;
import org.drplanner.app.Request;
import org.drplanner.app.Run;
import org.drplanner.app.Summary;
import org.drplanner.app.Watcher;

/** Solves or checks each workbook in turn: once, or with {@code --watch} after every save. */
final class SolveCommand {
  private final Terminal terminal;
  private final Planner planner;
  private final Presenter presenter;
  private final Batch batch;
  private final Function<Path, Request> asked;
  private final List<Request> requests = new ArrayList<>();
  private final List<Watcher> watchers = new ArrayList<>();
  private final boolean json;
  private final boolean watch;

  SolveCommand(Terminal terminal, Planner planner, Presenter presenter, Arguments arguments)
      throws UsageException {
    this.terminal = terminal;
    this.planner = planner;
    this.presenter = presenter;
    batch = new Batch(terminal, presenter, arguments);
    asked = arguments.requests();
    json = arguments.has(Flag.JSON);
    watch = arguments.has(Flag.WATCH);
  }

  int run() throws InterruptedException {
    int exit = batch.run(this::solveFirstTime);
    if (watch && requests.stream().map(Request::workbook).anyMatch(Files::isRegularFile)) {
      watch();
    }
    return exit;
  }

  private int solveFirstTime(Path workbook) {
    Request request = asked.apply(workbook);
    Run run = solve(request);
    presenter.openIfAsked(run.output());
    if (watch) {
      requests.add(request);
      watchers.add(Watcher.after(run));
    }
    return ExitCode.of(run.ending());
  }

  /** Ends only with the process. Nothing is opened here: the user is at work in the workbook. */
  private void watch() throws InterruptedException {
    terminal.message("");
    terminal.message("Waiting for you to save. Ctrl-C ends this.");
    if (requests.get(0).depth() != Request.Depth.CHECK && requests.get(0).output() == null) {
      terminal.message(Watcher.WHILE_OPEN);
    }
    while (true) {
      Thread.sleep(Watcher.INTERVAL.toMillis());
      for (int i = 0; i < watchers.size(); i++) {
        if (watchers.get(i).userHasSaved()) {
          LocalTime now = LocalTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS);
          presenter.heading(requests.get(i).workbook() + ", saved at " + now);
          watchers.set(i, Watcher.after(solve(requests.get(i))));
        }
      }
    }
  }

  private Run solve(Request request) {
    try (Interruption interruption = new Interruption()) {
      ProgressLine progress = new ProgressLine(terminal, interruption.control());
      Run run = planner.run(request, interruption.control());
      progress.end();
      presenter.show(Summary.of(run));
      if (json) {
        terminal.result(JsonReport.of(run));
      }
      return run;
    }
  }
}
