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
 * shared drives. It is held for moments only, so one that stays was left by a run that was killed.
 */
final class CommitLock implements Closeable {
  private static final Duration LONGEST_HOLD = Duration.ofSeconds(10);
  private static final Duration PAUSE = Duration.ofMillis(20);

  private final Path file;

  CommitLock(Path file) throws IOException {
    this(file, LONGEST_HOLD);
  }

  /**
   * The drive's clock may differ from ours, so a lock's age is measured by how long we have waited.
   */
  CommitLock(Path file, Duration longestHold) throws IOException {
    this.file = file;
    long awaited = created();
    long waitingSince = System.nanoTime();
    while (!tryCreate()) {
      long present = created();
      if (present != awaited) {
        awaited = present;
        waitingSince = System.nanoTime();
      } else if (System.nanoTime() - waitingSince > longestHold.toNanos()) {
        Files.deleteIfExists(file);
        waitingSince = System.nanoTime();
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
