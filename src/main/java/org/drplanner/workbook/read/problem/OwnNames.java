package org.drplanner.workbook.read.problem;

import java.util.List;
import java.util.stream.Collectors;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.read.input.Context;
import org.drplanner.workbook.read.table.Diagnostics;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * The one policy for a setting, a column or a sheet that is not ours. Its owner can always end the
 * matter by marking it as not used.
 *
 * @param noun "setting", "column" or "sheet"
 */
record OwnNames(String noun, Context context) {
  /**
   * One such name.
   *
   * @param cell that holds it; null for a sheet
   * @param figures whether it holds what an input could, and no input's formula uses that
   * @param since the later format in which it is one of ours; 0 if there is none
   * @param meant the name of ours that it nearly is; empty if there is none
   * @param stops whether so near a name is an error even without figures
   * @param advice what follows the finding
   */
  record Name(
      String text,
      @Nullable Cell cell,
      boolean figures,
      int since,
      String meant,
      boolean stops,
      String advice) {
    static Name ofLaterFormat(String text, @Nullable Cell cell, boolean figures, int since) {
      return new Name(text, cell, figures, since, "", false, "");
    }

    static Name near(
        String text,
        @Nullable Cell cell,
        boolean figures,
        String meant,
        boolean stops,
        String advice) {
      return new Name(text, cell, figures, 0, meant, stops, advice);
    }

    static Name other(String text, @Nullable Cell cell, boolean figures, String advice) {
      return new Name(text, cell, figures, 0, "", false, advice);
    }
  }

  /** Near names are reported one by one, and each other kind in one warning. */
  void report(List<Name> names) {
    List<Name> later = names.stream().filter(name -> name.since() > 0 && name.figures()).toList();
    if (!later.isEmpty()) {
      int since = later.stream().mapToInt(Name::since).max().orElseThrow();
      report(
          later,
          false,
          " in format " + context.version(),
          " Set Format version to "
              + since
              + " on Settings to switch "
              + (later.size() == 1 ? "it" : "them")
              + " on.");
    }
    for (Name name : names) {
      if (!name.meant().isEmpty()) {
        report(
            List.of(name),
            name.stops() || (context.isLayered() && name.figures()),
            "",
            " Did you mean \""
                + name.meant()
                + "\"? If so, write exactly that"
                + name.advice()
                + ".");
      }
    }
    List<Name> unused =
        names.stream()
            .filter(name -> name.since() == 0 && name.meant().isEmpty() && name.figures())
            .toList();
    if (!unused.isEmpty()) {
      report(
          unused,
          false,
          "",
          unused.stream()
              .map(Name::advice)
              .filter(advice -> !advice.isEmpty())
              .findFirst()
              .orElse(""));
    }
  }

  private void report(List<Name> names, boolean stops, String format, String advice) {
    boolean one = names.size() == 1;
    String message =
        names.stream().map(name -> Names.quoted(name.text())).collect(Collectors.joining(", "))
            + (one ? " is not a " + noun : " are not " + noun + "s")
            + " of ours"
            + format
            + (stops
                ? "."
                : one ? ", so it has no part in the plan." : ", so they have no part in the plan.")
            + advice
            + (one
                ? Heading.HOW_TO_KEEP
                : " Write " + Heading.UNUSED_MARK + " after each that is your own.");
    Diagnostics diagnostics = context.diagnostics();
    Cell cell = names.get(0).cell();
    if (stops) {
      diagnostics.add(
          new Diagnostic(
              Diagnostic.Severity.ERROR,
              cell == null ? names.get(0).text() : cell.grid().name(),
              cell == null ? null : CellRef.of(cell).cell(),
              message));
    } else if (cell == null) {
      diagnostics.warn(names.get(0).text(), "%s", message);
    } else {
      diagnostics.warn(cell, "%s", message);
    }
  }
}
