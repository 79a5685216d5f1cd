package org.drplanner.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.drplanner.analysis.Report;
import org.drplanner.app.Summary.Tone;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.save.SeparateFile;
import org.drplanner.workbook.write.ResultSheets;

/** Writes the summary as a file of its own, which holds none of the inputs. */
public final class BoardPaper {
  private BoardPaper() {}

  /** Never throws. Without a plan, the summary's tone is bad, and nothing is written. */
  public static Summary write(Run run, Path name) {
    Path file = WorkbookNames.withXlsx(name);
    Reading reading = run.reading();
    Report report = run.report();
    if (reading == null || report == null || report.plan() == null) {
      return Summary.message(
          Tone.BAD, "No board paper was written, because there is no plan.", null, List.of());
    }
    try {
      SeparateFile.write(
          ResultSheets.boardPaper(reading, report, run.facts()), file, run.workbook());
    } catch (IOException e) {
      return Summary.failure("The board paper was not written.", e);
    }
    return Summary.message(
        Tone.GOOD,
        "The board paper is in " + file + ".",
        file,
        List.of("It holds the summary alone: none of your input sheets, and no password."));
  }
}
