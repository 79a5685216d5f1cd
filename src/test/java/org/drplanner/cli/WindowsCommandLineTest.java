package org.drplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsCommandLineTest {
  @TempDir Path folder;

  @Test
  void quotesKeepAWordTogether() {
    assertThat(words(" \"my plan.xlsx\"\t--output=\"a & b.xlsx\"  \"\" \"C:\\my files\\\" 90% "))
        .containsExactly("my plan.xlsx", "--output=a & b.xlsx", "", "C:\\my files\\", "90%");
  }

  @Test
  void aWildcardStandsForItsFilesInOrder() throws IOException {
    Path plans = Files.createDirectory(folder.resolve("plans"));
    for (String name : List.of("B [2].XLSX", "a.xlsx", "a.txt")) {
      Files.createFile(plans.resolve(name));
    }

    assertThat(words("plans/*.xlsx plans/?.txt"))
        .containsExactly("plans/a.xlsx", "plans/B [2].XLSX", "plans/a.txt");
  }

  @Test
  void aWildcardThatMatchesNothingStaysAsTyped() {
    assertThat(words("*.xlsx nowhere/*.xlsx")).containsExactly("*.xlsx", "nowhere/*.xlsx");
  }

  private String[] words(String text) {
    return new WindowsCommandLine(folder, text).words();
  }
}
