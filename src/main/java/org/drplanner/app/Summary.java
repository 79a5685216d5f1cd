package org.drplanner.app;

import java.nio.file.Path;
import java.util.List;
import org.drplanner.workbook.read.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * What to tell the user after an action, worded once for the terminal and the window.
 *
 * @param problems errors, warnings and clashing rules, with their cells
 * @param notes further sentences, such as where the results are
 * @param file the workbook to look at next, if there is one
 */
public record Summary(
    Tone tone,
    String headline,
    List<Figure> figures,
    List<String> subplans,
    List<Diagnostic> problems,
    List<String> notes,
    @Nullable Path file) {

  /** Whether the news is good. */
  public enum Tone {
    GOOD,
    /** Usable, but needs checking, such as a plan that is not proven best. */
    CAUTION,
    BAD
  }

  /** A key figure, such as "Cost", "$48,000", "of $50,000". */
  public record Figure(String name, String amount, String context) {}

  public static Summary of(Run run) {
    return new RunSummary(run).summary();
  }

  /** For a window, it also says which budgets the run used, and how old the file was. */
  public static Summary withSource(Run run) {
    return new RunSummary(run).withSource().summary();
  }

  public static Summary message(
      Tone tone, String headline, @Nullable Path file, List<String> notes) {
    return new Summary(tone, headline, List.of(), List.of(), List.of(), notes, file);
  }

  static Summary of(Tone tone, String headline, Diagnostic why) {
    return new Summary(tone, headline, List.of(), List.of(), List.of(why), List.of(), null);
  }

  /** An action that did not succeed, and why. */
  public static Summary failure(String headline, Throwable cause) {
    return of(Tone.BAD, headline, Diagnostic.error(Failures.explain(cause)));
  }
}
