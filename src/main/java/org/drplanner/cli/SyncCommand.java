package org.drplanner.cli;

import java.util.ArrayList;
import java.util.List;
import org.drplanner.app.Loop;
import org.drplanner.app.Planner;
import org.drplanner.app.Request;
import org.drplanner.app.Syncing;
import org.drplanner.app.Watcher;

/** Syncs each workbook in turn. With {@code --watch}, it waits for those that are open. */
record SyncCommand(Terminal terminal, Planner planner, Presenter presenter, Arguments arguments) {
  int run() throws InterruptedException {
    List<Loop> waiting = new ArrayList<>();
    int exit =
        new Batch(terminal, presenter, arguments)
            .run(workbook -> sync(new Loop(planner, Request.of(workbook)), waiting));
    while (!waiting.isEmpty()) {
      Thread.sleep(Watcher.INTERVAL.toMillis());
      for (Loop loop : List.copyOf(waiting)) {
        if (loop.next().isPresent()) {
          waiting.remove(loop);
          exit = Math.max(exit, sync(loop, waiting));
        }
      }
    }
    return exit;
  }

  private int sync(Loop loop, List<Loop> waiting) {
    Syncing syncing = loop.sync();
    presenter.show(syncing.summary());
    if (!syncing.waits()) {
      presenter.openIfAsked(syncing.summary().file());
    } else if (arguments.has(Flag.WATCH)) {
      terminal.message(loop.promise().orElseThrow() + " " + Loop.AFTER_A_CRASH);
      waiting.add(loop);
      return ExitCode.DONE;
    } else {
      terminal.message("Close it and sync again, or add --watch to wait. " + Loop.AFTER_A_CRASH);
    }
    return ExitCode.of(syncing.ending());
  }
}
