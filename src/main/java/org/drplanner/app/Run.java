package org.drplanner.app;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.drplanner.analysis.Report;
import org.drplanner.model.Rule;
import org.drplanner.workbook.file.RefusedFileException;
import org.drplanner.workbook.file.Stamp;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.save.Obstacle;
import org.drplanner.workbook.save.SaveOutcome;
import org.drplanner.workbook.style.Takes;
import org.drplanner.workbook.wording.RunFacts;
import org.drplanner.workbook.wording.Wording;
import org.jspecify.annotations.Nullable;

/** How far one request came, and what it found. Only the {@link Planner} adds to it. */
public final class Run {
  /** How a run ended. */
  public enum Ending {
    /** A plan was saved, or a check found no errors. */
    DONE,
    /** A file could not be opened or saved, or the fault is ours. */
    FAILED,
    /** The workbook has errors, or is not one that we read. */
    INVALID,
    /** No plan is allowed, none was found in time, or the run was superseded. */
    NO_PLAN
  }

  private final Request request;
  private @Nullable Stamp stamp;
  private @Nullable Reading reading;
  private @Nullable Report report;
  private @Nullable SaveOutcome saved;
  private @Nullable String failure;
  private Instant lastSaved = Instant.EPOCH;
  private List<Takes.Changed> changedTakes = List.of();
  private boolean exported;
  private boolean superseded;

  Run(Request request) {
    this.request = request;
  }

  /** A run that failed before it had a workbook, as when a name cannot be a file's. */
  public static Run neverStarted(Throwable cause) {
    Run run = new Run(Request.of(Path.of("")));
    run.failed(cause);
    return run;
  }

  void opened(Stamp asOpened, Instant modified) {
    stamp = asOpened;
    lastSaved = modified;
  }

  void tried(List<Takes.Changed> changed) {
    changedTakes = changed;
  }

  void read(Reading contents) {
    reading = contents;
  }

  void refused(RefusedFileException refusal) {
    reading = Reading.refused(Diagnostic.error(Failures.explain(refusal)));
    report = null;
  }

  void exported() {
    exported = true;
  }

  void analysed(@Nullable Report found) {
    report = found;
  }

  void saved(SaveOutcome outcome) {
    saved = outcome;
    if (outcome.path().equals(workbook())) {
      stamp = outcome.stamp();
    }
  }

  /** What was found is about a workbook that is gone, so none of it is kept. */
  void supersede() {
    superseded = true;
    // Whatever the file holds next is then new to the watcher.
    stamp = Stamp.ABSENT;
    failure = null;
    reading = null;
    report = null;
  }

  void failed(Throwable cause) {
    failure = Failures.explain(cause);
  }

  Request request() {
    return request;
  }

  public Path workbook() {
    return request.workbook();
  }

  /** Null if the workbook was not solved. */
  public @Nullable Report report() {
    return report;
  }

  /** The workbook that was written, if any. */
  public @Nullable Path output() {
    return saved == null ? null : saved.path();
  }

  /** Whether the results went into a copy only because their own file was in use. */
  public boolean waitsForClosing() {
    Obstacle obstacle = saved == null ? null : saved.obstacle();
    return obstacle != null && obstacle.isTemporary();
  }

  /** Whether the user saved again during a watched run, which then ended and wrote nothing. */
  boolean superseded() {
    return superseded;
  }

  public Ending ending() {
    if (reading != null && reading.problem() == null) {
      return Ending.INVALID;
    } else if (failure != null) {
      return Ending.FAILED;
    } else if (request.depth() == Request.Depth.CHECK) {
      return Ending.DONE;
    }
    return report != null && report.plan() != null ? Ending.DONE : Ending.NO_PLAN;
  }

  /** What stopped the run, if anything did, and then the workbook's errors and warnings. */
  public List<Diagnostic> problems() {
    List<Diagnostic> problems = new ArrayList<>();
    if (failure != null) {
      problems.add(Diagnostic.error(failure));
    }
    if (reading != null) {
      problems.addAll(reading.diagnostics());
    }
    return problems;
  }

  /** The rules that cannot hold together, each at the cell that states it. */
  public List<Diagnostic> conflict() {
    if (reading == null || report == null || report.conflict() == null) {
      return List.of();
    }
    Wording wording = new Wording(reading, report);
    List<Diagnostic> rules = new ArrayList<>();
    for (Rule rule : report.conflict().rules()) {
      CellRef place = reading.ruleCells().get(rule);
      String message = reading.terms().nouns().apply(wording.conflictRule(rule));
      rules.add(
          place == null
              ? Diagnostic.error(message)
              : new Diagnostic(Diagnostic.Severity.ERROR, place.sheet(), place.cell(), message));
    }
    return rules;
  }

  RunFacts facts() {
    Overrides overrides = request.overrides();
    return new RunFacts(
        ZonedDateTime.now(ZoneId.systemDefault()),
        Product.VERSION,
        overrides.budget() != null,
        overrides.reliabilityFloor() != null,
        changedTakes);
  }

  /** Says when, as the run began. What is not saved is not read, which people forget. */
  String lastSaved() {
    return "Last saved: %s was read as it was saved on %s."
        .formatted(
            workbook().getFileName(),
            RunFacts.dayAndTime(lastSaved.atZone(ZoneId.systemDefault())));
  }

  boolean hasExported() {
    return exported;
  }

  @Nullable Reading reading() {
    return reading;
  }

  @Nullable SaveOutcome saveOutcome() {
    return saved;
  }

  /** The workbook's content as this run last read or wrote it. */
  @Nullable Stamp stamp() {
    return stamp;
  }
}
