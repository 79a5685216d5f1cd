package org.drplanner.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecentFilesTest {
  @TempDir Path folder;

  @Test
  void theNextStartListsEachFileOnceWithTheNewestFirst() throws IOException {
    Path store = folder.resolve("settings/recent.txt");
    Path one = Files.createFile(folder.resolve("one.xlsx"));
    Path two = Files.createFile(folder.resolve("two.xlsx"));

    List.of(one, two, folder.resolve("gone.xlsx"), one).forEach(new RecentFiles(store)::add);

    assertThat(new RecentFiles(store).present()).containsExactly(one, two);
  }

  @Test
  void aListThatCannotBeStoredStillServes() throws IOException {
    Path one = Files.createFile(folder.resolve("one.xlsx"));
    RecentFiles recent = new RecentFiles(one.resolve("not a folder/recent.txt"));

    recent.add(one);

    assertThat(recent.present()).containsExactly(one);
  }
}
