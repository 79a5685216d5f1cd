package org.drplanner.workbook.save;

import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.EnumSet;
import java.util.Set;

/** Creates a file with the right permissions before any content is written to it. */
final class Permissions {
  private Permissions() {}

  /** Copying is the one portable way to carry over the owner, access lists and other attributes. */
  static void createToReplace(Path file, Path original) throws IOException {
    Files.copy(original, file, StandardCopyOption.COPY_ATTRIBUTES);
    share(file, original);
  }

  /** A copy of a private workbook is as private. */
  static void createAsPrivateAs(Path file, Path model) throws IOException {
    Files.createFile(file);
    if (Files.exists(model)) {
      share(file, model);
    }
  }

  private static void share(Path file, Path model) throws IOException {
    var from = Files.getFileAttributeView(model, PosixFileAttributeView.class);
    var to = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (from != null && to != null) {
      PosixFileAttributes wanted = from.readAttributes();
      Set<PosixFilePermission> permissions = EnumSet.of(OWNER_READ, OWNER_WRITE);
      permissions.addAll(wanted.permissions());
      BestEffort.run(() -> to.setGroup(wanted.group()));
      BestEffort.run(() -> to.setPermissions(permissions));
    }
  }
}
