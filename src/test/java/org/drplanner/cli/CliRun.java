package org.drplanner.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.drplanner.testing.Launch.Ended;

/** Runs a command line in this process, as if its output went to files. */
final class CliRun {
  private CliRun() {}

  static Ended cli(Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), null, false);
    int exit =
        Cli.run(
            terminal,
            Path.of(""),
            Arrays.stream(words).map(String::valueOf).toArray(String[]::new));
    return new Ended(exit, out.toString(UTF_8), err.toString(UTF_8));
  }
}
