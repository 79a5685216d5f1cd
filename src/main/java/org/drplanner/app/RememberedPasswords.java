package org.drplanner.app;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.drplanner.workbook.file.PasswordSource;

/** Keeps each workbook's password in memory, so that solving it again does not ask again. */
final class RememberedPasswords implements PasswordSource {
  private final PasswordSource user;
  private final Map<Path, String> known = new ConcurrentHashMap<>();

  RememberedPasswords(PasswordSource user) {
    this.user = user;
  }

  @Override
  public Optional<String> password(Path workbook, int attempt) {
    String last = known.remove(workbook);
    Optional<String> password =
        attempt == 1 && last != null ? Optional.of(last) : user.password(workbook, attempt);
    password.ifPresent(given -> known.put(workbook, given));
    return password;
  }
}
