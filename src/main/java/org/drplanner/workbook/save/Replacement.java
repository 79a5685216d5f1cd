package org.drplanner.workbook.save;

import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.io.function.IOBiConsumer;
import org.apache.commons.io.function.IOConsumer;
import org.drplanner.workbook.file.Stamp;

/**
 * A file's next version. It is written in the same folder and flushed to the disk, and then renamed
 * atomically, so the path always holds a whole file, old or new.
 */
final class Replacement implements Closeable {
  private static final int MOVE_ATTEMPTS = 8;
  private static final Duration FIRST_PAUSE = Duration.ofMillis(15);
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path name;
  private final Path target;
  private final Path folder;
  private final TemporaryFiles temporaries;
  private final Path temporary;

  Replacement(Path name) throws IOException {
    this.name = name;
    target = Files.exists(name) ? name.toRealPath() : name.toAbsolutePath();
    folder = Objects.requireNonNull(target.getParent());
    temporaries = new TemporaryFiles(folder, target.getFileName().toString());
    temporary = temporaries.newVersion();
  }

  /**
   * Writes the next version, and returns its temporary path.
   *
   * @param model gives its permissions
   */
  Path write(Path model, IOConsumer<OutputStream> content) throws IOException {
    BestEffort.run(temporaries::removeLeftovers);
    Permissions.createLike(temporary, model, !model.equals(name));
    try (FileChannel file = FileChannel.open(temporary, WRITE, TRUNCATE_EXISTING)) {
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file), BUFFER_BYTES);
      content.accept(out);
      out.flush();
      file.force(true);
    }
    return temporary;
  }

  /** Replaces the file if it is still as expected, or else says what stood in the way. */
  Optional<Obstacle> commit(Stamp expected) throws IOException {
    return commit(expected, (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
  }

  /** On Windows, virus scanners and sync programs hold a file briefly, so the move is retried. */
  Optional<Obstacle> commit(Stamp expected, IOBiConsumer<Path, Path> move) throws IOException {
    CommitLock lock = new CommitLock(temporaries.lock());
    try (lock) {
      for (int attempt = 0; attempt < MOVE_ATTEMPTS; attempt++) {
        try {
          Optional<Obstacle> obstacle = obstacle(expected);
          if (obstacle.isEmpty()) {
            move.accept(temporary, target);
            BestEffort.run(this::flushFolder);
          }
          return obstacle;
        } catch (FileSystemException e) {
          if (!Files.exists(temporary)) {
            throw e;
          }
          LockSupport.parkNanos(FIRST_PAUSE.toNanos() << attempt);
        }
      }
    }
    return Optional.of(Obstacle.HELD);
  }

  private Optional<Obstacle> obstacle(Stamp expected) throws IOException {
    Optional<Obstacle> obstacle = Obstacle.toReplacing(name);
    return obstacle.isPresent() || Stamp.of(target).equals(expected)
        ? obstacle
        : Optional.of(Obstacle.CHANGED);
  }

  private void flushFolder() throws IOException {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    }
  }

  @Override
  public void close() {
    BestEffort.run(() -> Files.deleteIfExists(temporary));
  }
}
