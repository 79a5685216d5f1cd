package org.drplanner.workbook.file;

import java.nio.file.Path;
import java.util.Optional;

/** Supplies the password of an encrypted workbook. It is asked only when one is needed. */
@FunctionalInterface
public interface PasswordSource {
  PasswordSource NONE = (workbook, attempt) -> Optional.empty();

  /**
   * The password to try, or empty to give up.
   *
   * @param attempt 1 at first, then one more after each wrong password, up to 3
   */
  Optional<String> password(Path workbook, int attempt);
}
