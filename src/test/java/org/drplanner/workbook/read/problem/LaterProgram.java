package org.drplanner.workbook.read.problem;

import java.io.IOException;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.read.Reading;

/** Reads as a release would that has a later format. */
public final class LaterProgram {
  private LaterProgram() {}

  public static Reading read(SourceFile file, int newest) throws IOException {
    return WorkbookReader.read(file, newest);
  }
}
