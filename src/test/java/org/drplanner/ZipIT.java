package org.drplanner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.drplanner.testing.Download;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.Launch;
import org.drplanner.testing.Launch.Ended;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked outside the project and started through its launcher. */
class ZipIT {
  @TempDir static Path downloads;
  private static Path home;

  @TempDir Path folder;

  @BeforeAll
  static void unpack() throws IOException {
    home = Download.unpackInto(downloads.resolve("my files"));
  }

  @Test
  void hasAllThatANewUserNeeds() {
    Download.assertHasAllThatANewUserNeeds(home);
    assertThat(home.resolve("drp-planner.cmd")).content().doesNotContainPattern("[^\r]\n");
  }

  @Test
  @FullRun
  void itsLauncherSolvesASampleFromAnotherFolder() throws Exception {
    Path launcher = home.resolve(OS.WINDOWS.isCurrentOs() ? "drp-planner.cmd" : "drp-planner");
    Files.copy(
        home.resolve("sample-workbooks/small-business.xlsx"), folder.resolve("my plan.xlsx"));
    Map<String, String> java = Map.of("JAVA_HOME", System.getProperty("java.home"));

    Ended run = Launch.run(folder, java, launcher, "my plan.xlsx", "--json");

    assertThat(run.json().get("status").getAsString()).isEqualTo("optimal");
    assertThat(Launch.run(folder, java, launcher, "--no-such-flag").exit()).isEqualTo(2);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void itsLauncherExplainsAMissingJava() throws Exception {
    assertThat(launchWithJava("exit 127").err()).contains("Java 17", "none was found", "adoptium");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void itsLauncherExplainsAnOldJava() throws Exception {
    assertThat(launchWithJava("echo 'java version \"1.8.0_401\"' >&2").err())
        .contains("Java 17", "has Java 8.");
  }

  private Ended launchWithJava(String behaviour) throws Exception {
    String path = Launch.standIn(folder, "java", behaviour);
    Ended run =
        Launch.run(folder, Map.of("PATH", path, "JAVA_HOME", ""), home.resolve("drp-planner"));
    assertThat(run.exit()).isEqualTo(1);
    return run;
  }
}
