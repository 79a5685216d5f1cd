package org.drplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.cli.CliRun.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.drplanner.testing.Launch.Ended;
import org.drplanner.testing.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BatchTest {
  @TempDir Path folder;

  static Stream<String> badNames() {
    return Stream.of("", "a\0b.xlsx", "/", "pom.xml/a.xlsx", "no/such.xlsx", "long".repeat(100));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("badNames")
  void aBadNameGetsItsLineAndTheRestIsSolved(String name) throws IOException {
    Path clinic = Workbooks.clinic(folder.resolve("clinic.xlsx"));

    Ended run = cli(name, clinic, "--json", "--plan-only");

    List<JsonObject> lines =
        run.out().lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
    assertThat(lines).extracting(line -> line.get("exit").getAsInt()).containsExactly(1, 0);
    assertThat(lines.get(0).keySet()).isEqualTo(lines.get(1).keySet());
    assertThat(lines.get(0).getAsJsonArray("problems")).hasSize(1);
    assertThat(run.err()).doesNotContain("This is a fault");
    assertThat(run.exit()).isEqualTo(1);
  }

  @Test
  void aBadNameDoesNotEndASync() throws IOException {
    Ended run = cli("--sync", "a\0b.xlsx", Workbooks.clinic(folder.resolve("clinic.xlsx")));

    assertThat(run.err()).contains("cannot be a file's name");
    assertThat(run.out()).containsPattern("clinic.xlsx is (synced|already in sync)");
    assertThat(run.exit()).isEqualTo(1);
  }

  @Test
  void aBadNameByItselfIsAWrongCommandLine() {
    assertThat(cli("a\0b.xlsx").exit()).isEqualTo(2);
  }
}
