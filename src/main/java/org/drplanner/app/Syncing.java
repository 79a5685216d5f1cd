package org.drplanner.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.drplanner.app.Run.Ending;
import org.drplanner.app.Summary.Tone;
import org.drplanner.workbook.file.PasswordSource;
import org.drplanner.workbook.file.RefusedFileException;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.save.Obstacle;
import org.drplanner.workbook.save.ObstacleException;
import org.drplanner.workbook.sync.Sync;
import org.drplanner.workbook.sync.SyncReport;

/**
 * The result of adding the names on the lists to the matrices.
 *
 * @param waits whether the workbook is open, and so needs another sync once it is closed
 */
public record Syncing(Ending ending, Summary summary, boolean waits) {
  /**
   * @deprecated Takes the workbook to be closed.
   */
  @Deprecated
  public Syncing(Ending ending, Summary summary) {
    this(ending, summary, false);
  }

  static Syncing of(Path workbook, PasswordSource passwords) {
    String notSynced = workbook.getFileName() + " was not synced, and is unchanged.";
    try (SourceFile source = SourceFile.open(workbook, passwords)) {
      return of(workbook, Sync.run(source), notSynced);
    } catch (ObstacleException blocked) {
      return blocked.obstacle().isTemporary()
          ? untilClosed(workbook, blocked.obstacle())
          : new Syncing(Ending.FAILED, Summary.failure(notSynced, blocked), false);
    } catch (RefusedFileException refusal) {
      return new Syncing(Ending.INVALID, Summary.failure(notSynced, refusal), false);
    } catch (IOException | RuntimeException | Error failure) {
      return new Syncing(Ending.FAILED, Summary.failure(notSynced, failure), false);
    }
  }

  private static Syncing of(Path workbook, SyncReport report, String notSynced) throws IOException {
    boolean clean = report.errors().isEmpty();
    // An open workbook may have new names that are not yet saved.
    boolean open = !report.changed() && Obstacle.isOpen(workbook);
    String inSync = open ? " is in sync as last saved, but is still open." : " is already in sync.";
    String name = String.valueOf(workbook.getFileName());
    String headline = report.changed() ? name + " is synced." : clean ? name + inSync : notSynced;
    Tone tone = !clean ? Tone.BAD : report.unlisted().isEmpty() ? Tone.GOOD : Tone.CAUTION;
    return new Syncing(
        clean ? Ending.DONE : Ending.INVALID,
        new Summary(
            tone, headline, List.of(), List.of(), report.errors(), report.lines(), workbook),
        open);
  }

  private static Syncing untilClosed(Path workbook, Obstacle obstacle) {
    String why = obstacle.describe(workbook) + ". Save it and close it: Sync has to change it.";
    Diagnostic warning = new Diagnostic(Diagnostic.Severity.WARNING, null, null, why);
    Summary summary =
        Summary.of(Tone.CAUTION, workbook.getFileName() + " is not synced yet.", warning);
    return new Syncing(Ending.FAILED, summary, true);
  }
}
