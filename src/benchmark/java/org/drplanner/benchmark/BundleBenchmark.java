package org.drplanner.benchmark;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Whole runs of the bundle, unpacked elsewhere, against those of the plain jar. The workbooks are
 * two samples, or those of the folder that the environment variable DRP_WORKBOOKS names.
 */
final class BundleBenchmark {
  private static final int MOST_REPEATS = 9;

  /** A workbook is repeated until its runs have taken this long. */
  private static final double ENOUGH_SECONDS = 60;

  private BundleBenchmark() {}

  static void run(Path folder) throws IOException, InterruptedException {
    List<Path> archives = files(Path.of("target"), "drp-planner-bundle-*.tar.gz");
    if (archives.isEmpty()) {
      System.out.println("Not measured: this needs -Pbundle, on Linux or macOS.");
      return;
    }
    seconds("tar", "-xf", archives.get(0), "-C", folder);
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path copy = folder.resolve("copy.xlsx");
    Table.header("Workbook", "Runs of each", "Jar, s", "Bundle, s", "Against the jar");
    for (Path workbook : workbooks()) {
      List<Double> jar = new ArrayList<>();
      List<Double> bundle = new ArrayList<>();
      while (jar.size() < MOST_REPEATS && sum(jar) + sum(bundle) < ENOUGH_SECONDS) {
        Files.write(copy, Files.readAllBytes(workbook));
        jar.add(seconds(java, "-jar", Path.of("target", "drp-planner.jar"), copy));
        Files.write(copy, Files.readAllBytes(workbook));
        bundle.add(seconds(folder.resolve("drp-planner/drp-planner"), copy));
      }
      Table.row(
          "%s | %d | %.2f | %.2f | %.2f",
          workbook.getFileName(),
          jar.size(),
          median(jar),
          median(bundle),
          median(bundle) / median(jar));
    }
  }

  private static List<Path> workbooks() throws IOException {
    String own = System.getenv("DRP_WORKBOOKS");
    return own == null
        ? files(Path.of("sample-workbooks"), "{regional-bank,large-city}.xlsx")
        : files(Path.of(own), "*.xlsx");
  }

  private static List<Path> files(Path folder, String pattern) throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> matches = Files.newDirectoryStream(folder, pattern)) {
      matches.forEach(files::add);
    }
    return files.stream().sorted().toList();
  }

  private static double seconds(Object... command) throws IOException, InterruptedException {
    List<String> words = Arrays.stream(command).map(String::valueOf).toList();
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(words)
            .redirectErrorStream(true)
            .redirectOutput(Redirect.DISCARD)
            .start();
    if (process.waitFor() != 0) {
      throw new IOException(words + " ended with " + process.exitValue());
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static double sum(List<Double> seconds) {
    return seconds.stream().mapToDouble(Double::doubleValue).sum();
  }

  private static double median(List<Double> seconds) {
    return seconds.stream().sorted().toList().get(seconds.size() / 2);
  }
}
