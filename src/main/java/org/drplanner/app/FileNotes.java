package org.drplanner.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.save.Obstacle;
import org.drplanner.workbook.save.SaveOutcome;

/** What a run's summary says about files: where the results went, and why. */
record FileNotes(Run run) {
  List<Diagnostic> warnings() {
    SaveOutcome saved = run.saveOutcome();
    if (saved == null) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>();
    Obstacle obstacle = saved.obstacle();
    if (obstacle != null) {
      warnings.add(
          obstacle.describe(run.request().destination())
              + (obstacle.isTemporary()
                  ? ", so for now the results are in a copy for reading, "
                  : ". It was left untouched, and the results are in a copy beside it, ")
              + saved.path().getFileName()
              + ".");
    }
    saved.leftovers().edited().forEach(copy -> warnings.add(editedCopy(copy)));
    warnings.addAll(saved.notices());
    return warnings.stream()
        .map(warning -> new Diagnostic(Diagnostic.Severity.WARNING, null, null, warning))
        .toList();
  }

  String editedCopy(Path copy) {
    return "Someone has edited or saved the copy "
        + copy.getFileName()
        + ". Any changes there are not in "
        + run.workbook().getFileName()
        + " or in its results. Make them there, and then delete or rename the copy.";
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
