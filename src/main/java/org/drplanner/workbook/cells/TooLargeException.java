package org.drplanner.workbook.cells;

import java.io.IOException;

/** The workbook is past a limit. The message is for its user. */
public final class TooLargeException extends IOException {
  private static final long serialVersionUID = 1L;

  TooLargeException(String message) {
    super(message);
  }
}
