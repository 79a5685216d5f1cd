package org.drplanner.workbook.wording;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.drplanner.analysis.BudgetCurve;
import org.drplanner.analysis.Report;
import org.drplanner.analysis.Status;
import org.drplanner.model.Assessment;
import org.drplanner.model.Rule;
import org.drplanner.model.Settings;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.style.Figure;
import org.jspecify.annotations.Nullable;

/** A report in plain sentences, written once for the sheets, the terminal and the window. */
public final class Wording {
  /** How a choice that was tried on Result What if becomes part of the plan. */
  public static final String ADOPTING =
      "To adopt a choice, type Require or Forbid under Decision on the Subplans sheet, adding that column if need be, and solve again.";

  private final Reading reading;
  private final Report report;
  private final Figures figures;
  private final ProofWording proof;
  private final @Nullable CountedOnceWording countedOnce;

  public Wording(Reading reading, Report report) {
    this.reading = reading;
    this.report = report;
    figures = new Figures(report.valuation(), reading.currencyFormat());
    Assessment plan = report.plan();
    countedOnce =
        plan == null ? null : CountedOnceWording.of(report.valuation(), plan, figures).orElse(null);
    proof =
        new ProofWording(
            report, figures, !typedSettings().timeLimit().equals(settings().timeLimit()));
  }

  /** The answer in a few sentences, with or without a plan. */
  public String headline() {
    return ofPlan().map(PlanWording::headline).orElseGet(proof::whyNoPlan)
        + tolerances().map(words -> " " + words.count()).orElse("");
  }

  /** What a board is asked to approve, and why. Only for a report with a plan. */
  public String decision() {
    return ofPlan().orElseThrow().decision();
  }

  /** Four figures, or none without a plan. */
  public List<KeyFigure> keyFigures() {
    return ofPlan().map(PlanWording::keyFigures).orElse(List.of());
  }

  /** What is proven about the answer, and what to do if that is not enough. */
  public String proof() {
    int warnings = report.plan() == null ? 0 : reading.diagnostics().size();
    return proof.proof()
        + waivers().map(WaiverWording::decisions).orElse("")
        + proof.cutShort()
        + (warnings == 0
            ? ""
            : " The workbook raised %s, which Result Problems lists."
                .formatted(Phrases.count(warnings, "warning")));
  }

  /** Whether the plan is proven best, for inputs that raise no doubt. */
  public boolean isBeyondDoubt() {
    return report.status() == Status.OPTIMAL && reading.diagnostics().isEmpty();
  }

  /** What only the solve could show to be amiss in the inputs. */
  public Optional<Diagnostic> warning() {
    CellRef setting = reading.ruleCells().get(Rule.RECOVERY_TIMES);
    return waivers()
        .filter(waivers -> !waivers.isInTime())
        .flatMap(WaiverWording::costOfRecoveryTimes)
        .map(
            text ->
                new Diagnostic(
                    Diagnostic.Severity.WARNING,
                    setting == null ? null : setting.sheet(),
                    setting == null ? null : setting.cell(),
                    text));
  }

  /** What the paper's model takes for granted; empty for any other, and without a plan. */
  public Optional<String> caveat() {
    if (report.plan() == null || !report.valuation().isPapersModel()) {
      return Optional.empty();
    }
    String reliability =
        settings().weightValueByReliability()
            ? "each subplan's value is weighted by its reliability"
            : "reliability is not counted in the value";
    return Optional.of(
        "Here an X counts as total cover of its effect, however long recovery takes, and "
            + reliability
            + ".");
  }

  /** What a board will ask about the plan, as far as this run can answer. */
  public List<Remark> remarks() {
    return new Remarks(this, report).answers();
  }

  /** Only for a report with a plan. */
  public List<Remark> assumptions() {
    return new Remarks(this, report).assumptions();
  }

  /** What has changed in the plan, and what became of the planner's changes to Take. */
  public List<String> sinceLastRun(RunFacts facts) {
    return report.plan() == null ? List.of() : new LastRunWording(report, figures).sentences(facts);
  }

