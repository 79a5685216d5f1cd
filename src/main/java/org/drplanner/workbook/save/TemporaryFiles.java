package org.drplanner.workbook.save;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files that lie beside a file while it is being saved. They begin with a tilde and end in
 * .tmp, which OneDrive and Dropbox pass over. After a leading dot, Samba would hide the file and
 * keep it hidden under its final name.
 */
final class TemporaryFiles {
  private static final Duration LONGEST_SAVE = Duration.ofMinutes(30);
  private static final String USER = code(System.getProperty("user.home"));

  /** A temporary file's name holds its user, process and time. */
  private static final Pattern VERSION =
      Pattern.compile("[~.]drp-\\w+-(\\w+)-(\\d{1,18})-(\\d{1,18})-\\w+\\.tmp");

  private final Path folder;
  private final String prefix;

  TemporaryFiles(Path folder, String fileName) {
    this.folder = folder;
    // The file's own name may already be as long as a name can be.
    prefix = "~drp-" + code(fileName) + "-";
  }

  Path lock() {
    return folder.resolve(prefix + "lock.tmp");
  }

  Path newVersion() {
    String owner = USER + "-" + ProcessHandle.current().pid();
    String unique = Integer.toHexString(ThreadLocalRandom.current().nextInt());
    return folder.resolve(
        prefix + owner + "-" + System.currentTimeMillis() + "-" + unique + ".tmp");
  }

  /** Deletes the unfinished versions of runs that were killed. */
  void removeLeftovers() throws IOException {
    // The first release began the name with a dot.
    String glob = "?" + prefix.substring(1) + "*";
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
      for (Path file : files) {
        if (isAbandoned(file.getFileName().toString())) {
          BestEffort.run(() -> Files.delete(file));
        }
      }
    }
  }

  /** On a shared drive, another user's process runs on a machine that we cannot see. */
  private static boolean isAbandoned(String name) {
    Matcher version = VERSION.matcher(name);
    if (!version.matches()) {
      return false;
    }
    long age = System.currentTimeMillis() - Long.parseLong(version.group(3));
    return age > LONGEST_SAVE.toMillis()
        || (version.group(1).equals(USER)
            && ProcessHandle.of(Long.parseLong(version.group(2))).isEmpty());
  }

  private static String code(String text) {
    return Integer.toHexString(text.hashCode());
  }
}
