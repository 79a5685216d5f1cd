package org.drplanner.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.drplanner.Main;

/**
 * One program run in a JVM of its own, since a cold start is what users get.
 *
 * @param lines what it printed
 * @param peakMegabytes of the whole process; NaN where the system is not Linux
 */
record ColdRun(List<String> lines, double seconds, double peakMegabytes) {
  private static final String JAR = Path.of("target", "drp-planner.jar").toString();
  private static final String OWN_CLASSES = Path.of("target", "test-classes").toString();
  private static final String PEAK = "peak kB ";

  /** The packaged product, under a 512 MB heap, on a fresh copy of the workbook. */
  static ColdRun planner(Path workbook, String... flags) throws IOException, InterruptedException {
    Path copy =
        Files.copy(
            workbook, workbook.resolveSibling("copy.xlsx"), StandardCopyOption.REPLACE_EXISTING);
    List<Object> arguments = new ArrayList<>(List.of(copy, "--json"));
    arguments.addAll(List.of(flags));
    return start("-Xmx512m", JAR + File.pathSeparator + OWN_CLASSES, Main.class, arguments);
  }

  /** A bare open-and-save with the same POI, and all the heap it wants. */
  static ColdRun barePoi(Path workbook) throws IOException, InterruptedException {
    return start(
        "-Xmx8g",
        JAR + File.pathSeparator + OWN_CLASSES,
        BarePoi.class,
        List.of(workbook, workbook.resolveSibling("saved.xlsx")));
  }

  static ColdRun peer(Class<?> main, Object... arguments) throws IOException, InterruptedException {
    return start("-Xmx4g", System.getProperty("java.class.path"), main, List.of(arguments));
  }

  JsonObject json() {
    return JsonParser.parseString(
            lines.stream().filter(line -> line.startsWith("{")).findFirst().orElseThrow())
        .getAsJsonObject();
  }

  double number(String field) {
    return json().get(field).getAsDouble();
  }

  boolean optimal() {
    return json().get("status").getAsString().equals("optimal");
  }

  private static ColdRun start(String heap, String classPath, Class<?> main, List<Object> arguments)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, heap, "-cp", classPath, Child.class.getName(), main.getName()));
    arguments.forEach(argument -> command.add(argument.toString()));
    long start = System.nanoTime();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(main.getSimpleName() + " failed: " + output);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    double peak =
        output
            .lines()
            .filter(line -> line.startsWith(PEAK))
            .mapToDouble(line -> Double.parseDouble(line.substring(PEAK.length())) / 1024)
            .findFirst()
            .orElse(Double.NaN);
    return new ColdRun(output.lines().toList(), seconds, peak);
  }

  /** Runs another class's main method, and prints the process's peak memory as it ends. */
  public static final class Child {
    private Child() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
      Runtime.getRuntime().addShutdownHook(new Thread(Child::printPeak));
      Class.forName(arguments[0])
          .getMethod("main", String[].class)
          .invoke(null, (Object) Arrays.copyOfRange(arguments, 1, arguments.length));
    }

    private static void printPeak() {
      Path status = Path.of("/proc/self/status");
      try {
        for (String line : Files.exists(status) ? Files.readAllLines(status) : List.<String>of()) {
          if (line.startsWith("VmHWM")) {
            System.out.println(PEAK + line.replaceAll("\\D", ""));
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
