package org.drplanner.workbook.save;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.file.Stamp;

/** Saves result sheets as a file of their own. It replaces only such a file that is unchanged. */
public final class SeparateFile {
  private SeparateFile() {}

  /** The message of any {@link IOException} is fit for the user. */
  public static void write(byte[] sheets, Path file, Path workbook) throws IOException {
    Stamp expected = replaceable(file);
    try (Replacement replacement = new Replacement(file)) {
      replacement.write(Files.exists(file) ? file : workbook, out -> out.write(sheets));
      Optional<Obstacle> obstacle = replacement.commit(expected);
      if (obstacle.isPresent()) {
        throw new SaveException(obstacle.get().describe(file) + ", so it was not written.");
      }
    }
  }

  /** The stamp that the file must still have when it is replaced. Throws if it may not be. */
  private static Stamp replaceable(Path file) throws IOException {
    if (!Files.isDirectory(file.toAbsolutePath().resolveSibling(""))) {
      throw new SaveException("The folder for " + file + " does not exist. Create it first.");
    } else if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return Stamp.ABSENT;
    }
    try (SourceFile existing = SourceFile.open(file, (path, attempt) -> Optional.empty())) {
      if (existing.sheets().size() == 1 && new EarlierResults(existing).ours().size() == 1) {
        return existing.stamp();
      }
    } catch (IOException e) {
      // A file that cannot be read is treated as the user's.
    }
    throw new SaveException(
        file
            + " already exists, and is not an unchanged board paper, so it is not overwritten. Choose another name.");
  }
}
