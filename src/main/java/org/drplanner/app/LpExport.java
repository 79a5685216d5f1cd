package org.drplanner.app;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.drplanner.model.Problem;
import org.drplanner.model.Valuation;
import org.drplanner.solver.LpFormat;

/** Writes the model in LP format, over nothing but an earlier export. */
final class LpExport {
  /** An export opens with a comment, which no spreadsheet or document does. */
  private static final int COMMENT_SIGN = '\\';

  private LpExport() {}

  static void write(Problem problem, Path file) throws IOException {
    if (WorkbookNames.isWorkbook(file)) {
      throw new IOException(file + " is a workbook's name. Give the LP file one like model.lp.");
    }
    if (Files.isRegularFile(file) && !isEmptyOrAnExport(file)) {
      throw new IOException(
          file
              + " already exists and is no LP export, so it is left as it is. Choose another name.");
    }
    try (Writer writer = Files.newBufferedWriter(file)) {
      LpFormat.write(new Valuation(problem), writer);
    }
  }

  private static boolean isEmptyOrAnExport(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      int first = in.read();
      return first < 0 || first == COMMENT_SIGN;
    }
  }
}
