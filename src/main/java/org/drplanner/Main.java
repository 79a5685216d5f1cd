package org.drplanner;

import org.drplanner.cli.Cli;
import org.drplanner.cli.Utf8Restart;

/** Runs the command line. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(Utf8Restart.ifNeeded(arguments).orElseGet(() -> Cli.run(arguments)));
  }
}