  /** One of the rules that clash, with the facts that make it bite. */
  public String conflictRule(Rule rule) {
    return new ConflictWording(rules(), requireNonNull(report.conflict())).rule(rule);
  }

  /** What would end the clash, for each rule that has a figure that would do. */
  public Map<Rule, String> waysOut() {
    return report.conflict() == null
        ? Map.of()
        : new ConflictWording(rules(), report.conflict()).waysOut();
  }

  /** One sentence for each setting that the command line replaced. */
  public List<String> replacedSettings(RunFacts facts) {
    Settings typed = typedSettings();
    String sentence = "For this run only, %s replaced the %s with %s.";
    List<String> sentences = new ArrayList<>();
    if (facts.budgetReplaced()) {
      BigDecimal budget = typed.budget();
      sentences.add(
          sentence.formatted(
              "--budget",
              budget == null
                  ? "blank Budget setting"
                  : "Budget setting of " + figures.exactMoney(budget),
              rules().limit(Rule.BUDGET)));
    }
    if (facts.floorReplaced()) {
      sentences.add(
          sentence.formatted(
              "--reliability",
              "Minimum average reliability setting of "
                  + Figure.exactPercent(typed.reliabilityFloor()),
              Figure.exactPercent(settings().reliabilityFloor())));
    }
    return sentences;
  }

  /** A sentence if the command line replaced it. */
  public List<String> replacedTimeLimit() {
    return proof.limitReplaced()
        ? List.of("For this run only, --time-limit replaced the Time limit seconds setting.")
        : List.of();
  }

  /** Why a search ended early, to follow "before" or "because". */
  public String interruption() {
    return proof.interruption();
  }

  public Figures figures() {
    return figures;
  }

  public Terms terms() {
    return Terms.of(report.valuation());
  }

  public RuleWording rules() {
    return new RuleWording(report.valuation(), figures);
  }

  /** Only for a report with a plan. */
  public ComparisonWording comparison() {
    return new ComparisonWording(report.valuation(), requireNonNull(report.plan()), figures);
  }

  /** Only for a report with a plan. */
  public ExposureWording exposure() {
    return new ExposureWording(report.valuation(), requireNonNull(report.coverage()), figures);
  }

  /** Empty without a plan, or where no lost hour is counted twice. */
  public Optional<CountedOnceWording> countedOnce() {
    return Optional.ofNullable(countedOnce);
  }

  /** Empty without a plan, or a tolerance to test. */
  public Optional<ToleranceWording> tolerances() {
    return Optional.ofNullable(report.tolerances())
        .filter(all -> !all.tests().isEmpty())
        .map(
            all ->
                new ToleranceWording(
                    report.valuation(), requireNonNull(report.plan()), all, figures));
  }

  /** Empty without a budget curve. */
  public Optional<SpendingWording> spending() {
    BudgetCurve curve = report.budgetCurve();
    Assessment plan = report.plan();
    return curve == null || plan == null
        ? Optional.empty()
        : Optional.of(new SpendingWording(report, plan, curve, figures));
  }

  /** Whether any subplan can fail, or a minimum is set. If not, reliability is not worth a word. */
  public static boolean hasReliabilities(Valuation valuation) {
    return valuation.problem().settings().reliabilityFloor().signum() > 0
        || valuation.problem().subplans().stream()
            .anyMatch(s -> s.vendor() != null || s.reliability().compareTo(BigDecimal.ONE) < 0);
  }

  private Optional<PlanWording> ofPlan() {
    return Optional.ofNullable(report.plan())
        .map(plan -> new PlanWording(report, plan, requireNonNull(report.coverage()), figures));
  }

  Optional<WaiverWording> waivers() {
    return Optional.ofNullable(report.plan()).map(plan -> new WaiverWording(report, comparison()));
  }

  private Settings settings() {
    return report.problem().settings();
  }

  /** As the workbook has them, before the command line replaced any. */
  private Settings typedSettings() {
    return Objects.requireNonNullElse(reading.problem(), report.problem()).settings();
  }
}
