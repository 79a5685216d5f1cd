package org.drplanner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.drplanner.testing.ExternalTool;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.Launch;
import org.drplanner.testing.Launch.Ended;
import org.drplanner.testing.OfficeTools;
import org.drplanner.testing.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The jar on a terminal, which {@code script} provides, with keys typed at it. */
@EnabledOnOs(OS.LINUX)
@FullRun
class TerminalIT {

  private static final String CTRL_C = "\u0003";
  private static final int INTERRUPTED = 130;

  @TempDir Path folder;

  private Launch onTerminal(String arguments) throws IOException {

    // A build that runs in the background hands down "ignore Ctrl-C", which env undoes.
    String command = "exec env --default-signal=INT \"$JAVA\" -jar \"$JAR\" " + arguments;
    Map<String, String> environment =
        Map.of("JAVA", Launch.JAVA.toString(), "JAR", Launch.JAR.toString(), "SHELL", "/bin/sh");
    return new Launch(
        folder, environment, ExternalTool.SCRIPT.locate(), "-qec", command, "/dev/null");
  }

  @Test
  void showsProgressAndCtrlCKeepsTheBestPlanSoFar() throws Exception {
    Path endless = Workbooks.endless(folder.resolve("endless.xlsx"));
    try (Launch launch = onTerminal("endless.xlsx --time-limit 3600")) {
      launch.awaitOutput(", gap ");

      launch.type(CTRL_C);

      Ended run = launch.end();
      assertThat(run.exit()).isEqualTo(INTERRUPTED);
      assertThat(run.out()).containsIgnoringCase("not proven").doesNotContain("\tat ");
    }
    assertThat(folder.toFile().list()).containsExactly("endless.xlsx");
    assertThat(Workbooks.sheetNames(endless)).contains("Result Plan");
    OfficeTools.assertValid(endless);
  }

  @Test
  void showsNoProgressInAFile() throws Exception {
    Workbooks.endless(folder.resolve("endless.xlsx"));
    try (Launch launch = onTerminal("endless.xlsx --time-limit 3 2>messages")) {
      assertThat(launch.end().exit()).isZero();
    }
    assertThat(folder.resolve("messages")).isEmptyFile();
  }

  @Test
  void asksForAPasswordWithoutShowingIt() throws Exception {
    Workbooks.encrypt(Workbooks.clinic(folder.resolve("clinic.xlsx")), "s3cret");
    try (Launch launch = onTerminal("clinic.xlsx")) {
      launch.awaitOutput("Password for clinic.xlsx:");
      launch.type("guess\n");
      launch.awaitOutput("That is not the password");
      launch.type("s3cret\n");

      Ended run = launch.end();
      assertThat(run.exit()).isZero();
      assertThat(run.out()).contains("Generator").doesNotContain("s3cret");
    }
  }

  @Test
  void ctrlCAtThePasswordLeavesTheWorkbookAlone() throws Exception {
    Path clinic = Workbooks.encrypt(Workbooks.clinic(folder.resolve("clinic.xlsx")), "s3cret");
    byte[] before = Files.readAllBytes(clinic);
    try (Launch launch = onTerminal("clinic.xlsx")) {
      launch.awaitOutput("Password for");
      launch.type(CTRL_C);

      assertThat(launch.end().exit()).isEqualTo(INTERRUPTED);
    }
    assertThat(clinic).hasBinaryContent(before);
  }
}
