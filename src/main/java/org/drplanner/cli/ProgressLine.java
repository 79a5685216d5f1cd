package org.drplanner.cli;

import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.app.Activity;
import org.drplanner.app.Control;

/** One line that follows a long run, on a terminal only. A short run shows none. */
final class ProgressLine {
  private static final long FIRST_AFTER_MILLIS = 1200;
  private static final long EVERY_MILLIS = 200;
  private static final int BAR_WIDTH = 24;

  /** A line that wraps cannot be written over. */
  private static final int LONGEST = 79;

  private final Terminal terminal;
  private final Timer timer = new Timer("progress", true);
  private boolean ended;

  ProgressLine(Terminal terminal, Control control) {
    this.terminal = terminal;
    long start = System.nanoTime();
    if (terminal.watched()) {
      TimerTask redraw =
          new TimerTask() {
            @Override
            public void run() {
              show(text(control.activity(), Duration.ofNanos(System.nanoTime() - start)));
            }
          };
      timer.schedule(redraw, FIRST_AFTER_MILLIS, EVERY_MILLIS);
    }
  }

  static String text(Activity activity, Duration elapsed) {
    String middle = activity.standing();
    if (activity.done().isPresent()) {
      double done = activity.done().getAsDouble();
      String bar = StringUtils.rightPad("#".repeat((int) (done * BAR_WIDTH)), BAR_WIDTH, '-');
      middle = "[" + bar + "] " + (int) (done * 100) + "%";
    }
    String line = activity.title() + (middle.isEmpty() ? "" : ": " + middle);
    return StringUtils.truncate(line + " (" + elapsed.toSeconds() + " s)", LONGEST);
  }

  private synchronized void show(String line) {
    if (!ended) {
      terminal.status(line);
    }
  }

  synchronized void end() {
    timer.cancel();
    ended = true;
    terminal.status("");
  }
}
