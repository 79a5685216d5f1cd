package org.drplanner.workbook.save;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.file.Stamp;
import org.drplanner.workbook.save.Seal.Purpose;

/**
 * The copies with results that lie beside a file: {@code plan (results).xlsx}, {@code plan (results
 * 2).xlsx} and so on.
 *
 * @param file the workbook, or the output that the user named
 */
public record ResultCopies(SourceFile source, Path file) {
  /** The first name that is free, or holds a closed copy that nobody has changed. */
  Destination next() throws IOException {
    for (int number = 1; ; number++) {
      String suffix = number == 1 ? " (results)." : " (results " + number + ").";
      Path candidate = file.resolveSibling(stem() + suffix + Destination.extension(source));
      Optional<Destination> free = Destination.ifReplaceable(source, candidate, this::isOurs);
      if (free.isPresent() && Obstacle.toReplacing(candidate).isEmpty()) {
        return free.get();
      }
    }
  }

  List<Path> list() {
    Pattern name = Pattern.compile(Pattern.quote(stem()) + " \\(results( \\d+)?\\)\\.xls[xm]");
    List<Path> copies = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(file.resolveSibling(""))) {
      for (Path other : files) {
        if (name.matcher(String.valueOf(other.getFileName())).matches()
            && Files.isRegularFile(other, LinkOption.NOFOLLOW_LINKS)) {
          copies.add(other);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // Some folders can be written to but not listed.
    }
    return copies.stream().sorted().toList();
  }

  /** Deletes the copies that are closed and unchanged, except the one with the latest results. */
  public Leftovers clear(Path latest) {
    List<Path> open = new ArrayList<>();
    List<Path> edited = new ArrayList<>();
    for (Path path : list()) {
      if (!path.equals(latest)) {
        BestEffort.run(() -> clear(path, open, edited));
      }
    }
    return new Leftovers(open, edited);
  }

  private void clear(Path path, List<Path> open, List<Path> edited) throws IOException {
    try (SourceFile copy = source.openCopy(path)) {
      if (!isOurs(copy) || Files.isSameFile(path, source.path())) {
        return;
      }
      if (!Seal.isUnchanged(copy)) {
        edited.add(path);
      } else if (Obstacle.isOpen(path)) {
        open.add(path);
      } else if (Obstacle.toReplacing(path).isEmpty() && Stamp.of(path).equals(copy.stamp())) {
        Files.delete(path);
      }
    }
  }

  /** An output that the user named is theirs. A copy without a seal is known by its results. */
  private boolean isOurs(SourceFile copy) {
    return Seal.isOn(copy)
        ? Seal.matches(copy, Purpose.READING, source)
            || Seal.matches(copy, Purpose.SUBSTITUTE, source)
        : copy.sheets().stream().anyMatch(sheet -> sheet.name().startsWith("Result "));
  }

  private String stem() {
    return FilenameUtils.removeExtension(String.valueOf(file.getFileName()));
  }
}
