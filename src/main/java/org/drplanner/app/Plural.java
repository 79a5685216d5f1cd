package org.drplanner.app;

import java.util.Locale;

/** A count with its noun: "1 error", "2,000 errors". */
final class Plural {
  private Plural() {}

  static String of(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
