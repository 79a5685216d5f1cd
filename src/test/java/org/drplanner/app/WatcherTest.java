package org.drplanner.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.IntStream;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.file.PasswordSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatcherTest {
  @TempDir Path folder;

  private static long savesSeen(Watcher watcher) {
    return IntStream.range(0, 5).filter(look -> watcher.userHasSaved()).count();
  }

  private static Run solve(Path workbook) {
    return new Planner(PasswordSource.NONE).run(Request.of(workbook), new Control());
  }

  @Test
  void ourOwnWriteDoesNotCountAndTheUsersCountsOnce() throws IOException {
    Path clinic = Workbooks.clinic(folder.resolve("clinic.xlsx"));
    Watcher watcher = Watcher.after(solve(clinic));
    assertThat(savesSeen(watcher)).isZero();

    Workbooks.setBudget(clinic, 2000);

    assertThat(savesSeen(watcher)).isOne();
  }

  @Test
  void aSaveBeforeWatchingResumesIsNotMissed() throws IOException {
    Path clinic = Workbooks.clinic(folder.resolve("clinic.xlsx"));
    Run run = solve(clinic);

    Workbooks.setBudget(clinic, 2000);

    assertThat(savesSeen(Watcher.after(run))).isOne();
  }

  @Test
  void resultsThatWentBesideAnOpenWorkbookDoNotCount() throws IOException {
    Path clinic = Workbooks.clinic(folder.resolve("clinic.xlsx"));
    Files.write(folder.resolve("~$clinic.xlsx"), new byte[165]);

    Run run = solve(clinic);

    assertThat(run.output()).isNotNull().isNotEqualTo(clinic);
    assertThat(savesSeen(Watcher.after(run))).isZero();
  }

  @Test
  void itWaitsUntilASaveIsOver() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.xlsx"), "old");
    Watcher watcher = Watcher.fromNow(file);

    Files.delete(file);
    assertThat(savesSeen(watcher)).isZero();
    for (String written : new String[] {"n", "ne", "new!"}) {
      Files.writeString(file, written);
      assertThat(watcher.userHasSaved()).isFalse();
    }
    assertThat(watcher.userHasSaved()).isTrue();
  }

  @Test
  void aNewDateAloneIsNoSave() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.xlsx"), "old");
    Watcher watcher = Watcher.fromNow(file);

    Files.setLastModifiedTime(file, FileTime.fromMillis(0));

    assertThat(savesSeen(watcher)).isZero();
  }
}
