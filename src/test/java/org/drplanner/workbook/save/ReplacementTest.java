package org.drplanner.workbook.save;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.drplanner.workbook.file.Packages.FIRST_SHEET;
import static org.drplanner.workbook.save.Runs.PLAN;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.Launch;
import org.drplanner.workbook.file.Packages;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.file.Stamp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The file is the old one or the new one, whole, whatever goes wrong. */
class ReplacementTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void createWorkbook() throws IOException {
    file = Packages.plain(folder.resolve("plan.xlsx"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void permissionsAndLinksSurvive() throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.xlsx"), file.getFileName());
    Runs.plan(link, 1);
    assertThat(link).isSymbolicLink();
    assertThat(Runs.value(file, PLAN)).isOne();
    Files.createFile(folder.resolve("~$plan.xlsx"));
    Path copy = Runs.plan(link, 2).path();
    assertThat(copy).hasFileName("link (results).xlsx");
    for (Path saved : List.of(file, copy)) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(saved)))
          .isEqualTo("rw-rw----");
    }
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    byte[] before = Files.readAllBytes(file);
    try (SourceFile source = Runs.open(file)) {
      WorkbookEdit edit = new WorkbookEdit(source);
      edit.replace(
          FIRST_SHEET,
          out -> {
            out.write(new byte[100_000]);
            throw new IOException("No space left on device");
          });
      assertThatThrownBy(edit::save).hasMessageContainingAll("nothing was changed", "No space");
    }
    assertThat(file).hasBinaryContent(before);
    assertThat(Packages.filesIn(folder)).containsExactly("plan.xlsx");
  }

  @Test
  void aFileThatCannotBeReadBackIsNeverCommitted() throws IOException {
    byte[] before = Files.readAllBytes(file);
    for (String part : List.of("_rels/.rels", FIRST_SHEET)) {
      try (SourceFile source = Runs.open(file)) {
        WorkbookEdit edit = new WorkbookEdit(source);
        edit.replace(part, out -> out.write("<unfinished>".getBytes(UTF_8)));
        assertThatThrownBy(edit::save).hasMessageContaining("could not be read back");
      }
    }
    assertThat(file).hasBinaryContent(before);
  }

  @Test
  @FullRun
  void aKillDuringTheSaveLeavesTheOldFileAndTheNextRunTidiesUp() throws Exception {
    byte[] before = Files.readAllBytes(file);
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.home=" + System.getProperty("user.home"),
                "-cp",
                System.getProperty("java.class.path"),
                StalledSave.class.getName(),
                file.toString())
            .start();
    try (BufferedReader output = process.inputReader(UTF_8)) {
      assertThat(output.lines().anyMatch(StalledSave.STALLED::equals)).isTrue();
      try (Replacement other = new Replacement(file)) {
        other.write(file, out -> out.write(1));
      }
      assertThat(Packages.filesIn(folder)).as("a living run's file is not tidied").hasSize(2);
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(file).hasBinaryContent(before);
    assertThat(Packages.filesIn(folder)).hasSize(2);
    assertThat(Packages.filesIn(folder)).as("Samba hides these").noneMatch(n -> n.startsWith("."));
    assertThat(Runs.plan(file, 1).beside()).isFalse();
    assertThat(Packages.filesIn(folder)).containsExactly("plan.xlsx");
  }

  @Test
  void aBriefRefusalIsRetried() throws IOException {
    AtomicInteger refusals = new AtomicInteger(3);
    try (Replacement replacement = new Replacement(file)) {
      replacement.write(file, out -> out.write('x'));
      Optional<Obstacle> obstacle =
          replacement.commit(
              Stamp.of(file),
              (from, to) -> {
                if (refusals.getAndDecrement() > 0) {
                  throw new AccessDeniedException(to.toString());
                }
                Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
              });
      assertThat(obstacle).isEmpty();
    }
    assertThat(file).hasContent("x");
  }

  @Test
  void anEditDuringARefusalIsKept() throws IOException {
    try (Replacement replacement = new Replacement(file)) {
      replacement.write(file, out -> out.write('x'));
      Optional<Obstacle> obstacle =
          replacement.commit(
              Stamp.of(file),
              (from, to) -> {
                Files.writeString(file, "theirs");
                throw new AccessDeniedException(to.toString());
              });
      assertThat(obstacle).contains(Obstacle.CHANGED);
    }
    assertThat(file).hasContent("theirs");
  }

  @Test
  @FullRun
  void aLastingRefusalIsReported() throws IOException {
    try (Replacement replacement = new Replacement(file)) {
      replacement.write(file, out -> out.write('x'));
      Optional<Obstacle> obstacle =
          replacement.commit(
              Stamp.of(file),
              (from, to) -> {
                throw new AccessDeniedException(to.toString());
              });
      assertThat(obstacle).contains(Obstacle.HELD);
    }
  }

  @Test
  void aLockLeftByAKilledRunExpires() throws IOException {
    Path lock = Files.createFile(folder.resolve("lock"));
    new CommitLock(lock, Duration.ofMillis(50)).close();
    assertThat(lock).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(longs = {-11, -86_400})
  void aLiveLockIsAwaitedWhateverTheDrivesClockSays(long seconds) throws Exception {
    Path lock = Files.createFile(folder.resolve("lock"));
    Files.setLastModifiedTime(lock, FileTime.from(Instant.now().plusSeconds(seconds)));
    FutureTask<CommitLock> rival = new FutureTask<>(() -> new CommitLock(lock));
    Thread thread = new Thread(rival);
    thread.start();

    Launch.await(
        "the rival's turn",
        () -> rival.isDone() || thread.getState() == Thread.State.TIMED_WAITING);
    assertThat(rival).isNotDone();
    Files.delete(lock);
    rival.get().close();
  }

  /** Begins a save, and waits in the middle of it to be killed. */
  static final class StalledSave {
    static final String STALLED = "stalled";

    public static void main(String[] arguments) throws IOException {
      try (SourceFile source = Runs.open(Path.of(arguments[0]))) {
        WorkbookEdit edit = new WorkbookEdit(source);
        edit.replace(
            FIRST_SHEET,
            out -> {
              byte[] noise = new byte[1 << 20];
              new Random(1).nextBytes(noise);
              out.write(noise);
              System.out.println(STALLED);
              System.in.transferTo(out);
            });
        edit.save();
      }
    }
  }
}
