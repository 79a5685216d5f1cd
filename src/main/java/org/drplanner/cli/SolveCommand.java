package org.drplanner.cli;

import java.nio.file.Files;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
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
  private final List<Request> requests;
  private final boolean json;
  private final boolean watch;

  SolveCommand(Terminal terminal, Planner planner, Presenter presenter, Arguments arguments)
      throws UsageException {
    this.terminal = terminal;
    this.planner = planner;
    this.presenter = presenter;
    requests = arguments.requests();
    json = arguments.has(Flag.JSON);
    watch = arguments.has(Flag.WATCH);
  }

  int run() throws InterruptedException {
    int exit = ExitCode.DONE;
    boolean anyExists = false;
    List<Watcher> watchers = new ArrayList<>();
    for (Request request : requests) {
      if (requests.size() > 1) {
        presenter.heading(request.workbook().toString());
      }
      Run run = solve(request);
      exit = Math.max(exit, ExitCode.of(run.ending()));
      anyExists |= Files.isRegularFile(request.workbook());
      presenter.openIfAsked(run.output());
      if (watch) {
        watchers.add(Watcher.after(run));
      }
    }
    if (watch && anyExists) {
      watch(watchers);
    }
    return exit;
  }

  /** Ends only with the process. Nothing is opened here: the user is at work in the workbook. */
  private void watch(List<Watcher> watchers) throws InterruptedException {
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
