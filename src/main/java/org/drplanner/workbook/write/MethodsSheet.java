package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.drplanner.analysis.Answer;
import org.drplanner.analysis.Change;
import org.drplanner.analysis.Method;
import org.drplanner.analysis.Methods;
import org.drplanner.model.Assessment;
import org.drplanner.model.Numbers;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Notation;
import org.drplanner.workbook.wording.ItemNames;
import org.drplanner.workbook.wording.Phrases;
import org.jspecify.annotations.Nullable;

/** Result Methods: the paper's heuristics and its LP relaxation, beside the exact method. */
record MethodsSheet(Results results, Methods methods) {
  private static final int METHOD_WIDTH = 26;
  private static final int REMARK_WIDTH = 44;

  private record Line(
      String method,
      @Nullable BigDecimal value,
      @Nullable Answer answer,
      @Nullable Assessment plan,
      String remark) {}

  TableSheet sheet() {
    List<Line> lines = new ArrayList<>();
    addAnswer(lines, "Exact", methods.exact());
    addAnswer(lines, "Three-phase heuristic", methods.threePhase());
    addPhase(lines, "Phase I", methods.phaseOne(), "cheapest", "the budget");
    addPhase(
        lines,
        "Phase II",
        methods.phaseTwo(),
        "most valuable",
        "the budget and the reliability floor");
    addAnswer(lines, "BFT heuristic", methods.bft());
    if (results.report().method() == Method.COMPARE) {
      Double relaxed = methods.lpRelaxation();
      String remark =
          relaxed == null
              ? "Not solved in time."
              : "Not a plan: the paper's model, if parts of subplans could be chosen.";
      BigDecimal value = relaxed == null ? null : Numbers.of(relaxed);
      lines.add(new Line("LP relaxation", value, null, null, remark));
    }

    ItemNames names = results.names();
    Table<Line> table =
        new Table<>(lines)
            .entries("Method", METHOD_WIDTH, MethodsSheet::method)
            .figures(
                "Value",
                line -> line.value() == null ? null : results.figures().exactValue(line.value()))
            .figures("Gap", MethodsSheet::gap)
            .figures("Cost", line -> line.plan() == null ? null : results.money(line.plan().cost()))
            .figures("Seconds", MethodsSheet::seconds)
            .text("What it found", REMARK_WIDTH, Line::remark)
            .text(
                "Subplans",
                Table.PROSE,
                line -> line.plan() == null ? "" : names.wholePlan(line.plan().plan().subplans()));
    return results
        .sheet("The methods compared", lead())
        .table(table)
        .note(
            "The gap is how far a method's value may fall short of the best, going by the"
                + " tightest bound that any of them proved.")
        .noteIf(
            methods.threePhase() != null,
            "Phase III, whose plan is the heuristic's, chooses among the subplans of Phases I and"
                + " II and obeys every rule.")
        .noteIf(
            methods.bft() != null,
            "BFT is brute force with termination: it stops after five improving plans or 20,000"
                + " nodes.");
  }

  private String lead() {
    if (results.report().method() != Method.COMPARE) {
      return "A heuristic chose the plan. Solve with --method compare to see it beside the others.";
    }
    return "The exact method's plan is the one recommended. The three-phase heuristic %s, and BFT %s."
        .formatted(standing(methods.threePhase()), standing(methods.bft()));
  }

  private String standing(@Nullable Answer answer) {
    if (answer == null || answer.plan() == null) {
      return "found no plan";
    }
    BigDecimal gain = Change.between(results.plan(), answer.plan()).value();
    String amount = results.figures().exactValue(gain.abs()).toString();
    return gain.signum() == 0
        ? "reached the same value"
        : gain.signum() < 0 ? "fell short by " + amount : "did better by " + amount;
  }

  private static void addAnswer(List<Line> lines, String method, @Nullable Answer answer) {
    if (answer != null) {
      Assessment plan = answer.plan();
      String remark;
      if (plan == null) {
        remark = "No plan.";
      } else if (answer.costProven()) {
        remark = "A plan that is proven best.";
      } else {
        remark = answer.valueProven() ? "A plan of the best value." : "A plan, not proven best.";
      }
      lines.add(new Line(method, plan == null ? null : plan.value(), answer, plan, remark));
    }
  }

  private static void addPhase(
      List<Line> lines, String name, Methods.@Nullable Phase phase, String best, String ignored) {
    if (phase == null) {
      return;
    }
    Assessment plan = phase.plan();
    String remark;
    if (!phase.proven()) {
      remark =
          plan == null
              ? "Cut short before it found a cover."
              : "Cut short, so not proven: a cover of %s, ignoring %s."
                  .formatted(Phrases.count(plan.coveredEffects().size(), "effect"), ignored);
    } else if (plan == null) {
      remark = "No cover, even ignoring " + ignored + ".";
    } else if (phase.totalCover()) {
      remark = "The " + best + " cover of every effect, ignoring " + ignored + ".";
    } else {
      remark =
          "No cover of every effect, so the %s cover of as many as it could (%s), ignoring %s."
              .formatted(best, Figure.count(plan.coveredEffects().size()), ignored);
    }

    lines.add(new Line(name, plan == null ? null : plan.value(), null, plan, remark));
  }

  private static Entry method(Line line) {
    boolean phase = line.method().startsWith("Phase");
    return Entry.of(line.method(), phase ? Entry.TEXT.indented(3) : Entry.TEXT.bold());
  }

  private static @Nullable Figure gap(Line line) {
    BigDecimal gap = line.answer() == null ? null : line.answer().gap();
    return gap == null ? null : Figure.percent(gap);
  }

  private static @Nullable Figure seconds(Line line) {
    return line.answer() == null
        ? null
        : new Figure(BigDecimal.valueOf(line.answer().seconds()), Notation.PLAIN, 3);
  }
}
