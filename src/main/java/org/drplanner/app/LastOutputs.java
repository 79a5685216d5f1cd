package org.drplanner.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where the last {@code --output} of each workbook went. Such a run leaves no trace in the
 * workbook, so this list is how the next run finds the last plan. Losing it is no error.
 */
final class LastOutputs {
  private static final int MOST = 50;

  private LastOutputs() {}

  static Optional<Path> of(Path workbook) {
    String key = key(workbook);
    try {
      return lines().stream()
          .filter(line -> line.startsWith(key))
          .map(line -> Path.of(line.substring(key.length())))
          .findFirst();
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  static void add(Path workbook, Path output) {
    String key = key(workbook);
    try {
      Stream<String> others = lines().stream().filter(line -> !line.startsWith(key));
      Stream<String> all = Stream.concat(Stream.of(key + output.toAbsolutePath()), others);
      if (store().isAbsolute()) {
        Files.createDirectories(store().resolveSibling(""));
        Files.write(store(), all.limit(MOST).toList());
      }
    } catch (IOException | InvalidPathException e) {
      // The next run then compares with an earlier plan.
    }
  }

  private static List<String> lines() throws IOException {
    return Files.exists(store()) ? Files.readAllLines(store()) : List.of();
  }

  private static Path store() {
    return Path.of(System.getProperty("user.home"), ".drp-planner", "outputs.txt");
  }

  private static String key(Path workbook) {
    return workbook.toAbsolutePath().normalize() + "\t";
  }
}
