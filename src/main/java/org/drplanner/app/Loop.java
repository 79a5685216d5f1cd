package org.drplanner.app;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.drplanner.analysis.Report;
import org.drplanner.workbook.file.Stamp;
import org.drplanner.workbook.save.Leftovers;
import org.drplanner.workbook.save.Obstacle;
import org.drplanner.workbook.save.SaveOutcome;
import org.jspecify.annotations.Nullable;

/**
 * Follows one workbook while the user edits, saves and closes it. What cannot be written while it
 * is open waits here until it is closed. The caller polls {@link #next} at every {@link
 * Watcher#INTERVAL}, and takes that step. One thread at a time may use a loop.
 */
public final class Loop {
  /** What is due. */
  public enum Step {
    /** The user has saved: call {@link #solve}. */
    SOLVE,
    /** The workbook was closed while results waited: call {@link #deliver}. */
    DELIVER,
    /** It was closed while a sync waited: call {@link #sync}. */
    SYNC
  }

  public static final String AFTER_A_CRASH =
      "If it is not open anywhere, open it and close it once.";

  /** A program that is closing may still be writing, so one poll is not enough. */
  private static final int POLLS_AFTER_CLOSING = 8;

  /** Some file locks cannot be detected, so a refused write is retried only after a delay. */
  private static final int POLLS_AFTER_A_REFUSAL = 100;

  private final Planner planner;
  private final Request request;
  private @Nullable Run last;
  private @Nullable Watcher watcher;
  private List<Path> openCopies = List.of();
  private boolean syncWaits;
  private int pollsLeft;

  public Loop(Planner planner, Request request) {
    this.planner = planner;
    this.request = request;
  }

  public Path workbook() {
    return request.workbook();
  }

  /** Whether each save from now on makes a solve due, and supersedes a run that is under way. */
  public void solveOnSave(boolean wanted) {
    watcher = wanted ? Watcher.fromNow(workbook()) : null;
  }

  public Run solve(Control control) {
    pollsLeft = POLLS_AFTER_CLOSING;
    return follow(planner.run(request, null, watcher != null, control));
  }

  /** Puts the waiting results into the workbook. If it was saved since, it is solved again. */
  public Run deliver(Control control) {
    pollsLeft = POLLS_AFTER_A_REFUSAL;
    return follow(planner.run(request, last, watcher != null, control));
  }

  /** The last run if it has a plan for the workbook as it now is; otherwise a new one. */
  public Run current(Control control) {
    Run known = last;
    return known != null && known.ending() == Run.Ending.DONE && isAsRead(known)
        ? known
        : solve(control);
  }

  /**
   * Answers "what if the budget were this?" from the workbook as it is saved, and changes nothing.
   */
  public Summary tryBudget(String typed, Control control) {
    Optional<BigDecimal> amount = BudgetTrial.amount(typed);
    if (amount.isEmpty()) {
      return Summary.message(
          Summary.Tone.BAD,
          "Type the budget to try as an amount, such as 250,000 or 1.5M.",
          null,
          List.of());
    }
    Run read =
        planner.run(
            new Request(
                workbook(), Request.Depth.CHECK, request.method(), request.overrides(), null, null),
            control);
    if (read.ending() != Run.Ending.DONE) {
      return Summary.of(read);
    }
    Report known =
        last != null && Objects.equals(last.stamp(), read.stamp()) ? last.report() : null;
    return new BudgetTrial(read, control).run(amount.get(), known);
  }

  private boolean isAsRead(Run run) {
    try {
      return Stamp.of(workbook()).equals(run.stamp());
    } catch (IOException e) {
      // The new run says what is wrong.
      return false;
    }
  }

  private Run follow(Run run) {
    // A save that began just as the run did may have left it half a file to read.
    boolean unread = run.ending() != Run.Ending.DONE && run.output() == null;
    if (unread && watcher != null && watcher.changedSinceLastPoll()) {
      run.supersede();
    }
    last = run;
    watcher = watcher == null ? null : Watcher.after(run);
    SaveOutcome saved = run.saveOutcome();
    openCopies = saved == null ? List.of() : saved.leftovers().open();
    return run;
  }

  public Syncing sync() {
    Syncing syncing = planner.sync(workbook());
    pollsLeft = syncWaits && syncing.waits() ? POLLS_AFTER_A_REFUSAL : POLLS_AFTER_CLOSING;
    syncWaits = syncing.waits();
    solveOnSave(watcher != null);
    return syncing;
  }

  public Optional<Step> next() {
    if (syncWaits || resultsWait()) {
      boolean open = isOpen(syncWaits ? workbook() : request.destination());
      pollsLeft = open ? POLLS_AFTER_CLOSING : Math.max(0, pollsLeft - 1);
      if (pollsLeft == 0) {
        return Optional.of(syncWaits ? Step.SYNC : Step.DELIVER);
      }
    }
    return watcher != null && watcher.userHasSaved() ? Optional.of(Step.SOLVE) : Optional.empty();
  }

  /** Tells the user what will happen when they close the workbook, if anything. */
  public Optional<String> promise() {
    if (syncWaits) {
      String more = resultsWait() ? " and solved." : ".";
      return Optional.of(
          "Save and close " + workbook().getFileName() + ", and it will be synced" + more);
    }
    Path name = request.destination().getFileName();
    return resultsWait()
        ? Optional.of("When you close " + name + ", the results will go into it.")
        : Optional.empty();
  }

  private boolean resultsWait() {
    return last != null && last.waitsForClosing();
  }

  /** Deletes the earlier copies that have been closed, and tells of those that were edited. */
  public List<String> clearClosedCopies() {
    if (last == null || openCopies.stream().allMatch(copy -> Files.exists(copy) && isOpen(copy))) {
      return List.of();
    }
    Leftovers left = planner.clearCopies(last);
    List<Path> edited = left.edited().stream().filter(openCopies::contains).toList();
    openCopies = left.open();
    return edited.stream().map(new FileNotes(last)::editedCopy).toList();
  }

  private static boolean isOpen(Path file) {
    try {
      return Obstacle.isOpen(file);
    } catch (IOException e) {
      // In the middle of Excel's save, the file is missing for a moment.
      return true;
    }
  }
}
