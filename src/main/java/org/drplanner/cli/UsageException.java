package org.drplanner.cli;

/** The command line is wrong. The message says how to put it right. */
final class UsageException extends Exception {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message);
  }
}
