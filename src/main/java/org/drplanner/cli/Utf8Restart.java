package org.drplanner.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;

/**
 * On Linux under the plain C locale, which is usual for scheduled jobs and containers, Java loses
 * the accents in its arguments and cannot name a file that has one. Nothing changes that once Java
 * is running, so we run the same command again, byte for byte, under a UTF-8 locale.
 */
public final class Utf8Restart {
  private static final String LOCALE = "C.UTF-8";

  private Utf8Restart() {}

  /** The exit code of the second run, or empty if this process is to do the work. */
  public static OptionalInt ifNeeded(String[] arguments) {
    String names = System.getProperty("user.dir") + String.join("", arguments);
    if (!"ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"))
        || StandardCharsets.US_ASCII.newEncoder().canEncode(names)
        || LOCALE.equals(System.getenv("LC_ALL"))) {
      return OptionalInt.empty();
    }
    try {
      return OptionalInt.of(restart());
    } catch (IOException e) {
      // Carrying on, the command line says which name it cannot use.
      return OptionalInt.empty();
    }
  }

  private static int restart() throws IOException {
    ProcessBuilder shell = new ProcessBuilder("/bin/sh", "-c", script()).inheritIO();
    shell.environment().put("LC_ALL", LOCALE);
    // With this left set, the bundle's launcher would take our arguments for Java's own.
    shell.environment().remove("_JPACKAGE_LAUNCHER");
    Process child = shell.start();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  child.destroy();
                  child.onExit().join();
                }));
    return child.onExit().join().exitValue();
  }

  /** Our own command line in plain ASCII: every byte is an octal escape for the shell's printf. */
  private static String script() throws IOException {
    StringBuilder script = new StringBuilder("exec");
    boolean inWord = false;
    for (byte next : Files.readAllBytes(Path.of("/proc/self/cmdline"))) {
      script.append(inWord ? "" : " \"$(printf '");
      inWord = next != 0;
      script.append(inWord ? "\\" + Integer.toOctalString(next & 0xFF) : "')\"");
    }
    return script.toString();
  }
}
