package org.drplanner.workbook.read.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.read.input.Context;
import org.drplanner.workbook.read.table.Annotations;
import org.drplanner.workbook.read.table.Diagnostics;
import org.drplanner.workbook.read.text.FigureText;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.schema.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * The one policy for the settings, the columns or the sheets that are not ours. Their owner can
 * always end the matter by marking them as not used.
 */
final class OwnNames {
  /**
   * One such name.
   *
   * @param cell that holds it; null for a sheet
   * @param figures whether it holds what an input could, and no input's formula uses that
   */
  record Name(String text, @Nullable Cell cell, boolean figures) {
    Name(Cell cell, boolean figures) {
      this(Names.of(cell), cell, figures);
    }
  }

  private static final Set<String> CHOICES =
      Stream.of(ValueType.DECISION, ValueType.GOAL, ValueType.TRADE_OFF_COVER)
          .flatMap(type -> type.choices().stream())
          .map(Names::key)
          .collect(Collectors.toUnmodifiableSet());

  private final String noun;
  private final Context context;
  private final Map<Integer, List<Name>> byLaterFormat = new TreeMap<>();
  private final List<Name> unused = new ArrayList<>();
  private String hint = "";

  /** Takes "setting", "column" or "sheet". */
  OwnNames(String noun, Context context) {
    this.noun = noun;
    this.context = context;
  }

  /**
   * Whether a cell holds what some input could: a figure but 0, a yes, or a word of our drop-downs.
   */
  static boolean isFigureOrChoice(Cell cell) {
    boolean digits = cell.text().chars().anyMatch(c -> c >= '1' && c <= '9');
    return Annotations.amount(cell) != 0
        || (cell.isText()
            && (CHOICES.contains(Names.key(cell)) || (digits && FigureText.isFigure(cell.text()))));
  }

  /** It is one of ours from a later format on. */
  void addLater(Name name, int since) {
    if (name.figures()) {
      byLaterFormat.computeIfAbsent(since, any -> new ArrayList<>()).add(name);
    }
  }

  /**
   * It is nearly one of ours, which is absent. For a setting, and from format 2 with figures, that
   * is an error.
   */
  void addNear(Name name, String meant, String how) {
    boolean stops = noun.equals("setting") || (context.isLayered() && name.figures());
    report(
        List.of(name),
        stops,
        "",
        " Did you mean \"" + meant + "\"? If so, write exactly that" + how + ".");
  }

  /** It is like none of ours. The advice is a sentence with a space before it, or empty. */
  void addOther(Name name, String advice) {
    if (name.figures()) {
      unused.add(name);
      hint = hint.isEmpty() ? advice : hint;
    }
  }

  /** Gives one warning for each kind. */
  void finish() {
    byLaterFormat.forEach(
        (since, names) ->
            report(
                names,
                false,
                " in format " + context.version(),
                " Set Format version to "
                    + since
                    + " on Settings to switch "
                    + (names.size() == 1 ? "it" : "them")
                    + " on."));
    if (!unused.isEmpty()) {
      report(unused, false, "", hint);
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
