package org.drplanner.workbook.save;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Nothing was saved, and the message tells the user why and what to do. */
final class SaveException extends IOException {
  private static final long serialVersionUID = 1L;

  SaveException(String message) {
    super(message);
  }

  SaveException(Path file, IOException cause) {
    super("Could not save " + file + ", and nothing was changed: " + explain(cause), cause);
  }

  private static String explain(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "you may not write in its folder. Copy the workbook into a folder of your own.";
    }
    if (cause instanceof NoSuchFileException) {
      return "its folder is no longer there.";
    }
    String reason =
        cause instanceof FileSystemException refusal ? refusal.getReason() : cause.getMessage();
    return Objects.requireNonNullElse(reason, "the system refused").replaceFirst("[.\\s]+$", "")
        + ". Check that the disk has room and can be written to, and try again.";
  }
}
