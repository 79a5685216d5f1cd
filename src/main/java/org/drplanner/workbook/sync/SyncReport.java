package org.drplanner.workbook.sync;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.wording.Phrases;

/**
 * What a sync did.
 *
 * @param unlisted a warning for each name in a matrix that is on no list
 * @param errors why a matrix, or the whole workbook, was left as it was
 * @param backup the workbook as it was; empty if nothing was changed
 */
public record SyncReport(
    List<Addition> additions,
    List<Diagnostic> unlisted,
    List<Diagnostic> errors,
    Optional<Path> backup) {
  private static final int MOST_NAMES_SHOWN = 5;

  public SyncReport {
    additions = List.copyOf(additions);
    unlisted = List.copyOf(unlisted);
    errors = List.copyOf(errors);
  }

  /** What the planner should know of where the new names had to go. */
  public enum Caution {
    AFTER_TOTALS("They come after your totals, which may leave them out."),
    OUTSIDE_FILTER(
        "The new columns lie outside your filter or table, so a sort would leave them behind. Move"
            + " them next to the others before you sort.");

    private final String sentence;

    Caution(String sentence) {
      this.sentence = sentence;
    }
  }

  /** The names that one matrix gained, as they lie on its sheet. */
  public record Addition(
      String sheet, List<String> rows, List<String> columns, List<Caution> cautions) {
    public Addition {
      rows = List.copyOf(rows);
      columns = List.copyOf(columns);
      cautions = List.copyOf(cautions);
    }
  }

  public boolean changed() {
    return backup.isPresent();
  }

  /** Everything but the errors, as sentences for the user. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    additions.forEach(addition -> lines.add(sentenceFor(addition)));
    if (additions.isEmpty() && errors.isEmpty()) {
      lines.add("Every name on the lists is already in its matrices. Nothing was changed.");
    }
    backup.ifPresent(file -> lines.add("The workbook as it was is in " + file.getFileName() + "."));
    unlisted.forEach(name -> lines.add(name.toString()));
    return lines;
  }

  private static String sentenceFor(Addition addition) {
    List<String> parts = new ArrayList<>();
    if (!addition.rows().isEmpty()) {
      parts.add(counted(addition.rows(), "row"));
    }
    if (!addition.columns().isEmpty()) {
      parts.add(counted(addition.columns(), "column"));
    }
    String cautions =
        addition.cautions().stream().map(caution -> " " + caution.sentence).collect(joining());
    return addition.sheet() + ": added " + String.join(" and ", parts) + "." + cautions;
  }

  private static String counted(List<String> names, String noun) {
    String count = Phrases.count(names.size(), noun);
    return names.size() > MOST_NAMES_SHOWN ? count : count + " (" + String.join(", ", names) + ")";
  }
}
