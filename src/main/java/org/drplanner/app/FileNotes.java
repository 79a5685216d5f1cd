package org.drplanner.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.save.SaveOutcome;

/** What a run's summary says about files: where the results went, and why. */
record FileNotes(Run run) {
  List<Diagnostic> warnings() {
    SaveOutcome saved = run.saveOutcome();
    return saved == null
        ? List.of()
        : saved.notices().stream()
            .map(notice -> new Diagnostic(Diagnostic.Severity.WARNING, null, null, notice))
            .toList();
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (run.hasExported()) {
      notes.add("The model is in " + run.request().lpFile() + ".");
    }
    SaveOutcome saved = run.saveOutcome();
    if (saved != null && !saved.beside()) {
      Path file = saved.path().equals(run.workbook()) ? saved.path().getFileName() : saved.path();
      boolean planned = run.ending() == Run.Ending.DONE;
      notes.add(
          (planned ? "The full results are" : "This is also on a new sheet") + " in " + file + ".");
    } else if (saved == null && run.report() != null && run.ending() == Run.Ending.NO_PLAN) {
      notes.add("The workbook was not changed.");
    }
    return notes;
  }
}
