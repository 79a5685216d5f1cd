package org.drplanner.workbook.save;

import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Creates a file with the same access rights as another. */
final class Permissions {
  private Permissions() {}

  /**
   * The file can be written even if its model is read-only. Its content is yet to be replaced.
   *
   * @param copy false if the file is to take its model's place
   */
  static void createLike(Path file, Path model, boolean copy) throws IOException {
    if (!Files.exists(model)) {
      Files.createFile(file);
    } else if (Files.getFileAttributeView(model, AclFileAttributeView.class) != null) {
      // Windows gives a new or copied file its folder's access list, so it starts empty.
      Files.createFile(file);
      BestEffort.run(() -> copyStreams(file, model));
      BestEffort.run(() -> copyAccessList(file, model, copy));
    } else {
      // Elsewhere, copying is Java's one way to carry over an access list.
      Files.copy(model, file, StandardCopyOption.COPY_ATTRIBUTES);
    }
    if (Files.exists(model)) {
      copyMode(file, model);
    }
  }

  /** One of them marks a file as downloaded, which keeps Excel from running its macros. */
  private static void copyStreams(Path file, Path model) throws IOException {
    var from = Files.getFileAttributeView(model, UserDefinedFileAttributeView.class);
    var to = Files.getFileAttributeView(file, UserDefinedFileAttributeView.class);
    for (String name : from == null ? List.<String>of() : from.list()) {
      ByteBuffer content = ByteBuffer.allocate(from.size(name));
      from.read(name, content);
      to.write(name, content.flip());
    }
  }

  private static void copyAccessList(Path file, Path model, boolean copy) throws IOException {
    var from = Files.getFileAttributeView(model, AclFileAttributeView.class);
    var to = Files.getFileAttributeView(file, AclFileAttributeView.class);
    List<AclEntry> wanted = new ArrayList<>(from.getAcl());
    // An inherited access list is not set, so that it stays inherited.
    if (!wanted.equals(to.getAcl())) {
      if (copy) {
        wanted.add(
            0,
            AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(to.getOwner())
                .setPermissions(AclEntryPermission.values())
                .build());
      }
      to.setAcl(wanted);
    }
    if (!copy) {
      to.setOwner(from.getOwner());
    }
  }

  private static void copyMode(Path file, Path model) throws IOException {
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
