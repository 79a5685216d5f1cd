package org.drplanner.app;

import java.awt.Desktop;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.SystemUtils;

/** The program that the user's system opens workbooks with. */
public final class SpreadsheetProgram {
  private SpreadsheetProgram() {}

  public static void open(Path workbook) throws IOException {
    Path file = workbook.toAbsolutePath();
    try {
      if (!WorkbookNames.isWorkbook(file)) {
        throw new IOException("The system would take a file of this name for something else");
      }
      handToSystem(file);
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
      throw new IOException(
          "No spreadsheet program could be started. Please open the workbook yourself.", e);
    }
  }

  /** Opens any file in the program that the system has for its kind. */
  static void handToSystem(Path file) throws IOException {
    if (SystemUtils.IS_OS_WINDOWS || SystemUtils.IS_OS_MAC) {
      Desktop.getDesktop().open(file.toFile());
    } else {
      xdgOpen(file);
    }
  }

  /** Java's own way needs GNOME's libraries; this one works on every Unix desktop. */
  private static void xdgOpen(Path file) throws IOException {
    Process opener =
        new ProcessBuilder("xdg-open", file.toString())
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD)
            .start();
    try {
      // It may stay until the program ends, but a failure is quick.
      if (opener.waitFor(1, TimeUnit.SECONDS) && opener.exitValue() != 0) {
        throw new IOException("xdg-open ended with " + opener.exitValue());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
