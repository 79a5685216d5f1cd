package org.drplanner.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.drplanner.app.Run.Ending;
import org.drplanner.app.Summary.Tone;
import org.drplanner.workbook.file.PasswordSource;
import org.drplanner.workbook.file.RefusedFileException;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.sync.Sync;
import org.drplanner.workbook.sync.SyncReport;

/** What came of adding the names on the lists to the matrices. */
public record Syncing(Ending ending, Summary summary) {
  static Syncing of(Path workbook, PasswordSource passwords) {
    String name = String.valueOf(workbook.getFileName());
    String notSynced = name + " was not synced, and is unchanged.";
    try (SourceFile source = SourceFile.open(workbook, passwords)) {
      SyncReport report = Sync.run(source);
      boolean clean = report.errors().isEmpty();
      String headline =
          report.changed()
              ? name + " is synced."
              : clean ? name + " is already in sync." : notSynced;
      Tone tone = !clean ? Tone.BAD : report.unlisted().isEmpty() ? Tone.GOOD : Tone.CAUTION;
      return new Syncing(
          clean ? Ending.DONE : Ending.INVALID,
          new Summary(
              tone, headline, List.of(), List.of(), report.errors(), report.lines(), workbook));
    } catch (RefusedFileException refusal) {
      return new Syncing(Ending.INVALID, Summary.failure(notSynced, refusal));
    } catch (IOException | RuntimeException | Error failure) {
      return new Syncing(Ending.FAILED, Summary.failure(notSynced, failure));
    }
  }
}
