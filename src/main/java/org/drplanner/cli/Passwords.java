package org.drplanner.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.drplanner.workbook.file.PasswordSource;

/** Takes a password from the environment, or else asks. A flag would show it to other users. */
final class Passwords implements PasswordSource {
  static final String VARIABLE = "DRP_PASSWORD";
  static final String HOW_TO_GIVE_ONE =
      "Put the password in the environment variable "
          + VARIABLE
          + ", or run this in a terminal to be asked for it.";

  private final Terminal terminal;

  Passwords(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Optional<String> password(Path workbook, int attempt) {
    String given = System.getenv(VARIABLE);
    if (attempt == 1 && given != null && !given.isEmpty()) {
      return Optional.of(given);
    }
    String question = attempt == 1 ? "Password for " : "That is not the password. Password for ";
    return terminal.askSecret(question + workbook.getFileName() + ": ");
  }
}
