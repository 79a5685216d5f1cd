package org.drplanner.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.drplanner.analysis.Analyst;
import org.drplanner.analysis.EarlierPlan;
import org.drplanner.analysis.Method;
import org.drplanner.analysis.Options;
import org.drplanner.analysis.Report;
import org.drplanner.model.Problem;
import org.drplanner.solver.Solver;
import org.drplanner.workbook.file.PasswordSource;
import org.drplanner.workbook.file.RefusedFileException;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.read.problem.WorkbookReader;
import org.drplanner.workbook.save.Leftovers;
import org.drplanner.workbook.save.ResultCopies;
import org.drplanner.workbook.save.ResultSaver;
import org.drplanner.workbook.save.SaveOutcome;
import org.drplanner.workbook.wording.Wording;
import org.drplanner.workbook.write.ResultSheets;
import org.jspecify.annotations.Nullable;

/** The pipeline: open, read, analyse, build the result sheets, save. One run at a time. */
public final class Planner {
  private static final AtomicBoolean WARM = new AtomicBoolean();

  private final PasswordSource passwords;

  public Planner(PasswordSource passwords) {
    this.passwords = new RememberedPasswords(passwords);
  }

  /** Never throws: whatever goes wrong is in the run, in words for the user. */
  public Run run(Request request, Control control) {
    return run(request, null, control);
  }

  /** Takes over the earlier run's findings, if the workbook is still as that run read it. */
  Run run(Request request, @Nullable Run earlier, Control control) {
    Run run = new Run(request);
    if (request.depth() != Request.Depth.CHECK) {
      warmUp();
    }
    try (SourceFile source = SourceFile.open(request.workbook(), passwords)) {
      run.opened(source.stamp());

      Report known =
          earlier != null && source.stamp().equals(earlier.stamp()) ? earlier.report() : null;
      pipeline(source, run, known, control);
    } catch (RefusedFileException refusal) {
      run.refused(refusal);
    } catch (IOException | RuntimeException | Error failure) {
      run.failed(failure);
    }

    return run;
  }

  // Most of a short run goes on loading classes, so other cores load those of later steps.
  private static void warmUp() {
    if (!WARM.getAndSet(true)) {
      inBackground(ResultSheets::warmUp);
      inBackground(Solver::warmUp);
    }
  }

  private static void inBackground(Runnable warmUp) {
    Thread thread = new Thread(warmUp, "warm-up");
    thread.setDaemon(true);
    // The real work meets the same fault, and reports it.
    thread.setUncaughtExceptionHandler((failed, fault) -> {});
    thread.start();
  }

  private void pipeline(SourceFile source, Run run, @Nullable Report known, Control control)
      throws IOException {
    Request request = run.request();
    ResultSaver saver = ResultSaver.of(source, Optional.ofNullable(request.output()));
    Reading reading = suitedTo(request.method(), WorkbookReader.read(source));
    run.read(reading);
    Problem problem =
        reading.problem() == null ? null : request.overrides().applyTo(reading.problem());
    if (problem != null && request.lpFile() != null) {
      LpExport.write(problem, request.lpFile());
      run.exported();
    }
    if (request.depth() == Request.Depth.CHECK || reading.leaveUntouched() || control.stopped()) {
      return;
    }
    LastOutputs.of(request.workbook()).ifPresent(saver::lookForLastPlanIn);
    EarlierPlan lastRun = saver.lastMemo().flatMap(Memo::read).orElse(null);

    Report report =
        problem == null || known != null
            ? known
            : analyse(problem, reading, request, lastRun, control);
    run.analysed(report);
    if (report != null) {
      reading = new Wording(reading, report).warning().map(reading::with).orElse(reading);
      run.read(reading);
    }
    String memo = Memo.of(report);
    if (control.stopped() && memo == null) {
      return;
    }
    control.begin(Activity.SAVING);

    byte[] sheets = ResultSheets.build(reading, report, run.facts(), saver::sheetName);
    SaveOutcome saved = memo == null ? saver.saveFailure(sheets) : saver.savePlan(sheets, memo);
    run.saved(saved);
    if (request.output() != null) {
      LastOutputs.add(request.workbook(), saved.path());
    }
  }

  private static Reading suitedTo(Method method, Reading reading) {
    return reading.problem() == null || method.suits(reading.problem())
        ? reading
        : reading.with(
            Diagnostic.error(
                "The paper's heuristics cannot solve a workbook with overlap, prevention, Needs or a"
                    + " Goal other than Most protection. Leave out --method to get the proven best plan."));
  }

  private static Report analyse(
      Problem problem,
      Reading reading,
      Request request,
      @Nullable EarlierPlan lastRun,
      Control control) {
    control.begin(Activity.SOLVING);
    boolean planOnly = request.depth() == Request.Depth.PLAN_ONLY;
    return Analyst.analyse(
        problem,
        new Options(request.method(), planOnly, lastRun, request.overrides().scenariosOf(reading)),
        control::stopped,
        progress -> control.begin(Activity.of(progress)));
  }

  /** Adds to each matrix the names that are on the lists but not yet in it. */
  public Syncing sync(Path workbook) {
    return Syncing.of(workbook, passwords);
  }

  /** Clears away the earlier copies that have been closed since this run. */
  Leftovers clearCopies(Run run) {
    try (SourceFile source = SourceFile.open(run.workbook(), passwords)) {
      return new ResultCopies(source, run.request().destination())
          .clear(Objects.requireNonNull(run.output()));
    } catch (IOException e) {
      // The next run clears them.
      return Leftovers.NONE;
    }
  }
}
