package org.drplanner.app;

import java.io.IOException;
import java.util.List;
import org.drplanner.analysis.Report;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.save.ResultSaver;
import org.drplanner.workbook.save.ResultUse;
import org.drplanner.workbook.save.SaveOutcome;
import org.drplanner.workbook.write.ResultSheets;
import org.jspecify.annotations.Nullable;

/** A run's result sheets, with a warning for each formula of the user's that they would upset. */
final class FreshSheets {
  private final Run run;
  private final ResultSaver saver;
  private final @Nullable Report report;
  private final boolean layoutChecked;
  private Reading reading;
  private byte[] sheets;

  FreshSheets(Run run, ResultSaver saver, Reading read, @Nullable Report report)
      throws IOException {
    this.run = run;
    this.saver = saver;
    this.report = report;
    reading = read;
    // Without a plan, the earlier results stay as they are.
    boolean replacing = report != null && report.plan() != null;
    if (replacing) {
      run.tried(saver.changedTakes());
      saver.oldReferences().forEach(use -> warn(use, ofEarlierRelease(use)));
    }
    layoutChecked = reading.diagnostics().size() == read.diagnostics().size();
    sheets = build();
    List<ResultUse> moved = replacing ? saver.movedReferences(sheets) : List.of();
    if (!moved.isEmpty()) {
      moved.forEach(use -> warn(use, ofMove(use)));
      sheets = build();
    }
    run.read(reading);
  }

  /** Takes the plan's memo, which is null without a plan. */
  SaveOutcome save(@Nullable String memo) throws IOException {
    return memo == null ? saver.saveFailure(sheets) : saver.savePlan(sheets, memo, layoutChecked);
  }

  private byte[] build() throws IOException {
    return ResultSheets.build(reading, report, run.facts(), saver.sheetNames());
  }

  private void warn(ResultUse use, String message) {
    reading =
        reading.with(new Diagnostic(Diagnostic.Severity.WARNING, use.sheet(), use.cell(), message));
  }

  private static String ofEarlierRelease(ResultUse use) {
    return ("A formula, name or chart of yours reads \"%s\" as an earlier release laid it out. The figures have"
            + " moved, so it may now show another figure, or #N/A. Point each such formula at the right cell, and"
            + " then accept this warning.")
        .formatted(use.result());
  }

  private static String ofMove(ResultUse use) {
    return ("A formula, name or chart of yours reads cell %s of \"%s\". The figure that stood there has moved in"
            + " this run. Point it at the right cell again, or look the figure up by its name.")
        .formatted(use.target(), use.result());
  }
}
