package org.drplanner.benchmark;

import java.util.Locale;

/** Prints a Markdown table a row at a time. */
final class Table {
  private Table() {}

  static void header(String... titles) {
    System.out.println("| " + String.join(" | ", titles) + " |");
    System.out.println("|---".repeat(titles.length) + "|");
  }

  static void row(String format, Object... cells) {
    System.out.println("| " + String.format(Locale.ROOT, format, cells) + " |");
  }
}
