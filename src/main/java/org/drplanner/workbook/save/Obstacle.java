package org.drplanner.workbook.save;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.SystemUtils;
import org.drplanner.workbook.file.FileKind;
import org.drplanner.workbook.file.PartNames;
import org.drplanner.workbook.file.SourceFile;

/** A reason to leave a file as it is. */
public enum Obstacle {
  OLD_FORMAT("is in the old .xls format", false),
  PASSWORD_TO_MODIFY("is read-only without its password to modify", false),
  SIGNED("is digitally signed, and a change would break the signature", false),
  PROTECTED("has its structure protected (Review > Protect Workbook)", false),
  READ_ONLY("is read-only", false),
  OPEN_IN_EXCEL("is open in Excel", true),
  OPEN_IN_LIBREOFFICE("is open in LibreOffice", true),
  HELD("is held open by another program", true),
  CHANGED("was changed after it was read", true);

  private final String words;
  private final boolean temporary;

  Obstacle(String words, boolean temporary) {
    this.words = words;
    this.temporary = temporary;
  }

  /** Such as "plan.xlsx is open in Excel". */
  public String describe(Path file) {
    return file.getFileName() + " " + words;
  }

  /** Whether another try will succeed once the file is closed. */
  public boolean isTemporary() {
    return temporary;
  }

  /** What prevents any change to this workbook. */
  static Optional<Obstacle> toChanging(SourceFile source) throws IOException {
    if (source.kind() == FileKind.XLS) {
      return Optional.of(OLD_FORMAT);
    }
    if (source.isWriteReserved()) {
      return Optional.of(PASSWORD_TO_MODIFY);
    }
    if (source.parts().related(PartNames.ROOT, "origin").isPresent()) {
      return Optional.of(SIGNED);
    }
    return toReplacing(source.path());
  }

  /** What prevents replacing a file, whatever is in it. */
  static Optional<Obstacle> toReplacing(Path file) throws IOException {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    return isReadOnly(file) ? Optional.of(READ_ONLY) : lockOn(file);
  }

  /** Whether a program has the file open now. */
  public static boolean isOpen(Path file) throws IOException {
    // Excel leaves no lock file under AutoSave, but Windows then refuses even this empty rename.
    File real = file.toRealPath().toFile();
    return lockOn(file).isPresent() || (SystemUtils.IS_OS_WINDOWS && !real.renameTo(real));
  }

  private static Optional<Obstacle> lockOn(Path file) throws IOException {
    // Through a link, the program's lock file may lie beside either name.
    for (Path name : List.of(file, file.toRealPath())) {
      if (hasSibling(name, ".~lock." + name.getFileName() + "#")) {
        return Optional.of(OPEN_IN_LIBREOFFICE);
      } else if (hasSibling(name, "~$" + name.getFileName())) {
        return Optional.of(OPEN_IN_EXCEL);
      }
    }
    return Optional.empty();
  }

  private static boolean hasSibling(Path file, String name) {
    return Files.exists(file.resolveSibling(name), LinkOption.NOFOLLOW_LINKS);
  }

  /** The system lets an administrator write to any file, so the permissions are read as well. */
  private static boolean isReadOnly(Path file) throws IOException {
    var posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return !Files.isWritable(file)
        || (posix != null
            && !posix.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE));
  }
}
