package org.drplanner.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.drplanner.analysis.Method;
import org.drplanner.analysis.Status;
import org.drplanner.model.Subplan;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.Launch;
import org.drplanner.testing.Workbooks;
import org.drplanner.workbook.file.PasswordSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlannerTest {
  @TempDir Path folder;

  @Test
  void stoppingSavesTheBestPlanSoFarWithoutClaimingAProof() throws Exception {
    Path endless = Workbooks.endless(folder.resolve("endless.xlsx"));
    Control control = new Control();
    CompletableFuture<Run> running =
        CompletableFuture.supplyAsync(
            () -> new Planner(PasswordSource.NONE).run(Request.of(endless), control));

    Launch.await("a plan", () -> control.activity().standing().contains("gap"));
    control.stop();

    Run run = running.get();
    assertThat(run.report().status()).isEqualTo(Status.FEASIBLE);
    assertThat(run.report().stopped()).isTrue();
    assertThat(Summary.of(run).tone()).isEqualTo(Summary.Tone.CAUTION);
    assertThat(Workbooks.sheetNames(endless)).contains("Result Plan");
  }

  @Test
  void aHeuristicRefusesALayeredWorkbookAndSaysWhy() throws IOException {
    Path council =
        Files.copy(Path.of("sample-workbooks/council.xlsx"), folder.resolve("council.xlsx"));
    Request request =
        new Request(council, Request.Depth.FULL, Method.BFT, Overrides.NONE, null, null);

    Run run = new Planner(PasswordSource.NONE).run(request, new Control());

    assertThat(run.ending()).isEqualTo(Run.Ending.INVALID);
    assertThat(run.problems().get(0).message()).contains("overlap", "--method");
    assertThat(Workbooks.sheetNames(council)).contains("Result Problems");
  }

  @Test
  void stoppingBeforeTheSearchWritesNothing() throws IOException {
    Path clinic = Workbooks.clinic(folder.resolve("clinic.xlsx"));
    byte[] before = Files.readAllBytes(clinic);
    Control control = new Control();
    control.stop();

    Run run = new Planner(PasswordSource.NONE).run(Request.of(clinic), control);

    assertThat(run.ending()).isEqualTo(Run.Ending.NO_PLAN);
    assertThat(Summary.of(run).headline()).contains("Stopped");
    assertThat(clinic).hasBinaryContent(before);
  }

  @Test
  @FullRun
  void aPasswordIsAskedForUntilItIsRightAndThenRemembered() throws IOException {
    Path clinic = Workbooks.encrypt(Workbooks.clinic(folder.resolve("clinic.xlsx")), "right");
    List<Integer> asked = new ArrayList<>();
    Planner planner =
        new Planner(
            (workbook, attempt) -> {
              asked.add(attempt);
              return Optional.of(attempt == 1 ? "wrong" : "right");
            });

    assertThat(planner.run(Request.of(clinic), new Control()).output()).isEqualTo(clinic);
    assertThat(planner.run(Request.of(clinic), new Control()).output()).isEqualTo(clinic);
    assertThat(asked).containsExactly(1, 2);
  }

  @Test
  void aFaultOfOursIsNamedAsSuchInOneLine() throws IOException {
    Path clinic = Workbooks.encrypt(Workbooks.clinic(folder.resolve("clinic.xlsx")), "right");
    Planner planner =
        new Planner(
            (workbook, attempt) -> {
              throw new AssertionError("unforeseen");
            });

    Run run = planner.run(Request.of(clinic), new Control());

    assertThat(run.ending()).isEqualTo(Run.Ending.FAILED);
    assertThat(run.problems().get(0).message())
        .contains("not in your workbook", "unforeseen", "PlannerTest.java")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{}", "[\"1\"]", "[\"x\",\"1\"]", "[\"1e999999999\",\"1\"]"})
  void aDamagedMemoIsPassedOver(String memo) {
    assertThat(Memo.read(memo)).isEmpty();
  }

  @Test
  void theMarkThatSyncLeavesChangesNoFigureThatExcelSaved() throws IOException {
    Path file = Workbooks.copy(getClass(), "match-empty-argument.xlsx", folder);
    List<Subplan> before = Workbooks.read(file).problem().subplans();
    Workbooks.change(file, book -> book.setForceFormulaRecalculation(true));

    assertThat(Workbooks.read(file).problem().subplans()).isEqualTo(before);
  }
}
