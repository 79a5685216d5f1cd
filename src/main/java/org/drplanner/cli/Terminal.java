package org.drplanner.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.drplanner.app.SafeText;
import org.jspecify.annotations.Nullable;

/**
 * All that the command line prints: results to standard output, and messages to standard error.
 * Every line is escaped, since names come from the workbook.
 */
final class Terminal {
  private final PrintStream out;
  private final PrintStream err;
  private final @Nullable Console console;
  private final boolean watched;
  private int statusLength;

  /**
   * @param console null if there is nobody to ask
   * @param watched whether standard error is a terminal, and not a file or a pipe
   */
  Terminal(PrintStream out, PrintStream err, @Nullable Console console, boolean watched) {
    this.out = out;
    this.err = err;
    this.console = console;
    this.watched = watched;
  }

  static Terminal system() {
    Console console = console();
    // Only a terminal's own code page is followed. Files and pipes get UTF-8 on every machine.
    Charset charset =
        console == null || console.charset().equals(StandardCharsets.US_ASCII)
            ? StandardCharsets.UTF_8
            : console.charset();
    return new Terminal(
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, charset),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, charset),
        console,
        errorsGoToTerminal(console != null));
  }

  /** Java 22 to 24 offer a console even for pipes, and have a method to tell. */
  @SuppressWarnings("SystemConsoleNull")
  private static @Nullable Console console() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console)
          ? console
          : null;
    } catch (ReflectiveOperationException olderJava) {
      return console;
    }
  }

  /** Java knows this only of standard input and output together, but Linux tells it outright. */
  private static boolean errorsGoToTerminal(boolean otherwise) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return otherwise;
    }
  }

  /** Standard output, for text that holds nothing of the user's. */
  Appendable output() {
    return out;
  }

  boolean canAsk() {
    return console != null;
  }

  boolean watched() {
    return watched;
  }

  synchronized void result(String line) {
    status("");
    out.println(SafeText.of(line));
  }

  synchronized void message(String line) {
    status("");
    err.println(SafeText.of(line));
  }

  /** Shows a line that the next one replaces. Windows' console knows no escape codes for that. */
  synchronized void status(String line) {
    if (statusLength > 0 || !line.isEmpty()) {
      String rest = " ".repeat(Math.max(0, statusLength - line.length()));
      err.print("\r" + line + rest + (line.isEmpty() ? "\r" : ""));
      err.flush();
      statusLength = line.length();
    }
  }

  /** Reads a line without showing it. No status line is drawn meanwhile. */
  synchronized Optional<String> askSecret(String question) {
    status("");
    char[] answer = console == null ? null : console.readPassword("%s", SafeText.of(question));
    return answer == null || answer.length == 0
        ? Optional.empty()
        : Optional.of(new String(answer));
  }
}
