package org.drplanner.app;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.drplanner.analysis.Analyst;
import org.drplanner.analysis.EarlierPlan;
import org.drplanner.analysis.Method;
import org.drplanner.analysis.Options;
import org.drplanner.analysis.Progress;
import org.drplanner.analysis.ProgressListener;
import org.drplanner.analysis.Report;
import org.drplanner.model.Problem;
import org.drplanner.workbook.file.PasswordSource;
import org.drplanner.workbook.file.RefusedFileException;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.read.problem.WorkbookReader;
import org.drplanner.workbook.register.Mapping;
import org.drplanner.workbook.register.Register;
import org.drplanner.workbook.save.Leftovers;
import org.drplanner.workbook.save.ResultCopies;
import org.drplanner.workbook.save.ResultSaver;
import org.drplanner.workbook.save.SaveOutcome;
import org.drplanner.workbook.wording.Wording;
import org.jspecify.annotations.Nullable;

/** The pipeline: open, read, analyse, build the result sheets, save. One run at a time. */
public final class Planner {
  private final PasswordSource passwords;

  public Planner(PasswordSource passwords) {
    this.passwords = new RememberedPasswords(passwords);
  }

  /** Never throws: whatever goes wrong is in the run, in words for the user. */
  public Run run(Request request, Control control) {
    return run(request, null, false, control);
  }

  /**
   * Takes over the earlier run's findings, if the workbook is still as that run read it.
   *
   * @param watched whether a save during the run ends it, with nothing written
   */
  Run run(Request request, @Nullable Run earlier, boolean watched, Control control) {
    Run run = new Run(request);
    WarmUp.pause();
    if (request.depth() != Request.Depth.CHECK) {
      WarmUp.loadLaterSteps();
    }
    try (SourceFile source = SourceFile.open(request.workbook(), passwords);
        NewerSave newerSave = new NewerSave()) {
      run.opened(source.stamp(), Files.getLastModifiedTime(request.workbook()).toInstant());
      if (watched) {
        newerSave.watch(Watcher.after(run));
      }
      Report known =
          earlier != null && source.stamp().equals(earlier.stamp()) ? earlier.report() : null;
      pipeline(source, run, known, control, newerSave);
    } catch (RefusedFileException refusal) {
      run.refused(refusal);
    } catch (IOException | RuntimeException | Error failure) {
      run.failed(failure);
    }

    return run;
  }

  /**
   * Makes the coming runs quicker, on a thread of its own. Call it whenever the program falls idle:
   * the next run or sync ends it.
   */
  public void warmUp() {
    WarmUp.resume();
  }

  private void pipeline(
      SourceFile source, Run run, @Nullable Report known, Control control, NewerSave newerSave)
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
            : analyse(problem, reading, run, lastRun, control, newerSave);
    if (newerSave.seen()) {
      run.supersede();
      return;
    }
    run.analysed(report);
    if (report != null) {
      reading = new Wording(reading, report).warning().map(reading::with).orElse(reading);
    }
    String memo = Memo.of(report);
    if (control.stopped() && memo == null) {
      return;
    }
    control.begin(Activity.SAVING);
    FreshSheets sheets = new FreshSheets(run, saver, reading, report);
    if (newerSave.seen()) {
      run.supersede();
      return;
    }
    SaveOutcome saved = sheets.save(memo);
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
                "The paper's heuristics cannot solve a workbook in format 3, or one with overlap, prevention, Needs or a"
                    + " Goal other than Most protection. Leave out --method to get the proven best plan."));
  }

  private static Report analyse(
      Problem problem,
      Reading reading,
      Run run,
      @Nullable EarlierPlan lastRun,
      Control control,
      NewerSave newerSave) {
    control.begin(Activity.SOLVING);
    Request request = run.request();
    boolean planOnly = request.depth() == Request.Depth.PLAN_ONLY;
    return Analyst.analyse(
        problem,
        new Options(request.method(), planOnly, lastRun, request.overrides().scenariosOf(reading)),
        () -> control.stopped() || newerSave.seen(),
        new ProgressListener() {
          @Override
          public void progressed(Progress progress) {
            control.begin(Activity.of(progress));
          }

          @Override
          public void planned(Report report) {
            if (!control.stopped() && !newerSave.seen()) {
              control.preview(() -> new RunSummary(run).preview(reading, report));
            }
          }
        });
  }

  /** Adds to each matrix the names that are on the lists but not yet in it. */
  public Syncing sync(Path workbook) {
    WarmUp.pause();
    return Syncing.of(workbook, passwords);
  }

  /** Drafts a new workbook from a risk register, which stays as it is. Never throws. */
  public Importing importRegister(
      Path register, Mapping mapping, Path output, @Nullable BigDecimal budget) {
    WarmUp.pause();
    return Importing.of(register, mapping, output, budget, passwords);
  }

  /** How a file would be imported. */
  public Register.Preview preview(Path file, Mapping mapping) throws IOException {
    WarmUp.pause();
    try (Register register = Register.open(file, mapping, passwords)) {
      return register.preview();
    }
  }

  /**
   * Whether a file is a workbook of ours. If not, it is some other table, which may be imported.
   */
  public boolean isOurs(Path file) throws IOException {
    try (SourceFile source = SourceFile.open(file, passwords)) {
      return WorkbookReader.isOurs(source);
    } catch (RefusedFileException refusal) {
      if (refusal.reason() == RefusedFileException.Reason.TEXT) {
        return false;
      }
      throw refusal;
    }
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
