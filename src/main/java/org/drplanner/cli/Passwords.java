package org.drplanner.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.drplanner.workbook.file.PasswordSource;

/** Takes a password from the environment, or else asks. A flag would show it to other users. */
record Passwords(Terminal terminal) implements PasswordSource {
  private static final String VARIABLE = "DRP_PASSWORD";

  @Override
  public Optional<String> password(Path workbook, int attempt) {
    String given = System.getenv(VARIABLE);
    if (attempt == 1 && given != null && !given.isEmpty()) {
      return Optional.of(given);
    }
    if (!terminal.canAsk()) {
      terminal.message(
          "Put the password for %s in the environment variable %s, or run this in a terminal."
              .formatted(workbook.getFileName(), VARIABLE));
      return Optional.empty();
    }
    String question = attempt == 1 ? "Password for " : "That is not the password. Password for ";
    return terminal.askSecret(question + workbook.getFileName() + ": ");
  }
}
