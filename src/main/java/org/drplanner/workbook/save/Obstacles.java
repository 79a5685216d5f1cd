package org.drplanner.workbook.save;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Optional;
import org.drplanner.workbook.file.FileKind;
import org.drplanner.workbook.file.PartNames;
import org.drplanner.workbook.file.SourceFile;

/** Reasons to leave a file as it is. Each is worded to follow the file's name. */
final class Obstacles {
  static final String CHANGED = "was changed after it was read; run again to take that change in";
  static final String HELD = "is held open by another program";

  private Obstacles() {}

  /** What stands against any change to this workbook. */
  static Optional<String> toChanging(SourceFile source) throws IOException {
    if (source.kind() == FileKind.XLS) {
      return Optional.of("is in the old .xls format");
    }
    if (source.isWriteReserved()) {
      return Optional.of("is read-only without its password to modify");
    }
    if (source.parts().related(PartNames.ROOT, "origin").isPresent()) {
      return Optional.of("is digitally signed, and a change would break the signature");
    }
    return toReplacing(source.path());
  }

  /** What stands against replacing a file, whatever is in it. */
  static Optional<String> toReplacing(Path file) throws IOException {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    // Through a link, the program's lock file may lie beside either name.
    for (Path name : List.of(file, file.toRealPath())) {
      Optional<String> open =
          openIn("Excel", name.resolveSibling("~$" + name.getFileName()))
              .or(
                  () ->
                      openIn(
                          "LibreOffice",
                          name.resolveSibling(".~lock." + name.getFileName() + "#")));
      if (open.isPresent()) {
        return open;
      }
    }
    return isReadOnly(file) ? Optional.of("is read-only") : Optional.empty();
  }

  private static Optional<String> openIn(String program, Path lock) {
    if (!Files.exists(lock, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.empty();
    }
    return Optional.of(
        "is open in "
            + program
            + " (if it is not, delete the hidden file "
            + lock.getFileName()
            + ")");
  }

  /** The system lets an administrator write to any file, so the permissions are read as well. */
  private static boolean isReadOnly(Path file) throws IOException {
    var posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return !Files.isWritable(file)
        || (posix != null
            && !posix.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE));
  }
}
