package org.drplanner.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The last few workbooks, newest first, kept in a text file. Losing the list is no error. */
final class RecentFiles {
  private static final int MOST = 8;

  private final Path store;
  private List<Path> workbooks;

  RecentFiles(Path store) {
    this.store = store;
    workbooks = load(store);
  }

  private static List<Path> load(Path store) {
    try {
      return Files.readAllLines(store).stream().map(Path::of).limit(MOST).toList();
    } catch (IOException | InvalidPathException e) {
      return List.of();
    }
  }

  /** Those that are there now. The others stay listed, as their drive may come back. */
  List<Path> present() {
    return workbooks.stream().filter(Files::isRegularFile).toList();
  }

  void add(Path workbook) {
    workbooks =
        Stream.concat(Stream.of(workbook.toAbsolutePath().normalize()), workbooks.stream())
            .distinct()
            .limit(MOST)
            .toList();
    try {
      Files.createDirectories(store.resolveSibling(""));
      Files.write(store, workbooks.stream().map(Path::toString).toList());
    } catch (IOException e) {
      // The list then lasts until the window closes.
    }
  }
}
