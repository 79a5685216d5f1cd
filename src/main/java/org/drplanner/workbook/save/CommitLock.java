package org.drplanner.workbook.save;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Lets one run at a time check a file and replace it. The lock is a file, since that also works on
 * shared drives. It is held for moments only, so an old one was left by a run that was killed.
 */
final class CommitLock implements Closeable {
  private static final Duration LONGEST_HOLD = Duration.ofSeconds(10);
  private static final Duration PAUSE = Duration.ofMillis(20);

  private final Path file;

  CommitLock(Path file) throws IOException {
    this.file = file;
    long waitingSince = System.currentTimeMillis();
    while (!tryCreate()) {
      // The drive's clock may be ahead of ours, so our own wait counts too.
      long held = System.currentTimeMillis() - Math.min(created(), waitingSince);
      if (held > LONGEST_HOLD.toMillis()) {
        Files.deleteIfExists(file);
        waitingSince = System.currentTimeMillis();
      }
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }

  private long created() throws IOException {
    try {
      return Files.getLastModifiedTime(file).toMillis();
    } catch (NoSuchFileException e) {
      return Long.MAX_VALUE;
    }
  }

  private boolean tryCreate() throws IOException {
    try {
      Files.createFile(file);
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    }
  }

  @Override
  public void close() {
    // By now the file is saved, and a lock that stays behind expires.
    BestEffort.run(() -> Files.delete(file));
  }
}
