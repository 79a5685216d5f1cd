package org.drplanner.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.drplanner.model.Problem;
import org.drplanner.model.Valuation;
import org.drplanner.solver.LpFormat;
import org.drplanner.testing.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An export replaces only an earlier export that nobody has changed. */
class LpExportTest {
  private static final Problem PROBLEM = RandomProblems.layered(7);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\documentclass{book}\n",
        "\\ My own model\nMaximize\n obj: x\nEnd\n",
        "\\ DRP Planner: my notes\n"
      })
  void aStrangersFileStays(String content) throws IOException {
    assertStays(Files.writeString(folder.resolve("thesis.tex"), content));
  }

  @Test
  void anExportThatWasEditedStays() throws IOException {
    Path file = folder.resolve("model.lp");
    LpExport.write(PROBLEM, file);
    assertStays(
        Files.writeString(
            file,
            Files.readString(file).replace("Subject To\n", "Subject To\n mine: + 1 y1 <= 0\n")));
  }

  @Test
  void anExportWithNoChecksumIsKnownByItsForm() throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      StringWriter model = new StringWriter();
      LpFormat.write(
          new Valuation(seed % 2 == 0 ? RandomProblems.layered(seed) : RandomProblems.small(seed)),
          model);
      Path file = Files.writeString(folder.resolve("model.lp"), model + "\\ Ask Finance\n");
      assertStays(file);
      LpExport.write(PROBLEM, Files.writeString(file, model.toString()));
      assertThat(file).content().startsWith("\\ DRP Planner: checksum");
    }
  }

  private static void assertStays(Path file) throws IOException {
    String before = Files.readString(file);
    assertThatThrownBy(() -> LpExport.write(PROBLEM, file))
        .hasMessageContaining("Choose another name");
    assertThat(file).hasContent(before);
  }
}
