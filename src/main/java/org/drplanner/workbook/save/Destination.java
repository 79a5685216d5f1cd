package org.drplanner.workbook.save;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.io.FilenameUtils;
import org.drplanner.workbook.file.FileKind;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.file.Stamp;

/**
 * A file that results may be written to without loss.
 *
 * @param expected the stamp that the file must still have when it is replaced
 * @param copy false for the user's workbook itself
 */
record Destination(Path path, Stamp expected, boolean copy) {
  private static final Set<String> SPREADSHEET_EXTENSIONS =
      Set.of("xlsx", "xlsm", "xlsb", "xls", "xltx", "xltm", "ods", "csv");

  /** The workbook itself, or the file that the user asked for. */
  static Destination requested(SourceFile source, Optional<Path> output) throws IOException {
    if (output.isEmpty()
        || (Files.exists(output.get()) && Files.isSameFile(output.get(), source.path()))) {
      return new Destination(source.path(), source.stamp(), false);
    }
    Path path = output.get();
    String given =
        FilenameUtils.getExtension(String.valueOf(path.getFileName())).toLowerCase(Locale.ROOT);
    if (SPREADSHEET_EXTENSIONS.contains(given) && !given.equals(extension(source))) {
      throw new SaveException(
          "Excel would not open these results as "
              + path
              + ". End the name in ."
              + extension(source)
              + ".");
    }
    if (!Files.isDirectory(path.toAbsolutePath().resolveSibling(""))) {
      throw new SaveException("The folder for " + path + " does not exist. Create it first.");
    }
    return ifReplaceable(source, path, any -> true)
        .orElseThrow(
            () ->
                new SaveException(
                    path
                        + " already exists, and is not an unchanged file of results, so it is not"
                        + " overwritten. Choose another name, or delete it first."));
  }

  /**
   * Empty unless the name is free, or holds an empty file or an unchanged copy that passes the
   * test.
   */
  static Optional<Destination> ifReplaceable(
      SourceFile source, Path path, Predicate<SourceFile> ours) {
    if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.of(new Destination(path, Stamp.ABSENT, true));
    }
    if (!Files.isRegularFile(path)) {
      return Optional.empty();
    }
    try {
      if (Files.isSameFile(path, source.path())) {
        return Optional.empty();
      }
      if (Files.size(path) == 0) {
        return Optional.of(new Destination(path, Stamp.of(path), true));
      }
      try (SourceFile existing = source.openCopy(path)) {
        return ours.test(existing) && Seal.isUnchanged(existing)
            ? Optional.of(new Destination(path, existing.stamp(), true))
            : Optional.empty();
      }
    } catch (IOException e) {
      // A file that cannot be read is treated as the user's.
      return Optional.empty();
    }
  }

  /** What prevents writing here now, if anything. */
  Optional<Obstacle> obstacle(SourceFile source) throws IOException {
    if (copy) {
      return Obstacle.toReplacing(path);
    }
    return source.isStructureProtected()
        ? Optional.of(Obstacle.PROTECTED)
        : Obstacle.toChanging(source);
  }

  static String extension(SourceFile source) {
    return source.kind() == FileKind.XLSM ? "xlsm" : "xlsx";
  }
}
