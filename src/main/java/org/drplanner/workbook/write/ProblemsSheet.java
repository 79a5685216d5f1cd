package org.drplanner.workbook.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.drplanner.analysis.Conflict;
import org.drplanner.model.Rule;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.wording.Phrases;
import org.drplanner.workbook.wording.RunFacts;
import org.drplanner.workbook.wording.Wording;
import org.jspecify.annotations.Nullable;

/** Result Problems: errors, clashing rules and warnings, each with a link to its cell. */
record ProblemsSheet(Reading reading, RunFacts facts) {
  private static final int MOST_OF_A_KIND = 1000;
  private static final int MESSAGE_WIDTH = 100;

  private record Line(Entry kind, @Nullable String sheet, @Nullable String cell, String message) {
    Entry sheetEntry() {
      if (sheet == null || cell != null) {
        return Entry.of(Objects.requireNonNullElse(sheet, ""));
      }
      return Entry.link(sheet, new CellRef(sheet, "A1").toString());
    }

    Entry cellEntry() {
      return sheet == null || cell == null
          ? Entry.BLANK
          : Entry.link(cell, new CellRef(sheet, cell).toString());
    }
  }

  TableSheet ofErrors() {
    String lead =
        "No plan was made, because the workbook has %s. Click a cell's address to go to it, mend it,"
                .formatted(Phrases.count(errors().size(), "error"))
            + " then save and solve again.";
    return finished(new TableSheet("What to fix", lead).table(table(List.of())));
  }

  /** Empty for a plan with no warnings. */
  Optional<TableSheet> sheet(Results results) {
    if (results.report().plan() != null) {
      return reading.diagnostics().isEmpty()
          ? Optional.empty()
          : Optional.of(finished(ofWarnings()));
    }
    Conflict conflict = results.report().conflict();
    TableSheet sheet =
        conflict == null ? ofNoneFound(results.wording()) : ofConflict(conflict, results);
    return Optional.of(finished(sheet.cautions(results.replacedSettings())));
  }

  private TableSheet ofWarnings() {
    String lead =
        "The plan was made, with %s. Check that the workbook was read as you meant it."
            .formatted(Phrases.count(warnings().size(), "warning"));
    return new TableSheet("Warnings", lead)
        .table(table(List.of()))
        .note(
            "To accept a warning, type Accept under Setting on the Settings sheet, its code under Value, and your reason beside that. It is then listed on Result Inputs instead.");
  }

  private TableSheet ofNoneFound(Wording wording) {
    Line advice = new Line(Tone.CAUTION.mark("No plan"), null, null, wording.proof());
    return new TableSheet("No plan was found", wording.headline()).table(table(List.of(advice)));
  }

  private TableSheet ofConflict(Conflict conflict, Results results) {
    Wording wording = results.wording();
    List<Line> lines = new ArrayList<>();
    for (Rule rule : conflict.rules()) {
      lines.add(line(Tone.BAD.mark("Rule"), rule, wording.conflictRule(rule)));
    }
    wording.waysOut().forEach((rule, way) -> lines.add(line(Tone.GOOD.mark("Way out"), rule, way)));
    String lead =
        wording.headline()
            + " Click a cell's address to go to it, ease a rule, then save and solve again.";
    return new TableSheet("Rules that clash", lead)
        .table(table(lines))
        .notice(conflict.minimal() ? Tone.NEUTRAL : Tone.CAUTION, wording.proof())
        .noteIf(
            !results.settings().allowOverlap(),
            "One more rule holds: two subplans that cover the same effect cannot both be chosen.");
  }

  private TableSheet finished(TableSheet sheet) {
    return sheet
        .cautionIf(
            Math.max(errors().size(), warnings().size()) > MOST_OF_A_KIND,
            "Only the first %s errors and as many warnings are listed. Mend these to see the rest."
                .formatted(Figure.count(MOST_OF_A_KIND)))
        .note(facts.signature());
  }

  private Line line(Entry kind, Rule rule, String message) {
    CellRef place = reading.ruleCells().get(rule);
    return place == null
        ? new Line(kind, null, null, message)
        : new Line(kind, place.sheet(), place.cell(), message);
  }

  private Table<Line> table(List<Line> first) {
    List<Line> lines = new ArrayList<>(first);
    addAll(lines, Tone.BAD.mark("Error"), errors());
    addAll(lines, Tone.CAUTION.mark("Warning"), warnings());
    return new Table<>(lines)
        .entries("Kind", Table.NAME, Line::kind)
        .entries("Sheet", Table.NAME, Line::sheetEntry)
        .entries("Cell", Table.NAME, Line::cellEntry)
        .text("What was found, and what to do", MESSAGE_WIDTH, Line::message);
  }

  private List<Diagnostic> errors() {
    return reading.diagnostics().stream().filter(Diagnostic::isError).toList();
  }

  private List<Diagnostic> warnings() {
    return reading.diagnostics().stream().filter(each -> !each.isError()).toList();
  }

  private static void addAll(List<Line> lines, Entry kind, List<Diagnostic> diagnostics) {
    diagnostics.stream()
        .limit(MOST_OF_A_KIND)
        .forEach(each -> lines.add(new Line(kind, each.sheet(), each.cell(), each.message())));
  }
}
