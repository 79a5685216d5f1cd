package org.drplanner.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.drplanner.analysis.Answer;
import org.drplanner.analysis.Method;
import org.drplanner.analysis.Methods;
import org.drplanner.analysis.Report;
import org.drplanner.analysis.Status;
import org.drplanner.app.Summary.Figure;
import org.drplanner.app.Summary.Tone;
import org.drplanner.model.Assessment;
import org.drplanner.model.Problem;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.read.text.Nouns;
import org.drplanner.workbook.wording.ItemNames;
import org.drplanner.workbook.wording.Phrases;
import org.drplanner.workbook.wording.Wording;
import org.jspecify.annotations.Nullable;

/** Summarises a run, with the same sentences about the plan as the result sheets. */
final class RunSummary {
  private final Run run;
  private final List<Figure> figures = new ArrayList<>();
  private final List<String> subplans = new ArrayList<>();
  private final List<Diagnostic> problems = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  RunSummary(Run run) {
    this.run = run;
  }

  RunSummary withSource() {
    Reading reading = run.reading();
    Report report = run.report();
    if (reading != null && report != null) {
      List<String> budgets = new Wording(reading, report).rules().budgets();
      notes.add("Budget used: " + (budgets.isEmpty() ? "none" : Phrases.joined(budgets)) + ".");
      notes.add(run.lastSaved());
    }
    return this;
  }

  Summary summary() {
    if (run.superseded()) {
      String headline = name() + " was saved again, so this run ended early and wrote nothing.";
      return Summary.message(Tone.CAUTION, headline, null, List.of());
    }
    Reading reading = run.reading();
    Report report = run.report();
    String headline =
        reading == null || report == null
            ? unsolved()
            : inOwnWords(reading, solved(new Wording(reading, report), report));
    problems.addAll(run.conflict());
    problems.addAll(run.problems());
    FileNotes files = new FileNotes(run);
    problems.addAll(files.warnings());
    notes.addAll(files.notes());
    return new Summary(tone(), headline, figures, subplans, problems, notes, run.output());
  }

  /** The plan alone, while the run goes on. It says nothing that rests on an analysis. */
  Summary preview(Reading reading, Report report) {
    Wording wording = new Wording(reading, report);
    addPlan(wording, report, Objects.requireNonNull(report.plan()));
    boolean proven = report.status() == Status.OPTIMAL;
    notes.addAll(wording.replacedSettings(run.facts()));
    notes.add((proven ? "" : "This plan is not proven best. ") + "The results are not saved yet.");
    Tone tone = wording.isBeyondDoubt() ? Tone.GOOD : Tone.CAUTION;
    String headline = inOwnWords(reading, wording.headline());
    return new Summary(tone, headline, figures, subplans, reading.diagnostics(), notes, null);
  }

  /** A plan for other figures, which is saved nowhere. */
  Summary trial(Reading reading, Report report, String headline, List<String> said) {
    Wording wording = new Wording(reading, report);
    notes.addAll(said);
    Assessment plan = report.plan();
    if (plan != null) {
      addPlan(wording, report, plan);
    }
    Tone tone = plan == null ? Tone.BAD : wording.isBeyondDoubt() ? Tone.GOOD : Tone.CAUTION;
    String worded = inOwnWords(reading, headline);
    return new Summary(tone, worded, figures, List.of(), reading.diagnostics(), notes, null);
  }

  /** Puts the headline, and all that is said of the plan so far, into the workbook's words. */
  private String inOwnWords(Reading reading, String headline) {
    Nouns nouns = reading.terms().nouns();
    figures.replaceAll(
        each -> new Figure(nouns.apply(each.name()), each.amount(), nouns.apply(each.context())));
    notes.replaceAll(nouns::apply);
    return nouns.apply(headline);
  }

  private Path name() {
    return Objects.requireNonNullElse(run.workbook().getFileName(), run.workbook());
  }

  private Tone tone() {
    Report report = run.report();
    if (run.ending() != Run.Ending.DONE) {
      return Tone.BAD;
    }
    boolean proven = report == null || report.status() == Status.OPTIMAL;
    return proven && run.problems().isEmpty() ? Tone.GOOD : Tone.CAUTION;
  }

  private String unsolved() {
    Reading reading = run.reading();
    Path name = name();
    if (reading == null && run.stamp() == null) {
      return name + " could not be opened.";
    } else if (reading != null && reading.leaveUntouched()) {
      return name + " cannot be used, and was left untouched.";
    } else if (reading != null && reading.problem() == null) {
      long errors = reading.diagnostics().stream().filter(Diagnostic::isError).count();
      return name + " has " + Phrases.count(errors, "error") + " to put right.";
    } else if (reading == null || reading.problem() == null || run.ending() == Run.Ending.FAILED) {
      return "The run failed, and nothing was changed.";
    } else if (run.ending() == Run.Ending.NO_PLAN) {
      return "Stopped before the search began. Nothing was changed.";
    }
    Problem problem = reading.problem();
    Nouns nouns = reading.terms().nouns();
    return "%s has no errors: %s, %s%s."
        .formatted(
            name,
            Phrases.count(problem.effects().size(), nouns.heading("effect")),
            Phrases.count(problem.subplans().size(), nouns.heading("subplan")),
            nouns.areUsual() || !problem.resources().isEmpty()
                ? ", " + Phrases.count(problem.resources().size(), "resource")
                : "");
  }

  private String solved(Wording wording, Report report) {
    Assessment plan = report.plan();
    if (plan != null) {
      addPlan(wording, report, plan);
    }
    notes.addAll(wording.waysOut().values());
    notes.add(wording.proof());
    wording.caveat().ifPresent(notes::add);
    notes.addAll(wording.replacedSettings(run.facts()));
    if (plan != null && report.method() == Method.COMPARE && report.methods() != null) {
      notes.add(comparison(wording, report.methods()));
    }
    wording.remarks().forEach(remark -> notes.add(remark.toString()));
    notes.addAll(wording.sinceLastRun(run.facts()));
    return plan != null && run.output() == null
        ? "A plan was found, but it could not be saved."
        : wording.headline();
  }

  private void addPlan(Wording wording, Report report, Assessment plan) {
    wording
        .keyFigures()
        .forEach(key -> figures.add(new Figure(key.name(), key.amount(), key.context())));
    ItemNames names = new ItemNames(report.problem());
    report
        .workOrder()
        .steps()
        .forEach(
            step ->
                subplans.add(
                    names.subplan(step.subplan()) + names.laterStart(plan.plan(), step.subplan())));
  }

  private static String comparison(Wording wording, Methods methods) {
    Function<@Nullable Answer, String> value =
        answer ->
            answer == null || answer.plan() == null
                ? "no plan"
                : wording.figures().exactValue(answer.plan().value()).toString();
    return "Value by method: exact %s; three-phase %s; BFT %s."
        .formatted(
            value.apply(methods.exact()),
            value.apply(methods.threePhase()),
            value.apply(methods.bft()));
  }
}
