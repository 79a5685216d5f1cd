package org.drplanner.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.ToIntFunction;
import org.drplanner.app.Run;
import org.drplanner.app.Summary;

/** Works through the workbooks of a command line. A bad name does not stop the rest. */
record Batch(Terminal terminal, Presenter presenter, Arguments arguments) {
  /** The highest of the exit codes that the work gives. */
  int run(ToIntFunction<Path> work) {
    int exit = ExitCode.DONE;
    for (String name : arguments.workbooks()) {
      if (arguments.workbooks().size() > 1) {
        presenter.heading(name);
      }
      try {
        exit = Math.max(exit, work.applyAsInt(arguments.path(name)));
      } catch (UsageException badName) {
        reportFailure(name, new IOException(badName.getMessage()));
        exit = Math.max(exit, ExitCode.FAILED);
      }
    }
    return exit;
  }

  private void reportFailure(String name, IOException failure) {
    presenter.show(Summary.failure("This workbook could not be opened.", failure));
    if (arguments.has(Flag.JSON)) {
      terminal.result(JsonReport.of(name, Run.neverStarted(failure)));
    }
  }
}
