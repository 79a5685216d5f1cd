package org.drplanner.workbook.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.drplanner.analysis.Conflict;
import org.drplanner.analysis.Report;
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
final class ProblemsSheet {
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

  private final Reading reading;
  private final List<Diagnostic> errors;
  private final List<Diagnostic> warnings;

  private ProblemsSheet(Reading reading) {
    this.reading = reading;
    errors = reading.diagnostics().stream().filter(Diagnostic::isError).toList();
    warnings = reading.diagnostics().stream().filter(each -> !each.isError()).toList();
  }

  static TableSheet of(Reading reading, @Nullable Report report, RunFacts facts) {
    ProblemsSheet problems = new ProblemsSheet(reading);
    TableSheet sheet =
        report == null
            ? problems.ofErrors()
            : report.plan() == null ? problems.ofNoPlan(report, facts) : problems.ofWarnings();
    boolean cut = Math.max(problems.errors.size(), problems.warnings.size()) > MOST_OF_A_KIND;
    return sheet
        .cautionIf(
            cut,
            "Only the first %s errors and as many warnings are listed. Mend these to see the rest."
                .formatted(Figure.count(MOST_OF_A_KIND)))
        .note(facts.signature());
  }

  private TableSheet ofErrors() {
    String lead =
        "No plan was made, because the workbook has %s. Click a cell's address to go to it, mend it,"
                .formatted(Phrases.count(errors.size(), "error"))
            + " then save and solve again.";
    return new TableSheet("What to fix", lead, table(List.of()));
  }

  private TableSheet ofWarnings() {
    String lead =
        "The plan was made, with %s. Check that the workbook was read as you meant it."
            .formatted(Phrases.count(warnings.size(), "warning"));
    return new TableSheet("Warnings", lead, table(List.of()))
        .note(
            "To accept a warning, type Accept under Setting on the Settings sheet, its code under Value, and your reason beside that. It is then listed on Result Inputs instead.");
  }

  private TableSheet ofNoPlan(Report report, RunFacts facts) {
    Wording wording = new Wording(reading, report);
    Conflict conflict = report.conflict();
    TableSheet sheet = conflict == null ? ofNoneFound(wording) : ofConflict(conflict, wording);
    sheet.noteIf(
        conflict != null && !report.problem().settings().allowOverlap(),
        "One more rule holds: two subplans that cover the same effect cannot both be chosen.");
    wording.replacedSettings(facts).forEach(sentence -> sheet.notice(Tone.CAUTION, sentence));
    return sheet;
  }

  private TableSheet ofNoneFound(Wording wording) {
    Line advice = new Line(Tone.CAUTION.mark("No plan"), null, null, wording.proof());
    return new TableSheet("No plan was found", wording.headline(), table(List.of(advice)));
  }

  private TableSheet ofConflict(Conflict conflict, Wording wording) {
    List<Line> lines = new ArrayList<>();
    for (Rule rule : conflict.rules()) {
      lines.add(line(Tone.BAD.mark("Rule"), rule, wording.conflictRule(rule)));
    }
    wording.waysOut().forEach((rule, way) -> lines.add(line(Tone.GOOD.mark("Way out"), rule, way)));
    String lead =
        wording.headline()
            + " Click a cell's address to go to it, ease a rule, then save and solve again.";
    return new TableSheet("Rules that clash", lead, table(lines))
        .notice(conflict.minimal() ? Tone.NEUTRAL : Tone.CAUTION, wording.proof());
  }

  private Line line(Entry kind, Rule rule, String message) {
    CellRef place = reading.ruleCells().get(rule);
    return place == null
        ? new Line(kind, null, null, message)
        : new Line(kind, place.sheet(), place.cell(), message);
  }

  private Table<Line> table(List<Line> first) {
    List<Line> lines = new ArrayList<>(first);
    addAll(lines, Tone.BAD.mark("Error"), errors);
    addAll(lines, Tone.CAUTION.mark("Warning"), warnings);
    return new Table<>(lines)
        .entries("Kind", Table.NAME, Line::kind)
        .entries("Sheet", Table.NAME, Line::sheetEntry)
        .entries("Cell", Table.NAME, Line::cellEntry)
        .text("What was found, and what to do", MESSAGE_WIDTH, Line::message);
  }

  private static void addAll(List<Line> lines, Entry kind, List<Diagnostic> diagnostics) {
    diagnostics.stream()
        .limit(MOST_OF_A_KIND)
        .forEach(each -> lines.add(new Line(kind, each.sheet(), each.cell(), each.message())));
  }
}
