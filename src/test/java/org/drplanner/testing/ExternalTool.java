package org.drplanner.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A program outside the JDK that judges our output. Only a {@link FullRun} test may use one. */
public enum ExternalTool {
  VALIDATOR("ooxml-validator"),
  LIBREOFFICE("soffice"),
  CBC("cbc"),
  SCRIPT("script"),
  XVFB("Xvfb"),
  XWININFO("xwininfo"),
  WINE("wine"),
  WINDOWS_JAVA("java.exe");

  /** The exit code, and standard output and error together. */
  public record Result(int exit, String output) {}

  private final String command;

  ExternalTool(String command) {
    this.command = command;
  }

  public Path locate() {
    assertThat(FullRun.ON).as("a test that needs %s must be tagged @FullRun", command).isTrue();
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, command))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new AssertionError(command + " is not on the PATH"));
  }

  public Result run(Object... arguments) {
    List<String> line = new ArrayList<>(List.of(locate().toString()));
    Arrays.stream(arguments).map(String::valueOf).forEach(line::add);
    try {
      Path log = Files.createTempFile("drp-tool", ".log");
      Process process =
          new ProcessBuilder(line).redirectErrorStream(true).redirectOutput(log.toFile()).start();
      process.getOutputStream().close();
      if (!process.waitFor(5, TimeUnit.MINUTES)) {
        process.destroyForcibly();
        throw new AssertionError(line + " did not end");
      }
      String output = Files.readString(log);
      Files.delete(log);
      return new Result(process.exitValue(), output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }
}
