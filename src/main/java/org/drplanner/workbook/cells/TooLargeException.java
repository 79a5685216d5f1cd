package org.drplanner.workbook.cells;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;

/** The workbook is past a limit. The message is for its user, and names that limit. */
public final class TooLargeException extends IOException {
  private static final long serialVersionUID = 1L;

  private TooLargeException(String message) {
    super(message);
  }

  static UncheckedIOException unchecked(String format, Object... arguments) {
    return new UncheckedIOException(
        new TooLargeException(String.format(Locale.ROOT, format, arguments)));
  }
}
